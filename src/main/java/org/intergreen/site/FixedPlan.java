package org.intergreen.site;

import java.util.List;

/** A fixed-time plan: when in the cycle each group is green. Yellow and red-amber follow from the groups' times. */
public record FixedPlan(int cycleDs, List<Green> greens) {

    /** A green that begins {@code startDs} into the cycle. It may run over the cycle's end, or fill the cycle. */
    public record Green(int group, int startDs, int lengthDs) {}

    public FixedPlan {
        greens = List.copyOf(greens);
    }

    /** Whether the plan has the group green at a time counted from the start of any cycle. */
    public boolean isGreen(int group, long timeDs) {
        return greens.stream()
                .anyMatch(green ->
                        green.group() == group && Math.floorMod(timeDs - green.startDs(), cycleDs) < green.lengthDs());
    }
}
