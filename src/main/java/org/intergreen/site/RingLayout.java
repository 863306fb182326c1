package org.intergreen.site;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.intergreen.site.RingStages.Bundle;

/**
 * Lays stages out as rings and barriers. Phases of different rings on one side must never conflict, so a side's rings
 * are the connected parts of its conflict graph. Two stages share a side where that leaves more than one ring.
 */
final class RingLayout {
    private static final int PASSAGE_DS = 30;
    private static final int LONGEST_MAX_GREEN_S = 50;

    /** Phases, which are sound only if there are no obstacles. */
    record Attempt(List<Phase> phases, List<String> obstacles) {}

    /** What lies between two barriers. */
    private record Side(List<List<Bundle>> rings) {
        List<Bundle> bundles() {
            return rings.stream().flatMap(List::stream).toList();
        }

        int longestRing() {
            return rings.stream().mapToInt(List::size).max().orElse(0);
        }
    }

    private final Site site;
    private final int wantedRings;

    private RingLayout(Site site, int wantedRings) {
        this.site = site;
        this.wantedRings = wantedRings;
    }

    static Attempt attempt(Site site, List<List<Integer>> wantedStages) {
        List<String> obstacles = new ArrayList<>(RingRules.groupFaults(site));
        RingStages sorted = new RingStages(site, wantedStages);
        sorted.stranded()
                .forEach(group -> obstacles.add("no vehicle phase was found that is free to carry the walk of "
                        + site.group(group).name()));
        if (site.groups().isEmpty()) {
            obstacles.add("the site has no groups");
        }
        if (!obstacles.isEmpty()) {
            return new Attempt(List.of(), obstacles);
        }
        List<Phase> phases = new RingLayout(site, 2).layOut(sorted.stages());
        if (phases.size() > Phase.MAX_NUMBER) {
            phases = new RingLayout(site, 1).layOut(sorted.stages());
        }
        if (phases.size() > Phase.MAX_NUMBER) {
            return new Attempt(
                    List.of(),
                    List.of("the groups need " + phases.size() + " phases, and a controller has " + Phase.MAX_NUMBER));
        }
        return new Attempt(phases, RingRules.faults(site, phases, List.of()));
    }

    private List<Phase> layOut(List<List<Bundle>> stages) {
        List<Side> sides = IntStream.range(0, stages.size())
                .mapToObj(first -> sides(stages, first))
                .min(Comparator.comparingInt(List::size))
                .orElseThrow();
        // By custom the main street has phases 2 and 6.
        Side main = Collections.max(sides, Comparator.comparingDouble(this::importance));
        Collections.rotate(sides, -sides.indexOf(main));
        return phases(sides);
    }

    private List<Side> sides(List<List<Bundle>> stages, int first) {
        List<Side> sides = new ArrayList<>();
        for (int i = 0; i < stages.size(); i++) {
            List<Bundle> stage = stages.get((first + i) % stages.size());
            boolean wouldLeaveNoBarrier = sides.size() == 1 && i == stages.size() - 1;
            Optional<Side> extended = sides.isEmpty() || wouldLeaveNoBarrier
                    ? Optional.empty()
                    : extend(sides.get(sides.size() - 1), stage);
            if (extended.isPresent()) {
                sides.set(sides.size() - 1, extended.get());
                continue;
            }
            List<List<Bundle>> rings = fold(stage.stream().map(List::of).toList());
            for (int from = 0; from < rings.size(); from += RingFit.MAX_RINGS) {
                sides.add(new Side(rings.subList(from, Math.min(rings.size(), from + RingFit.MAX_RINGS))));
            }
        }
        return sides;
    }

    private Optional<Side> extend(Side side, List<Bundle> stage) {
        List<List<Bundle>> rings = new ArrayList<>(side.rings());
        for (Bundle bundle : stage) {
            List<List<Bundle>> opposed = rings.stream()
                    .filter(ring -> ring.stream().anyMatch(other -> conflict(bundle, other)))
                    .toList();
            if (opposed.size() > 1) {
                return Optional.empty();
            }
            if (opposed.isEmpty()) {
                rings.add(List.of(bundle));
                continue;
            }
            List<Bundle> ring = new ArrayList<>(opposed.get(0));
            Bundle last = ring.get(ring.size() - 1);
            if (last.stage() != bundle.stage()) {
                ring.add(bundle);
            } else if (last.canJoin(bundle, site)) {
                ring.set(ring.size() - 1, last.join(bundle));
            } else {
                return Optional.empty();
            }
            rings.set(rings.indexOf(opposed.get(0)), ring);
        }
        Side extended = new Side(fold(rings));
        int ringCount = extended.rings().size();
        return ringCount > 1 && ringCount <= RingFit.MAX_RINGS && !hasYellowTrap(extended)
                ? Optional.of(extended)
                : Optional.empty();
    }

    /** Saves rings, by giving the groups of a ring with one phase to another phase of the same stage. */
    private List<List<Bundle>> fold(List<List<Bundle>> unfolded) {
        List<List<Bundle>> rings = new ArrayList<>();
        unfolded.forEach(ring -> rings.add(new ArrayList<>(ring)));
        for (int i = rings.size() - 1; i >= 0 && rings.size() > wantedRings; i--) {
            if (rings.get(i).size() == 1) {
                List<Bundle> lone = rings.remove(i);
                if (!absorb(lone.get(0), rings)) {
                    rings.add(i, lone);
                }
            }
        }
        return rings;
    }

