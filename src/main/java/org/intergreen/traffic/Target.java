package org.intergreen.traffic;

import org.intergreen.site.Lane;
import org.intergreen.wire.RoadUser;

/** A road user that is being followed, whether seen by a sensor or inferred from loops. */
final class Target {
    /** Standing for less may be a vehicle that joins the road from rest. */
    static final double QUEUED_AFTER_S = 1.5;

    final RoadUser roadUser;
    int lane;
    double distanceM;
    double speedMps;

    double probability = 1;
    int movement = Vehicle.UNKNOWN;

    Target(RoadUser roadUser, int lane, double distanceM, double speedMps) {
        this.roadUser = roadUser;
        this.lane = lane;
        this.distanceM = distanceM;
        this.speedMps = speedMps;
    }

    static double freeSpeedMps(Lane lane, RoadUser roadUser) {
        return Math.min(lane.speedLimitMps(), Dynamics.of(roadUser).topSpeedMps());
    }

    boolean isStanding() {
        return speedMps < 1;
    }
}
