package org.intergreen.site;

import java.util.List;

/**
 * Signal heads that always show the same colour.
 *
 * @param yellowDs exact length of yellow, or of the flashing clearance for pedestrians; 0 skips it
 * @param redAmberDs exact length of red-amber; 0 skips it
 * @param maxWaitDs the longest that anyone may stand at this group's signal before it turns green
 * @param yieldsTo groups that may be green with this one, and that its turning traffic gives way to
 */
public record SignalGroup(
        String name, Kind kind, int yellowDs, int redAmberDs, int minGreenDs, int maxWaitDs, List<Integer> yieldsTo) {

    public enum Kind {
        VEHICLE,
        BICYCLE,
        PEDESTRIAN
    }

    public SignalGroup {
        yieldsTo = List.copyOf(yieldsTo);
    }
}
