package org.intergreen.planner;

import java.util.List;
import java.util.OptionalInt;
import org.intergreen.site.Colour;
import org.intergreen.site.SignalGroup;
import org.intergreen.site.Tenths;

/**
 * When each group is green, in steps of one second from now. Yellow and red-amber follow from the groups' times.
 *
 * @param greens for each group, its running or most recent green and then the planned ones
 */
public record Plan(int horizonS, List<List<Green>> greens) {

    /** Green from step {@code startS} until before step {@code endS}. Either may lie outside the horizon. */
    public record Green(int startS, int endS) {}

    public Plan {
        greens = greens.stream().map(List::copyOf).toList();
    }

    public boolean isGreen(int group, int step) {
        return greens.get(group).stream().anyMatch(green -> green.startS() <= step && step < green.endS());
    }

    /** The first step from now on at which the group is green. */
    public OptionalInt nextGreenS(int group) {
        return greens.get(group).stream()
                .filter(green -> green.endS() > 0)
                .mapToInt(green -> Math.max(0, green.startS()))
                .findFirst();
    }

    /** The colour in a step, with yellow and red-amber rounded up to whole steps. */
    public Colour colour(int group, SignalGroup times, int step) {
        for (Green green : greens.get(group)) {
            if (step < green.startS()) {
                return step >= green.startS() - Tenths.ceilSeconds(times.redAmberDs()) ? Colour.RED_AMBER : Colour.RED;
            }
            if (step < green.endS() + Tenths.ceilSeconds(times.yellowDs())) {
                return step < green.endS() ? Colour.GREEN : Colour.YELLOW;
            }
        }
        return Colour.RED;
    }
}
