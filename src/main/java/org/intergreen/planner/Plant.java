package org.intergreen.planner;

import java.util.Arrays;
import org.intergreen.site.Site;
import org.intergreen.traffic.Traffic;

/**
 * The search planner's model of the junction for one second's traffic: the cost of any schedule. Most changes to a
 * schedule leave most lanes' greens as they were, so each lane's cost is remembered by a hash of the greens it depends on.
 */
final class Plant {
    /** Unseen traffic arrives over this part of the horizon, which leaves the rest to serve it in. */
    private static final double ARRIVALS_SHARE_OF_HORIZON = 0.62;

    /** Sums of the same costs in another order may differ by this much. */
    private static final double ROUNDING = 1e-6;

    private static final int MEMO_BITS = 11;
    private static final long HASH_MULTIPLIER = 0x9E3779B97F4A7C15L;

    private final LanePlant[] lanes;
    private final Oncoming oncoming;
    private final double[] notGreenCost;
    private final int horizonS;

    /** For each lane: its own groups, and every group of the lanes that it yields to. */
    private final long[] dependsOn;

    private final long[] greensHash;
    private final long[] laneHash;
    private final long[][] memoHash;
    private final double[][] memoCost;

    /** The lanes whose queues {@link #oncoming} holds for the present schedule. */
    private final boolean[] queued;

    Plant(Site site, Traffic traffic, Weights weights, int horizonS) {
        this.horizonS = horizonS;
        lanes = traffic.approaches().stream()
                .map(approach ->
                        new LanePlant(site, approach, traffic, weights, horizonS, ARRIVALS_SHARE_OF_HORIZON * horizonS))
                .filter(lane -> lane.size() > 0)
                .toArray(LanePlant[]::new);
        oncoming = new Oncoming(site, traffic);
        notGreenCost = site.groups().stream()
                .mapToDouble(group -> weights.notGreen() * weights.ofGroup(group.name()))
                .toArray();
        dependsOn = Arrays.stream(lanes)
                .mapToLong(lane -> Arrays.stream(lanes)
                        .filter(other -> (other.groups & lane.opposedBy) != 0)
                        .mapToLong(other -> other.groups)
                        .reduce(lane.groups | lane.opposedBy, (a, b) -> a | b))
                .toArray();
        laneHash = new long[lanes.length];
        greensHash = new long[site.groupCount()];
        memoHash = new long[lanes.length][1 << MEMO_BITS];
        memoCost = new double[lanes.length][1 << MEMO_BITS];
        queued = new boolean[lanes.length];
    }

    /** The number of vehicles and parcels that one schedule is tried on. */
    int size() {
        return Arrays.stream(lanes).mapToInt(LanePlant::size).sum();
    }

    /** Gives up, returning some figure above the limit, once the cost is known to pass it. */
    double cost(Schedule schedule, double limit) {
        double cost = 0;
        for (int group = 0; group < notGreenCost.length; group++) {
            int notGreenS = horizonS;
            long hash = 1;
            for (int n = 0; n < schedule.count[group]; n++) {
                int startS = schedule.startS[group][n];
                int endS = schedule.endS[group][n];
                notGreenS -= Math.max(0, Math.min(horizonS, endS) - Math.max(0, startS));
                hash = mix(mix(hash, startS), endS);
            }
            greensHash[group] = hash;
            cost += notGreenCost[group] * notGreenS;
        }
        double atLeast = cost;
        for (int lane = 0; lane < lanes.length; lane++) {
            long hash = 1;
            for (long rest = dependsOn[lane]; rest != 0; rest = Groups.withoutFirst(rest)) {
                hash = mix(hash, greensHash[Groups.first(rest)]);
            }
            laneHash[lane] = hash;
            atLeast += memoHash[lane][slot(hash)] == hash ? memoCost[lane][slot(hash)] : 0;
        }
        oncoming.clear(schedule);
        Arrays.fill(queued, false);
        for (int lane = 0; lane < lanes.length; lane++) {
            int slot = slot(laneHash[lane]);
            if (memoHash[lane][slot] != laneHash[lane]) {
                if (atLeast > limit + ROUNDING) {
                    return atLeast;
                }
                memoHash[lane][slot] = laneHash[lane];
                memoCost[lane][slot] = predict(lane, schedule);
                atLeast += memoCost[lane][slot];
            }
            cost += memoCost[lane][slot];
        }
        return cost;
    }

    private static int slot(long hash) {
        return (int) (hash >>> (Long.SIZE - MEMO_BITS));
    }

    private double predict(int lane, Schedule schedule) {
        long opposedBy = lanes[lane].opposedBy;
        if (opposedBy == 0) {
            queued[lane] = true;
            return lanes[lane].cost(schedule, oncoming, false);
        }
        for (int other = 0; other < lanes.length; other++) {
            if (!queued[other] && (lanes[other].groups & opposedBy) != 0) {
                queued[other] = true;
                lanes[other].cost(schedule, oncoming, false);
            }
        }
        return lanes[lane].cost(schedule, oncoming, true);
    }

    private static long mix(long hash, long value) {
        return (Long.rotateLeft(hash, Integer.SIZE - 1) ^ value) * HASH_MULTIPLIER;
    }
}
