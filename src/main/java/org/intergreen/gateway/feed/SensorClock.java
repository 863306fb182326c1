package org.intergreen.gateway.feed;

import java.util.Optional;
import org.intergreen.gateway.feed.FeedState.Drop;

/**
 * Judges one sensor's time stamps without a shared clock. The lag of a frame is our time less its stamp, and the least
 * lag seen is taken to be that of a frame with no delay.
 */
final class SensorClock {
    private static final int LATE_MS = 1000;

    /** The least lag is let rise by this share of the time, since the sensor's clock may run slower than ours. */
    private static final double DRIFT = 0.002;

    /** Short enough that a sensor sending once a second is back with its third frame. */
    private static final int NEW_CLOCK_AFTER_MS = 1500;

    private static final int JITTER_MS = 400;

    /** Refused frames in a row whose stamps keep pace with our clock, as a backlog's or a stuck sender's do not. */
    private record Run(long sinceMs, long lagMs, long lastStampMs) {}

    private long stampMs = -1;
    private long acceptedMs;
    private double leastLagMs = Double.POSITIVE_INFINITY;
    private Optional<Run> run = Optional.empty();

    boolean isLatest(long frameMs) {
        return frameMs == stampMs;
    }

    /** Takes the stamp of a frame that arrives now, or says why not. */
    Optional<Drop> judge(long nowMs, long frameMs) {
        long lagMs = nowMs - frameMs;
        double undelayedMs = leastLagMs + DRIFT * (nowMs - acceptedMs);
        if (frameMs > stampMs && lagMs - undelayedMs <= LATE_MS) {
            leastLagMs = Math.min(undelayedMs, (double) lagMs);
        } else if (provesANewClock(nowMs, frameMs)) {
            leastLagMs = (double) lagMs;
        } else {
            return Optional.of(frameMs > stampMs ? Drop.LATE : Drop.OUT_OF_ORDER);
        }
        stampMs = frameMs;
        acceptedMs = nowMs;
        run = Optional.empty();
        return Optional.empty();
    }

    /** When the last accepted frame was measured, on our clock. */
    double measuredMs() {
        return stampMs + leastLagMs;
    }

    private boolean provesANewClock(long nowMs, long frameMs) {
        long lagMs = nowMs - frameMs;
        Run next = run.filter(old -> frameMs >= old.lastStampMs() && Math.abs(lagMs - old.lagMs()) <= JITTER_MS)
                .map(old -> new Run(old.sinceMs(), old.lagMs(), frameMs))
                .orElse(new Run(nowMs, lagMs, frameMs));
        run = Optional.of(next);
        return nowMs - next.sinceMs() >= NEW_CLOCK_AFTER_MS;
    }
}
