package org.intergreen.planner;

import java.util.Arrays;
import org.intergreen.site.Movement;
import org.intergreen.site.SignalGroup;
import org.intergreen.site.Site;
import org.intergreen.traffic.Approach;
import org.intergreen.traffic.Traffic;

/**
 * What a permissive turn has to wait for. A green that it yields to offers no gap while its queue moves off, and random
 * gaps after that.
 */
final class Oncoming {
    private static final double CRITICAL_GAP_S = 5;

    /** From the end of a green, or the passage of a queue's last vehicle, until the way is clear. */
    private static final double CLEARS_S = 2.5;

    /** From the start of a green until its first vehicle is in the way. */
    private static final double ARRIVES_S = 1.5;

    private final double[] gapWaitS;
    private final double[][] queueGoneS;

    Oncoming(Site site, Traffic traffic) {
        double[] rateVps = new double[site.groupCount()];
        for (Approach approach : traffic.approaches()) {
            double laneVps = approach.inflows().stream()
                    .mapToDouble(Approach.Inflow::rateVps)
                    .sum();
            for (int m = 0; m < approach.movementShares().size(); m++) {
                Movement movement =
                        site.lanes().get(approach.lane()).movements().get(m);
                if (site.group(movement.groups().get(0)).kind() != SignalGroup.Kind.PEDESTRIAN) {
                    rateVps[movement.groups().get(0)] +=
                            laneVps * approach.movementShares().get(m);
                }
            }
        }
        // Adams' delay: the mean wait for a gap in random traffic.
        gapWaitS = Arrays.stream(rateVps)
                .map(rate -> rate == 0 ? 0 : Math.expm1(rate * CRITICAL_GAP_S) / rate - CRITICAL_GAP_S)
                .toArray();
        queueGoneS = new double[site.groupCount()][Schedule.MAX_GREENS];
    }

    void clear(Schedule schedule) {
        for (int group = 0; group < queueGoneS.length; group++) {
            for (int n = 0; n < schedule.count[group]; n++) {
                queueGoneS[group][n] = Double.NEGATIVE_INFINITY;
            }
        }
    }

    /** A vehicle that had to queue for a group's nth green passes at this time. */
    void queuePasses(int group, int n, double atS) {
        queueGoneS[group][n] = Math.max(queueGoneS[group][n], atS + CLEARS_S);
    }

    /** When the queues of these groups have passed, for a turn that is ready at the given time. */
    double queuesGoneS(long groups, double readyS, Schedule schedule) {
        double goneS = readyS;
        for (long rest = groups; rest != 0; rest = Groups.withoutFirst(rest)) {
            int group = Groups.first(rest);
            int n = greenAt(group, readyS, schedule);
            goneS = n >= 0 && queueGoneS[group][n] > goneS ? queueGoneS[group][n] : goneS;
        }
        return goneS;
    }

    /** The wait for a gap from then on, which the end of their green cuts short. */
    double gapWaitS(long groups, double readyS, Schedule schedule) {
        double waitS = 0;
        for (long rest = groups; rest != 0; rest = Groups.withoutFirst(rest)) {
            int group = Groups.first(rest);
            int n = greenAt(group, readyS, schedule);
            waitS += n < 0 ? 0 : Math.min(gapWaitS[group], schedule.endS[group][n] + CLEARS_S - readyS);
        }
        return waitS;
    }

    private static int greenAt(int group, double atS, Schedule schedule) {
        for (int n = 0; n < schedule.count[group] && schedule.startS[group][n] + ARRIVES_S <= atS; n++) {
            if (atS < schedule.endS[group][n] + CLEARS_S) {
                return n;
            }
        }
        return -1;
    }
}
