package org.intergreen.traffic;

import java.util.Optional;
import org.intergreen.site.Detector;
import org.intergreen.site.Tenths;

/** One loop or push button: its edges, and whether it can be trusted. */
final class Loop {
    /** Occupied without a break through this much green. Further back, a queue can stand for other reasons. */
    private static final int STUCK_AT_LINE_DS = 600;

    private static final int STUCK_IN_ADVANCE_DS = 3000;

    /** No lane delivers more than about one vehicle a second. */
    private static final double CHATTER_PER_SECOND = 2;

    private static final double CHATTER_MEMORY_S = 10;

    /** Vehicles that the lane's other loop counted while this one stayed silent. */
    private static final int DEAD_AFTER_VEHICLES = 25;

    /** How long a fault must have been gone before the detector is trusted again. */
    private static final int RECOVERY_DS = 600;

    private static final String SILENT = "silent while its lane has traffic";

    final Detector detector;

    private boolean occupied;
    private long changedDs;
    private long nowDs;
    private long occupiedGreenDs;
    private double recentActuations;
    private int missedVehicles;
    private String fault = "";
    private long faultSeenDs;

    Loop(Detector detector) {
        this.detector = detector;
    }

    void observe(long timeDs, boolean nowOccupied, boolean green) {
        long elapsedDs = timeDs - nowDs;
        nowDs = timeDs;
        recentActuations *= Math.exp(-elapsedDs / (CHATTER_MEMORY_S * Tenths.PER_SECOND));
        if (nowOccupied != occupied) {
            occupied = nowOccupied;
            changedDs = timeDs;
            occupiedGreenDs = 0;
            missedVehicles = 0;
            recentActuations += occupied ? 1 : 0;
        } else if (occupied && green) {
            occupiedGreenDs += elapsedDs;
        }
        diagnose();
    }

    private void diagnose() {
        String now = "";
        if (occupiedGreenDs >= (detector.kind() == Detector.Kind.ADVANCE ? STUCK_IN_ADVANCE_DS : STUCK_AT_LINE_DS)) {
            now = "stuck on";
        } else if (recentActuations > CHATTER_PER_SECOND * CHATTER_MEMORY_S) {
            now = "chattering";
        } else if (missedVehicles >= DEAD_AFTER_VEHICLES) {
            now = SILENT;
        }
        if (!now.isEmpty()) {
            fault = now;
            faultSeenDs = nowDs;
        } else if (nowDs - faultSeenDs >= RECOVERY_DS) {
            fault = "";
        }
    }

    /** Another sensor saw a vehicle that should pass over this loop. */
    void expectVehicle() {
        missedVehicles = Math.min(DEAD_AFTER_VEHICLES, missedVehicles + (occupied ? 0 : 1));
    }

    /** The sensor that announced those vehicles has turned out to be faulty itself. */
    void expectNothing() {
        missedVehicles = 0;
        fault = fault.equals(SILENT) ? "" : fault;
    }

    boolean isHealthy() {
        return fault.isEmpty();
    }

    Optional<Alarm> alarm() {
        return isHealthy()
                ? Optional.empty()
                : Optional.of(
                        new Alarm(detector.name(), fault + ": its lane is on recall while control runs on loops"));
    }

    boolean isOccupied() {
        return occupied;
    }

    boolean justEntered() {
        return occupied && changedDs == nowDs;
    }

    boolean justLeft() {
        return !occupied && changedDs == nowDs && nowDs > 0;
    }

    /** How long it has been occupied, or empty. */
    double unchangedForS() {
        return (double) (nowDs - changedDs) / Tenths.PER_SECOND;
    }
}