    private boolean absorb(Bundle bundle, List<List<Bundle>> rings) {
        for (List<Bundle> ring : rings) {
            for (int i = 0; i < ring.size(); i++) {
                if (ring.get(i).canJoin(bundle, site)) {
                    ring.set(i, ring.get(i).join(bundle));
                    return true;
                }
            }
        }
        return false;
    }

    private boolean hasYellowTrap(Side side) {
        for (List<Bundle> ring : side.rings()) {
            List<Integer> yieldedTo = ring.subList(0, ring.size() - 1).stream()
                    .flatMap(bundle -> bundle.groups().stream())
                    .flatMap(group -> site.group(group).yieldsTo().stream())
                    .toList();
            if (side.bundles().stream()
                    .anyMatch(other -> !ring.contains(other) && !Collections.disjoint(other.groups(), yieldedTo))) {
                return true;
            }
        }
        return false;
    }

    private boolean conflict(Bundle a, Bundle b) {
        return a.members().stream()
                .anyMatch(first -> b.members().stream()
                        .anyMatch(second -> site.intergreens().conflict(first, second)));
    }

    private List<Lane> lanes(List<Bundle> bundles) {
        return bundles.stream()
                .flatMap(bundle -> bundle.groups().stream())
                .flatMap(group -> RingStages.lanesOf(site, group).stream())
                .distinct()
                .toList();
    }

    private double importance(Side side) {
        return lanes(side.bundles()).stream().mapToDouble(Lane::speedLimitMps).sum();
    }

    private List<Phase> phases(List<Side> sides) {
        boolean dualRing = sides.size() <= 2
                && sides.stream().allMatch(side -> side.rings().size() <= 2 && side.longestRing() <= 2);
        int maxGreenS = maxGreenS(sides);
        List<Phase> phases = new ArrayList<>();
        for (int ring = 0; ring < RingFit.MAX_RINGS; ring++) {
            for (int side = 0; side < sides.size(); side++) {
                List<List<Bundle>> rings = sides.get(side).rings();
                List<Bundle> bundles = ring < rings.size() ? rings.get(ring) : List.of();
                for (Bundle bundle : bundles) {
                    int number = dualRing ? 4 * ring + 2 * side + (isEven(bundle, bundles) ? 2 : 1) : phases.size() + 1;
                    phases.add(phase(number, ring + 1, side, bundle, maxGreenS));
                }
            }
        }
        return phases;
    }

    /** NEMA numbers through traffic even, and the turn that shares its ring and side odd. */
    private boolean isEven(Bundle bundle, List<Bundle> ring) {
        Bundle last = ring.get(ring.size() - 1);
        Bundle even = goesThrough(ring.get(0)) && !goesThrough(last) ? ring.get(0) : last;
        return bundle.equals(even);
    }

    private boolean goesThrough(Bundle bundle) {
        return site.lanes().stream()
                .flatMap(lane -> lane.movements().stream())
                .anyMatch(movement -> movement.turn() == Movement.Turn.THROUGH
                        && !Collections.disjoint(movement.groups(), bundle.groups()));
    }

    /** Short enough that a cycle in which every phase runs to its maximum keeps the shortest maximum wait. */
    private int maxGreenS(List<Side> sides) {
        int inSequence = sides.stream().mapToInt(Side::longestRing).sum();
        int waitDs =
                site.groups().stream().mapToInt(SignalGroup::maxWaitDs).min().orElseThrow();
        int clearanceDs = IntStream.range(0, site.groupCount())
                .map(group -> RingRules.neededClearanceDs(site, group))
                .max()
                .orElseThrow();
        return Math.min(LONGEST_MAX_GREEN_S, (waitDs / inSequence - clearanceDs) / Tenths.PER_SECOND);
    }

    private Phase phase(int number, int ring, int side, Bundle bundle, int maxGreenS) {
        int yellowDs = site.group(bundle.groups().get(0)).yellowDs();
        int redClearDs = 0;
        int minGreenS = 1;
        for (int group : bundle.members()) {
            SignalGroup signal = site.group(group);
            int flashingDs = signal.kind() == SignalGroup.Kind.PEDESTRIAN ? signal.yellowDs() : 0;
            redClearDs = Math.max(redClearDs, RingRules.neededClearanceDs(site, group) - yellowDs);
            minGreenS = Math.max(minGreenS, Tenths.ceilSeconds(signal.minGreenDs() + flashingDs));
        }
        List<Lane> detected = site.detectors().stream()
                .map(detector -> site.lanes().get(detector.lane()))
                .toList();
        List<Lane> lanes = lanes(List.of(bundle));
        return new Phase(
                number,
                ring,
                side,
                bundle.groups(),
                bundle.pedestrians().stream().mapToInt(Integer::intValue).findFirst(),
                redClearDs,
                PASSAGE_DS,
                Math.min(RingRules.MAX_SECONDS_DS, Math.max(minGreenS, maxGreenS) * Tenths.PER_SECOND),
                lanes.isEmpty() || !detected.containsAll(lanes));
    }
}
