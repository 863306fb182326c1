package org.intergreen.site;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;

/** Seeded random junctions that are valid but follow no pattern. Group i has lane i and detector i. */
public final class RandomSites {
    /** What every time of a site is a multiple of. */
    public enum Times {
        WHOLE_SECONDS(10),
        TENTHS(1);

        private final int stepDs;

        Times(int stepDs) {
            this.stepDs = stepDs;
        }

        public static Times alternating(int seed) {
            return seed % 2 == 0 ? WHOLE_SECONDS : TENTHS;
        }
    }

    /** Longer than any one group's red-amber, minimum green and intergreen together. */
    private static final int TURN_DS = 250;

    private final Random random;
    private final Times times;

    private RandomSites(long seed, Times times) {
        // Random's first draws from neighbouring seeds are nearly equal, so the seed is scrambled first.
        this.random = new Random(new SplittableRandom(seed).nextLong());
        this.times = times;
    }

    /** A junction of 2 to 64 groups, with no fixed plan and no phases. Groups 0 and 1 always conflict. */
    public static Site of(long seed, int groupCount, Times times) {
        if (groupCount < 2 || groupCount > Site.MAX_GROUPS) {
            throw new IllegalArgumentException("2 to 64 groups, not " + groupCount);
        }
        return new RandomSites(seed, times).site("random-" + seed, groupCount);
    }

    /** A legal plan for one of these sites, which serves one group at a time. */
    public static FixedPlan oneAtATime(Site site) {
        List<FixedPlan.Green> greens = new ArrayList<>();
        int startDs = 0;
        for (int g = 0; g < site.groupCount(); g++) {
            SignalGroup group = site.group(g);
            greens.add(new FixedPlan.Green(g, startDs, group.minGreenDs()));
            int gapDs =
                    group.yellowDs() + site.group((g + 1) % site.groupCount()).redAmberDs();
            for (int other = 0; other < site.groupCount(); other++) {
                gapDs = Math.max(gapDs, site.intergreens().ds(g, other));
            }
            startDs += group.minGreenDs() + gapDs;
        }
        return new FixedPlan(startDs, greens);
    }

    /** The same junction with one maximum wait for all its groups. */
    public static Site withMaximumWait(Site site, int maxWaitDs) {
        List<SignalGroup> groups = site.groups().stream()
                .map(g -> new SignalGroup(
                        g.name(), g.kind(), g.yellowDs(), g.redAmberDs(), g.minGreenDs(), maxWaitDs, g.yieldsTo()))
                .toList();
        return Edits.withGroups(site, groups);
    }

    private Site site(String name, int count) {
        boolean[][] conflict = conflicts(count);
        List<SignalGroup> groups = new ArrayList<>();
        List<Lane> lanes = new ArrayList<>();
        List<Detector> detectors = new ArrayList<>();
        for (int g = 0; g < count; g++) {
            SignalGroup group = group(g, conflict[g]);
            boolean crossing = group.kind() == SignalGroup.Kind.PEDESTRIAN;
            groups.add(group);
            lanes.add(lane(g, group));
            Detector.Kind kind = crossing ? Detector.Kind.PUSH_BUTTON : Detector.Kind.STOP_LINE;
            detectors.add(new Detector("d" + g, kind, g, 0, crossing ? 0 : 2, g + 1));
        }
        int[][] matrixDs = new int[count][count];
        for (int from = 0; from < count; from++) {
            Arrays.fill(matrixDs[from], Intergreens.COMPATIBLE);
            for (int to = 0; to < count; to++) {
                if (conflict[from][to]) {
                    matrixDs[from][to] = groups.get(from).yellowDs() + time(0, 40);
                }
            }
        }
        Provenance provenance = new Provenance("generic", List.of(), List.of());
        return new Site(
                name,
                provenance,
                groups,
                new Intergreens(matrixDs),
                lanes,
                detectors,
                List.of(),
                null,
                List.of(),
                null);
    }

    private boolean[][] conflicts(int count) {
        double density = 0.25 + 0.5 * random.nextDouble();
        boolean[][] conflict = new boolean[count][count];
        for (int a = 1; a < count; a++) {
            for (int b = 0; b < a; b++) {
                conflict[a][b] = a == 1 || random.nextDouble() < density;
                conflict[b][a] = conflict[a][b];
            }
        }
        return conflict;
    }

    private SignalGroup group(int g, boolean[] conflict) {
        int maxWaitDs = TURN_DS * conflict.length + 600;
        int draw = g == 0 ? 0 : random.nextInt(5);
        if (draw == 4) {
            int clearanceDs = random.nextBoolean() ? 0 : time(30, 80);
            return new SignalGroup(
                    "g" + g, SignalGroup.Kind.PEDESTRIAN, clearanceDs, 0, time(40, 80), maxWaitDs, List.of());
        }
        // Giving way only to lower numbers leaves no cycle.
        List<Integer> yieldsTo = new ArrayList<>();
        for (int to = 0; to < g; to++) {
            if (!conflict[to] && random.nextInt(4) == 0) {
                yieldsTo.add(to);
            }
        }
        SignalGroup.Kind kind = draw == 3 ? SignalGroup.Kind.BICYCLE : SignalGroup.Kind.VEHICLE;
        int redAmberDs = random.nextBoolean() ? 0 : time(10, 20);
        return new SignalGroup("g" + g, kind, time(30, 50), redAmberDs, time(40, 80), maxWaitDs, yieldsTo);
    }

    private static Lane lane(int g, SignalGroup group) {
        Movement.Turn turn = group.yieldsTo().isEmpty() ? Movement.Turn.THROUGH : Movement.Turn.LEFT;
        List<Movement> movements = List.of(new Movement(turn, List.of(g), group.yieldsTo(), List.of()));
        String name = "lane" + g;
        return switch (group.kind()) {
            case VEHICLE -> new Lane(name, group.kind(), movements, List.of(), 0, 200, 13.9, 1800, List.of());
            case BICYCLE -> new Lane(name, group.kind(), movements, List.of(), 0, 100, 5.5, 2400, List.of());
            case PEDESTRIAN -> new Lane(name, group.kind(), movements, List.of(), 0, 12, 1.3, 3600, List.of());
        };
    }

    private int time(int leastDs, int mostDs) {
        return leastDs + times.stepDs * random.nextInt((mostDs - leastDs) / times.stepDs + 1);
    }
}
