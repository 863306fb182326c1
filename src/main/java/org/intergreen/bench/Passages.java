package org.intergreen.bench;

import java.util.HashMap;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import org.intergreen.sumo.Scene;
import org.intergreen.sumo.Scene.Sighting;
import org.intergreen.wire.RoadUser;
import org.jspecify.annotations.Nullable;

/** Counts the vehicles that cross each group's stop line, and those among them that never halted on the way to it. */
final class Passages {
    /** More than a second's hardest acceleration adds to a second's travel. */
    private static final double REACH_M = 5;

    private record Approach(Sighting last, boolean halted) {}

    private final IntFunction<OptionalInt> groupOfLink;
    private final int[] crossed;
    private final int[] unhalted;
    private Map<String, Approach> approaching = Map.of();

    Passages(int groupCount, IntFunction<OptionalInt> groupOfLink) {
        this.groupOfLink = groupOfLink;
        crossed = new int[groupCount];
        unhalted = new int[groupCount];
    }

    /** Takes a scene every second. */
    void see(Scene scene) {
        Map<String, Approach> still = new HashMap<>();
        for (Sighting sighting : scene.sightings()) {
            if (sighting.roadUser() != RoadUser.PEDESTRIAN && sighting.distanceM() >= 0) {
                Approach before = approaching.get(sighting.key());
                // SUMO inserts vehicles at rest by default, which is no halt.
                boolean halted = before != null && (before.halted() || sighting.waits());
                still.put(sighting.key(), new Approach(sighting, halted));
            }
        }
        approaching.forEach((key, approach) -> {
            // It need not be seen past the line: a second is enough to cross a small junction.
            Sighting last = approach.last();
            if (!still.containsKey(key) && last.distanceM() <= last.speedMps() + REACH_M) {
                groupOfLink.apply(last.link()).ifPresent(group -> {
                    crossed[group]++;
                    unhalted[group] += approach.halted() ? 0 : 1;
                });
            }
        });
        approaching = still;
    }

    /** Null if no vehicle has crossed. */
    @Nullable
    Double noHaltShare(int group) {
        return crossed[group] == 0 ? null : unhalted[group] / (double) crossed[group];
    }
}
