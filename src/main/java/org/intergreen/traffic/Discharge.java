package org.intergreen.traffic;

import org.intergreen.site.Lane;
import org.intergreen.site.Movement;
import org.intergreen.site.Tenths;
import org.intergreen.wire.RoadUser;

/** Learns one lane's saturation headway, and the speed at which unhindered traffic crosses its stop line. */
final class Discharge {
    private static final double SECONDS_PER_HOUR = 3600;
    private static final double TURNING_MPS = 8;

    /** A longer gap means that the queue had ended or was blocked. */
    private static final double LONGEST_HEADWAY_S = 3.5;

    private static final double UNHINDERED_AFTER_S = 6;

    private final Lane lane;
    private final RoadUser typical;
    private final Mean headwayS;
    private final Mean lineSpeedMps;
    private double lastCrossedS = Double.NEGATIVE_INFINITY;
    private double lastClearedS = Double.NEGATIVE_INFINITY;
    private boolean lastWasTypical;

    Discharge(Lane lane) {
        this.lane = lane;
        typical = Target.typicalOf(lane);
        double freeMps = Target.freeSpeedMps(lane, typical);
        boolean through = lane.movements().stream().anyMatch(movement -> movement.turn() == Movement.Turn.THROUGH);
        headwayS = new Mean(SECONDS_PER_HOUR / lane.saturationVph(), 4, 100);
        lineSpeedMps = new Mean(through ? 0.85 * freeMps : Math.min(freeMps, TURNING_MPS), 2, 50);
    }

    /** Takes the crossings of the stop line in the order that they happened. */
    void learn(TrackFilter.Trail trail, long nowDs, Signals signals) {
        Target target = trail.target;
        double crossedS = (double) nowDs / Tenths.PER_SECOND + target.distanceM / Math.max(1, target.speedMps);
        // Compared as if already at full speed, so that the start-up loss is not mistaken for headway.
        double clearedS = crossedS + Dynamics.of(target.roadUser).accelerationLossS(target.speedMps, lineSpeedMps());
        boolean isTypical = target.roadUser == typical;
        double gapS = crossedS - lastCrossedS;
        if (isTypical && lastWasTypical && trail.hasStood && gapS < LONGEST_HEADWAY_S && typical == RoadUser.CAR) {
            headwayS.add(clearedS - lastClearedS);
        }
        if (isTypical
                && !trail.hasStood
                && gapS > LONGEST_HEADWAY_S
                && signals.allGreenForS(lane) > UNHINDERED_AFTER_S) {
            lineSpeedMps.add(target.speedMps);
        }
        lastCrossedS = crossedS;
        lastClearedS = clearedS;
        lastWasTypical = isTypical;
    }

    double headwayS() {
        return Math.max(0.1, headwayS.value());
    }

    double lineSpeedMps() {
        return Math.max(1, lineSpeedMps.value());
    }
}
