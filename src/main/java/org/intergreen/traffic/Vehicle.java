package org.intergreen.traffic;

import org.intergreen.site.Lane;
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
        double distanceM,
        double speedMps,
        double cruiseMps,
        RoadUser roadUser,
        Dynamics dynamics,
        double probability,
        int movement) {

    public static final int UNKNOWN = -1;

    static final double QUEUED_BELOW_MPS = 3;

    /** Who is taken to be on a lane when nothing tells. */
    public static RoadUser typicalOf(Lane lane) {
        return switch (lane.kind()) {
            case VEHICLE -> RoadUser.CAR;
            case BICYCLE -> RoadUser.BICYCLE;
            case PEDESTRIAN -> RoadUser.PEDESTRIAN;
        };
    }

    /** Standing or crawling. A cyclist's ordinary pace is not much more, so the bar is lower for the slow. */
    public boolean isQueued() {
        return speedMps < Math.min(QUEUED_BELOW_MPS, cruiseMps / 3);
    }
}
