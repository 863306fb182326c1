package org.intergreen.site;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.intergreen.site.SignalGroup.Kind;

/** Sorts a site's groups into stages, and each stage into the bundles that can become phases. */
final class RingStages {
    private static final double SAME_APPROACH_RADIANS = Math.toRadians(25);

    /** Compatible groups with one yellow, and at most one pedestrian group. */
    record Bundle(int stage, List<Integer> groups, List<Integer> pedestrians) {
        List<Integer> members() {
            return concat(groups, pedestrians);
        }

        boolean canJoin(Bundle other, Site site) {
            return stage == other.stage
                    && pedestrians.size() + other.pedestrians.size() <= 1
                    && site.group(groups.get(0)).yellowDs()
                            == site.group(other.groups.get(0)).yellowDs();
        }

        Bundle join(Bundle other) {
            return new Bundle(stage, concat(groups, other.groups), concat(pedestrians, other.pedestrians));
        }

        private static List<Integer> concat(List<Integer> first, List<Integer> second) {
            List<Integer> both = new ArrayList<>(first);
            both.addAll(second);
            both.sort(null);
            return both;
        }
    }

    private final Site site;
    private final List<List<Bundle>> stages = new ArrayList<>();
    private final List<Integer> stranded = new ArrayList<>();

    RingStages(Site site, List<List<Integer>> wanted) {
        this.site = site;
        wanted.forEach(unused -> stages.add(new ArrayList<>()));
        for (boolean pedestrians : List.of(false, true)) {
            Set<Integer> placed = new HashSet<>();
            for (int stage = 0; stage < wanted.size(); stage++) {
                for (int group : wanted.get(stage)) {
                    if (isPedestrian(group) == pedestrians && !placed.contains(group) && place(group, stage)) {
                        placed.add(group);
                    }
                }
            }
            for (int group = 0; group < site.groupCount(); group++) {
                if (isPedestrian(group) == pedestrians && !placed.contains(group)) {
                    placeAnywhere(group);
                }
            }
        }
        stages.removeIf(List::isEmpty);
    }

    List<List<Bundle>> stages() {
        return stages;
    }

    /** The pedestrian groups that no phase could take. */
    List<Integer> stranded() {
        return stranded;
    }

    private void placeAnywhere(int group) {
        for (int stage = 0; stage < stages.size(); stage++) {
            if (place(group, stage)) {
                return;
            }
        }
        if (isPedestrian(group)) {
            stranded.add(group);
        } else {
            stages.add(new ArrayList<>());
            place(group, stages.size() - 1);
        }
    }

    private boolean place(int group, int stage) {
        List<Bundle> bundles = stages.get(stage);
        if (bundles.stream()
                .flatMap(bundle -> bundle.members().stream())
                .anyMatch(member -> site.intergreens().conflict(member, group))) {
            return false;
        }
        if (isPedestrian(group)) {
            return placePedestrians(group, bundles);
        }
        Bundle single = new Bundle(stage, List.of(group), List.of());
        for (int i = 0; i < bundles.size(); i++) {
            Bundle bundle = bundles.get(i);
            if (bundle.canJoin(single, site)
                    && bundle.groups().stream().anyMatch(other -> sameApproach(group, other))) {
                bundles.set(i, bundle.join(single));
                return true;
            }
        }
        bundles.add(single);
        return true;
    }

    /** A walk goes with the traffic beside it, which is the traffic that has most of the same conflicts. */
    private boolean placePedestrians(int group, List<Bundle> bundles) {
        if (bundles.stream().noneMatch(bundle -> bundle.pedestrians().isEmpty())) {
            splitOne(bundles);
        }
        Optional<Bundle> carrier = bundles.stream()
                .filter(bundle -> bundle.pedestrians().isEmpty())
                .max(Comparator.comparingLong(bundle -> sharedConflicts(group, bundle)));
        carrier.ifPresent(bundle ->
                bundles.set(bundles.indexOf(bundle), new Bundle(bundle.stage(), bundle.groups(), List.of(group))));
        return carrier.isPresent();
    }

    private static void splitOne(List<Bundle> bundles) {
        bundles.stream()
                .filter(bundle -> bundle.groups().size() > 1)
                .findFirst()
                .ifPresent(bundle -> {
                    List<Integer> groups = bundle.groups();
                    bundles.set(
                            bundles.indexOf(bundle),
                            new Bundle(bundle.stage(), groups.subList(1, groups.size()), bundle.pedestrians()));
                    bundles.add(new Bundle(bundle.stage(), groups.subList(0, 1), List.of()));
                });
    }

    private long sharedConflicts(int group, Bundle bundle) {
        Intergreens intergreens = site.intergreens();
        return IntStream.range(0, site.groupCount())
                .filter(other -> intergreens.conflict(group, other))
                .filter(other -> bundle.groups().stream().anyMatch(member -> intergreens.conflict(member, other)))
                .count();
    }

    private boolean sameApproach(int a, int b) {
        return lanesOf(site, a).stream()
                .anyMatch(first ->
                        lanesOf(site, b).stream().anyMatch(second -> first.equals(second) || parallel(first, second)));
    }

    static List<Lane> lanesOf(Site site, int group) {
        return site.lanes().stream()
                .filter(lane -> lane.movements().stream()
                        .anyMatch(movement -> movement.groups().contains(group)))
                .toList();
    }

    private static boolean parallel(Lane a, Lane b) {
        return a.shape().size() > 1
                && b.shape().size() > 1
                && Math.abs(Math.IEEEremainder(heading(a) - heading(b), 2 * Math.PI)) < SAME_APPROACH_RADIANS;
    }

    private static double heading(Lane lane) {
        Point from = lane.shape().get(lane.shape().size() - 2);
        Point to = lane.shape().get(lane.shape().size() - 1);
        return Math.atan2(to.northM() - from.northM(), to.eastM() - from.eastM());
    }

    private boolean isPedestrian(int group) {
        return site.group(group).kind() == Kind.PEDESTRIAN;
    }
}
