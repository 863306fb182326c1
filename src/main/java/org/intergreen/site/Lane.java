package org.intergreen.site;

import java.util.List;

/**
 * A stretch of one lane that sensors cover. It either ends at a stop line and has movements, or lies further upstream
 * and feeds other lanes. A pedestrian crossing is a lane with one through movement, whose traffic waits at distance 0.
 *
 * @param feeds the lanes that this one leads into; they form no loop
 * @param endM distance from its downstream end to the stop line, 0 if it has movements
 * @param saturationVph vehicles per hour of green from a standing queue
 * @param shape its centre line in the direction of travel, for drawing; may be empty
 */
public record Lane(
        String name,
        SignalGroup.Kind kind,
        List<Movement> movements,
        List<Integer> feeds,
        double endM,
        double lengthM,
        double speedLimitMps,
        int saturationVph,
        List<Point> shape) {

    public Lane {
        movements = List.copyOf(movements);
        feeds = List.copyOf(feeds);
        shape = List.copyOf(shape);
    }

    public boolean hasStopLine() {
        return !movements.isEmpty();
    }
}
