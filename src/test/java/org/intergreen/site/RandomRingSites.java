package org.intergreen.site;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.SplittableRandom;

/** Seeded random ring-and-barrier junctions: one or two rings, up to three sides, some walks, times in tenths. */
public final class RandomRingSites {
    private RandomRingSites() {}

    public static Site of(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int rings = 1 + Math.min(1, random.nextInt(4));
        int sides = rings == 1 ? 1 + random.nextInt(3) : 2;
        List<SignalGroup> groups = new ArrayList<>();
        List<Phase> phaseOfGroup = new ArrayList<>();
        List<Phase> phases = new ArrayList<>();
        for (int ring = 1; ring <= rings; ring++) {
            for (int side = 0; side < sides; side++) {
                for (int left = sides == 1 ? 3 : random.nextInt(ring == 1 ? 1 : 0, 3); left > 0; left--) {
                    Phase phase = phase(phases.size() + 1, ring, side, groups, random);
                    phases.add(phase);
                    while (phaseOfGroup.size() < groups.size()) {
                        phaseOfGroup.add(phase);
                    }
                }
            }
        }
        List<Lane> lanes = new ArrayList<>();
        int[][] matrixDs = new int[groups.size()][groups.size()];
        for (int i = 0; i < groups.size(); i++) {
            Movement movement = new Movement(Movement.Turn.THROUGH, List.of(i), List.of(), List.of());
            lanes.add(new Lane(
                    "lane" + i, groups.get(i).kind(), List.of(movement), List.of(), 0, 200, 13.9, 1800, List.of()));
            Arrays.fill(matrixDs[i], Intergreens.COMPATIBLE);
            Phase own = phaseOfGroup.get(i);
            for (int j = 0; j < groups.size(); j++) {
                if (!own.equals(phaseOfGroup.get(j)) && !own.concurrentWith(phaseOfGroup.get(j))) {
                    matrixDs[i][j] = groups.get(i).yellowDs() + own.redClearDs();
                }
            }
        }
        Provenance provenance = new Provenance("generic", List.of(), List.of());
        return new Site(
                "rings-" + seed,
                provenance,
                groups,
                new Intergreens(matrixDs),
                lanes,
                List.of(),
                List.of(),
                null,
                phases,
                null);
    }

    private static Phase phase(int number, int ring, int side, List<SignalGroup> groups, SplittableRandom random) {
        int yellowDs = random.nextInt(30, 51);
        List<Integer> driven = new ArrayList<>();
        do {
            driven.add(groups.size());
            groups.add(group(groups.size(), SignalGroup.Kind.VEHICLE, yellowDs, random));
        } while (random.nextInt(6) == 0);
        OptionalInt walk = OptionalInt.empty();
        if (random.nextInt(3) == 0) {
            walk = OptionalInt.of(groups.size());
            groups.add(group(groups.size(), SignalGroup.Kind.PEDESTRIAN, 10 * random.nextInt(4, 12), random));
        }
        return new Phase(number, ring, side, driven, walk, random.nextInt(5, 26), 30, 400, random.nextInt(4) == 0);
    }

    private static SignalGroup group(int index, SignalGroup.Kind kind, int yellowDs, SplittableRandom random) {
        return new SignalGroup("g" + index, kind, yellowDs, 0, 10 * random.nextInt(4, 9), 2000, List.of());
    }
}
