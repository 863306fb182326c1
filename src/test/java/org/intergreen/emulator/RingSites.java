package org.intergreen.emulator;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.intergreen.site.Detector;
import org.intergreen.site.FailureMode;
import org.intergreen.site.Intergreens;
import org.intergreen.site.Lane;
import org.intergreen.site.Movement;
import org.intergreen.site.Overlap;
import org.intergreen.site.Phase;
import org.intergreen.site.Provenance;
import org.intergreen.site.SignalGroup;
import org.intergreen.site.Site;
import org.intergreen.site.Wiring;

/** Ring-and-barrier sites in which phase n has group "n" with loop "Dn", and perhaps crossing "Pn" with button "Bn". */
public final class RingSites {
    /** One phase to build. A walk of 0 means no crossing. */
    public record Spec(
            int number, int ring, int side, int minGreenDs, int yellowDs, int redClearDs, int walkDs, boolean recall) {}

    public static final int PEDESTRIAN_CLEAR_DS = 100;

    private RingSites() {}

    /**
     * The usual dual ring, with 5 s minimum, 2 s passage, 20 s maximum, 3 s yellow and 1 s red clearance; phase 6 has
     * 4 s and 2 s. Even phases have a 7 s walk.
     */
    public static Site eightPhase(Integer... recalls) {
        List<Spec> specs = new ArrayList<>();
        for (int n = 1; n <= 8; n++) {
            int longer = n == 6 ? 10 : 0;
            boolean recall = List.of(recalls).contains(n);
            specs.add(new Spec(
                    n, (n + 3) / 4, (n - 1) / 2 % 2, 50, 30 + longer, 10 + longer, n % 2 == 0 ? 70 : 0, recall));
        }
        return of(specs);
    }

    /** One to three rings and sides, with gaps in them, unequal times and phase numbers up to 16. */
    public static Site random(Random random) {
        List<Integer> numbers = new ArrayList<>();
        for (int n = 1; n <= Phase.MAX_NUMBER; n++) {
            numbers.add(random.nextInt(n), n);
        }
        int rings = 1 + random.nextInt(3);
        int sides = 2 + random.nextInt(2);
        List<Spec> specs = new ArrayList<>();
        for (int ring = 1; ring <= rings; ring++) {
            for (int side = 0; side < sides; side++) {
                int count = ring == 1 ? 1 + random.nextInt(2) : random.nextInt(3);
                for (int i = 0; i < count && specs.size() < numbers.size(); i++) {
                    specs.add(new Spec(
                            numbers.get(specs.size()),
                            ring,
                            side,
                            10 + random.nextInt(90),
                            30 + random.nextInt(30),
                            random.nextInt(30),
                            random.nextBoolean() ? 0 : 40 + 10 * random.nextInt(4),
                            random.nextInt(4) == 0));
                }
            }
        }
        return of(specs);
    }

    public static Site of(List<Spec> specs) {
        List<SignalGroup> groups = new ArrayList<>();
        List<Lane> lanes = new ArrayList<>();
        List<Detector> detectors = new ArrayList<>();
        List<Phase> phases = new ArrayList<>();
        List<Phase> phaseOfGroup = new ArrayList<>();
        for (Spec spec : specs) {
            int n = spec.number();
            int group = groups.size();
            groups.add(new SignalGroup(
                    "" + n, SignalGroup.Kind.VEHICLE, spec.yellowDs(), 0, spec.minGreenDs(), 3000, List.of()));
            detectors.add(new Detector("D" + n, Detector.Kind.STOP_LINE, group, 0, 10, 2 * n));
            OptionalInt crossing = OptionalInt.empty();
            if (spec.walkDs() > 0) {
                crossing = OptionalInt.of(group + 1);
                groups.add(new SignalGroup(
                        "P" + n, SignalGroup.Kind.PEDESTRIAN, PEDESTRIAN_CLEAR_DS, 0, spec.walkDs(), 3000, List.of()));
                detectors.add(new Detector("B" + n, Detector.Kind.PUSH_BUTTON, group + 1, 0, 0, n));
            }
            Phase phase = new Phase(
                    n, spec.ring(), spec.side(), List.of(group), crossing, spec.redClearDs(), 20, 200, spec.recall());
            phases.add(phase);
            for (int added = group; added < groups.size(); added++) {
                Movement through = new Movement(Movement.Turn.THROUGH, List.of(added), List.of(), List.of());
                SignalGroup.Kind kind = groups.get(added).kind();
                lanes.add(new Lane("L" + added, kind, List.of(through), List.of(), 0, 100, 14, 1800, List.of()));
                phaseOfGroup.add(phase);
            }
        }
        Provenance provenance = new Provenance("generic", List.of(), List.of());
        return new Site(
                "rings",
                provenance,
                groups,
                intergreens(groups, phaseOfGroup),
                lanes,
                detectors,
                List.of(),
                null,
                phases,
                null);
    }

