package org.intergreen.sumo.importer;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.intergreen.site.Intergreens;
import org.intergreen.site.Tenths;

/** SUMO has no maximum wait, so one is assumed that the junction can keep. */
final class MaximumWait {
    private static final int USUAL_DS = 1800;
    private static final int STEP_DS = 100;

    private MaximumWait() {}

    static void assume(List<Group> groups, Intergreens intergreens, int cycleDs, Assumptions assumptions) {
        int neededDs = Math.max(cycleDs, shortRoundDs(groups, intergreens));
        int waitDs = Math.max(USUAL_DS, -Math.floorDiv(-neededDs, STEP_DS) * STEP_DS);
        groups.forEach(group -> group.maxWaitDs = waitDs);
        assumptions.add("The maximum wait of " + waitDs / Tenths.PER_SECOND + " s is assumed"
                + (waitDs > USUAL_DS ? ": one round of all groups can take longer than the usual 180 s." : "."));
    }

    /** A cycle that gives every group its minimum green, in stages that are filled in the groups' order. */
    private static int shortRoundDs(List<Group> groups, Intergreens intergreens) {
        List<Integer> waiting =
                new ArrayList<>(IntStream.range(0, groups.size()).boxed().toList());
        int redAmberDs = groups.stream().mapToInt(group -> group.redAmberDs).reduce(0, Math::max);
        int roundDs = 0;
        while (!waiting.isEmpty()) {
            List<Integer> stage = new ArrayList<>();
            int greenDs = 0;
            int clearanceDs = 0;
            for (int group : waiting) {
                if (stage.stream().noneMatch(member -> intergreens.conflict(member, group))) {
                    stage.add(group);
                    greenDs = Math.max(greenDs, groups.get(group).minGreenDs);
                    clearanceDs = IntStream.range(0, groups.size())
                            .map(other -> intergreens.ds(group, other))
                            .reduce(Math.max(clearanceDs, groups.get(group).yellowDs + redAmberDs), Math::max);
                }
            }
            waiting.removeAll(stage);
            roundDs += (Tenths.ceilSeconds(greenDs) + Tenths.ceilSeconds(clearanceDs)) * Tenths.PER_SECOND;
        }
        return roundDs;
    }
}
