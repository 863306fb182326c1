package org.intergreen.traffic;

import org.intergreen.wire.RoadUser;

/**
 * A road user on the way to one stop line.
 *
 * @param distanceM to the stop line; negative inside the junction
 * @param cruiseMps the speed that it would keep on an empty road
 * @param probability that it exists and ends up at this stop line
 * @param movement which of the lane's movements it has shown that it takes, or {@link #UNKNOWN}
 */
public record Vehicle(
        double distanceM, double speedMps, double cruiseMps, RoadUser roadUser, double probability, int movement) {

    public static final int UNKNOWN = -1;

    static final double QUEUED_BELOW_MPS = 3;

    /** Standing or crawling. A cyclist's ordinary pace is not much more, so the bar is lower for the slow. */
    public boolean isQueued() {
        return speedMps < Math.min(QUEUED_BELOW_MPS, cruiseMps / 3);
    }
}
