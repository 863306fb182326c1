package org.intergreen.monitor;

import static org.intergreen.monitor.Violation.MS_PER_DS;

import org.jspecify.annotations.Nullable;

/** The monitor's time, which never goes back. In lockstep it is the caller's tick, and calls take none. */
final class Clock {
    private final @Nullable Roadside roadside;
    private long tickDs;
    private long ms;

    Clock(@Nullable Roadside roadside) {
        this.roadside = roadside;
    }

    boolean realTime() {
        return roadside != null;
    }

    /** Takes the caller's tick, and returns the latest so far. */
    long tick(long nowDs) {
        tickDs = Math.max(tickDs, nowDs);
        return tickDs;
    }

    long tickDs() {
        return tickDs;
    }

    long nowMs() {
        ms = Math.max(ms, tickDs * MS_PER_DS);
        if (roadside != null) {
            ms = Math.max(ms, roadside.clockMs().getAsLong());
        }
        return ms;
    }

    /** May return early, so read the clock afterwards. */
    void pauseUntil(long untilMs) {
        long waitMs = untilMs - nowMs();
        if (roadside != null && waitMs > 0) {
            roadside.pauseMs().accept(waitMs);
        }
    }
}
