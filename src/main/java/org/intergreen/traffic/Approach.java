package org.intergreen.traffic;

import java.util.List;

/**
 * The traffic for one lane's stop line, and what has been learnt of that lane.
 *
 * @param vehicles nearest first, including those still on the lanes that feed it
 * @param inflows the traffic that the sensors cannot see yet
 * @param movementShares the share of each of the lane's movements
 * @param headwayS between cars leaving a queue
 * @param reactionS what the first of a queue loses at the start of green, beyond its acceleration
 * @param lineSpeedMps at which an unhindered car crosses the stop line
 */
public record Approach(
        int lane,
        List<Vehicle> vehicles,
        List<Inflow> inflows,
        List<Double> movementShares,
        double headwayS,
        double reactionS,
        double lineSpeedMps) {

    /** A mean rate of vehicles not yet seen, the first of which can reach the stop line after {@code afterS}. */
    public record Inflow(double rateVps, double afterS) {}

    public Approach {
        vehicles = List.copyOf(vehicles);
        inflows = List.copyOf(inflows);
        movementShares = List.copyOf(movementShares);
    }
}
