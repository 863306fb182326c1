package org.intergreen.planner;

import java.util.List;
import java.util.Set;
import org.intergreen.site.Colour;

/**
 * The lamps at the moment of planning, with the timers that the rules need.
 *
 * @param nextPhases under phase control, the phases that the controller has committed to
 */
public record SignalState(long timeDs, List<Lamp> lamps, Set<Integer> nextPhases) {

    /** How long a group has shown its colour, and how long ago its last green ended (0 while it is green). */
    public record Lamp(Colour colour, int ageDs, int sinceGreenDs) {}

    public SignalState {
        lamps = List.copyOf(lamps);
        nextPhases = Set.copyOf(nextPhases);
    }
}