    /** Adds group "A", an overlap that conflicts with whatever conflicts with all the phases that it includes. */
    public static Site withOverlap(Site site, Integer... included) {
        List<Integer> parents = site.phases().stream()
                .filter(phase -> List.of(included).contains(phase.number()))
                .map(phase -> phase.groups().get(0))
                .toList();
        SignalGroup first = site.group(parents.get(0));
        int overlap = site.groupCount();
        List<SignalGroup> groups = new ArrayList<>(site.groups());
        groups.add(new SignalGroup("A", first.kind(), first.yellowDs(), 0, first.minGreenDs(), 3000, List.of()));
        int[][] matrix = new int[overlap + 1][overlap + 1];
        for (int i = 0; i <= overlap; i++) {
            for (int j = 0; j <= overlap; j++) {
                int least = Integer.MAX_VALUE;
                for (int parent : parents) {
                    least = Math.min(
                            least, site.intergreens().ds(i == overlap ? parent : i, j == overlap ? parent : j));
                }
                matrix[i][j] = least;
            }
        }
        return new Site(
                        site.name(),
                        site.provenance(),
                        groups,
                        new Intergreens(matrix),
                        site.lanes(),
                        site.detectors(),
                        List.of(),
                        null,
                        site.phases(),
                        null)
                .withWiring(
                        new Wiring(List.of(new Overlap(1, overlap, List.of(included))), Map.of(), FailureMode.FLASH));
    }

    public static Site withPhases(Site site, UnaryOperator<List<Phase>> change) {
        return with(site, site.detectors(), change.apply(site.phases()));
    }

    public static Site without(Site site, String detector) {
        List<Detector> rest = new ArrayList<>(site.detectors());
        rest.remove(detector(site, detector));
        return with(site, rest, site.phases());
    }

    public static int detector(Site site, String name) {
        return site.detectors().stream().map(Detector::name).toList().indexOf(name);
    }

    private static Site with(Site site, List<Detector> detectors, List<Phase> phases) {
        return new Site(
                site.name(),
                site.provenance(),
                site.groups(),
                site.intergreens(),
                site.lanes(),
                detectors,
                List.of(),
                null,
                phases,
                null);
    }

    private static Intergreens intergreens(List<SignalGroup> groups, List<Phase> phaseOfGroup) {
        int[][] matrix = new int[groups.size()][groups.size()];
        for (int i = 0; i < matrix.length; i++) {
            Phase ending = phaseOfGroup.get(i);
            int clearanceDs = groups.get(ending.groups().get(0)).yellowDs()
                    + ending.redClearDs()
                    + (ending.groups().contains(i) ? 0 : PEDESTRIAN_CLEAR_DS);
            for (int j = 0; j < matrix.length; j++) {
                Phase starting = phaseOfGroup.get(j);
                boolean together = ending.equals(starting) || ending.concurrentWith(starting);
                matrix[i][j] = together ? Intergreens.COMPATIBLE : clearanceDs;
            }
        }
        return new Intergreens(matrix);
    }
}
