package org.intergreen.planner;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.intergreen.site.Tenths;
import org.intergreen.traffic.Traffic;

/**
 * The step by which each waiting group must be green to keep its maximum wait. Groups that fall due together but
 * conflict are staggered, working back from the last, so that a planner with a short horizon starts on them in time.
 */
final class DueTimes {
    static final int NEVER = Schedule.OPEN;

    /** Covers the second in which a stop is first seen, and a controller's own rounding. */
    private static final int MARGIN_S = 3;

    private final int[] dueS;
    private final List<Integer> soonestFirst;

    DueTimes(Timings timings, Traffic traffic) {
        dueS = IntStream.range(0, timings.groups)
                .map(group -> ownDueS(timings, traffic, group))
                .toArray();
        soonestFirst = IntStream.range(0, timings.groups)
                .filter(group -> dueS[group] != NEVER)
                .boxed()
                .sorted(Comparator.comparingInt(group -> dueS[group]))
                .toList();
        for (int n = soonestFirst.size() - 1; n >= 0; n--) {
            int group = soonestFirst.get(n);
            for (int later : soonestFirst.subList(n + 1, soonestFirst.size())) {
                if (Groups.has(timings.conflicts[group], later)) {
                    int takesS = timings.minGreenS[group] + timings.separationS[group][later];
                    dueS[group] = Math.min(dueS[group], dueS[later] - takesS);
                }
            }
        }
    }

    private static int ownDueS(Timings timings, Traffic traffic, int group) {
        int waitedDs = traffic.waitDs().get(group);
        int leftDs = timings.site.group(group).maxWaitDs() - waitedDs;
        return waitedDs == 0 ? NEVER : Math.floorDiv(leftDs, Tenths.PER_SECOND) - MARGIN_S;
    }

    /** May be negative, once the time has passed. */
    int dueS(int group) {
        return dueS[group];
    }

    /** The waiting groups in the order that they must be served. */
    List<Integer> soonestFirst() {
        return soonestFirst;
    }

    /** By how many seconds in all a schedule misses the due times that lie within a horizon. */
    int lateS(Schedule schedule, int horizonS) {
        int lateS = 0;
        for (int group = 0; group < dueS.length; group++) {
            if (dueS[group] < horizonS) {
                lateS += Math.max(0, Math.min(schedule.nextGreenS(group), horizonS) - Math.max(0, dueS[group]));
            }
        }
        return lateS;
    }
}
