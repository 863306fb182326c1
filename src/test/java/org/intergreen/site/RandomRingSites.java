package org.intergreen.site;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Seeded random ring-and-barrier junctions: one or two rings, up to three sides, some walks, times in tenths. */
public final class RandomRingSites {
    private RandomRingSites() {}

    public static Site of(long seed) {
        return of(seed, OptionalInt.empty());
    }

    private static Site of(long seed, OptionalInt oneYellowDs) {
        SplittableRandom random = new SplittableRandom(seed);
        int rings = 1 + Math.min(1, random.nextInt(4));
        int sides = rings == 1 ? 1 + random.nextInt(3) : 2;
        List<SignalGroup> groups = new ArrayList<>();
        List<Phase> phases = new ArrayList<>();
        for (int ring = 1; ring <= rings; ring++) {
            for (int side = 0; side < sides; side++) {
                for (int left = sides == 1 ? 3 : random.nextInt(ring == 1 ? 1 : 0, 3); left > 0; left--) {
                    int yellowDs = oneYellowDs.orElse(random.nextInt(30, 51));
                    phases.add(phase(phases.size() + 1, ring, side, yellowDs, groups, random));
                }
            }
        }
        return site("rings-" + seed, groups, phases, List.of());
    }

    private static Site site(String name, List<SignalGroup> groups, List<Phase> phases, List<Overlap> overlaps) {
        List<List<Phase>> phasesOfGroup = IntStream.range(0, groups.size())
                .mapToObj(group -> phases.stream()
                        .filter(phase -> RingRules.members(phase).contains(group)
                                || overlaps.stream().anyMatch(o -> o.group() == group && o.includes(phase)))
                        .toList())
                .toList();
        List<Lane> lanes = new ArrayList<>();
        int[][] matrixDs = new int[groups.size()][groups.size()];
        for (int i = 0; i < groups.size(); i++) {
            Movement movement = new Movement(Movement.Turn.THROUGH, List.of(i), List.of(), List.of());
            lanes.add(new Lane(
                    "lane" + i, groups.get(i).kind(), List.of(movement), List.of(), 0, 200, 13.9, 1800, List.of()));
            Arrays.fill(matrixDs[i], Intergreens.COMPATIBLE);
            List<Phase> own = phasesOfGroup.get(i);
            for (int j = 0; j < groups.size(); j++) {
                if (phasesOfGroup.get(j).stream()
                        .noneMatch(other -> own.contains(other) || own.stream().anyMatch(other::concurrentWith))) {
                    matrixDs[i][j] = groups.get(i).yellowDs()
                            + own.stream().mapToInt(Phase::redClearDs).min().orElseThrow();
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
                        List.of(),
                        List.of(),
                        null,
                        phases,
                        null)
                .withWiring(Wiring.PLAIN.withOverlaps(overlaps));
    }

    /** The same junction with up to three overlaps, each in conflict with all that its phases keep it apart from. */
    public static Site withOverlaps(long seed) {
        SplittableRandom random = new SplittableRandom(~seed);
        int yellowDs = random.nextInt(30, 51);
        Site site = of(seed, OptionalInt.of(yellowDs));
        for (int tries = 0; tries < 20 && site.wiring().overlaps().size() <= seed % 3; tries++) {
            List<Phase> included = site.phases().stream()
                    .filter(phase -> random.nextInt(5) < 2)
                    .toList();
            if (included.size() > 1 || (included.size() == 1 && tries > 10)) {
                Site candidate = plusOverlap(site, included, yellowDs);
                site = RingFit.whyNot(candidate).isEmpty() ? candidate : site;
            }
        }
        return site;
    }

    private static Site plusOverlap(Site site, List<Phase> included, int yellowDs) {
        int added = site.groupCount();
        List<SignalGroup> groups = new ArrayList<>(site.groups());
        groups.add(new SignalGroup("g" + added, SignalGroup.Kind.VEHICLE, yellowDs, 0, 40, 2000, List.of()));
        List<Overlap> overlaps = new ArrayList<>(site.wiring().overlaps());
        overlaps.add(new Overlap(
                overlaps.size() + 1, added, included.stream().map(Phase::number).toList()));
        return site(site.name(), groups, site.phases(), overlaps);
    }

    private static Phase phase(
            int number, int ring, int side, int yellowDs, List<SignalGroup> groups, SplittableRandom random) {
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
