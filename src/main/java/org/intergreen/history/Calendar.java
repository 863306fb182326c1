package org.intergreen.history;

import java.time.Instant;

/**
 * Dates a session's readings. Intervals come from the monotonic clock, so that a yellow is logged at its true length
 * whatever the calendar does; the calendar is followed only when it has stepped.
 */
final class Calendar {
    private static final long STEP_MS = 2000;

    /** A reading that was merely stamped late is not a step: the difference must last this long. */
    private static final long LASTING_DS = 20;

    private static final long AGREES = Long.MAX_VALUE;

    private long zeroMs;
    private long differsSinceDs = AGREES;

    /** The last session may have run ahead by less than a step, up to {@code loggedMs}. The log must not go back for that. */
    Calendar(long timeDs, Instant at, long loggedMs) {
        zeroMs = zeroOf(timeDs, at);
        long backMs = loggedMs - ms(timeDs);
        if (backMs > 0 && backMs <= STEP_MS) {
            zeroMs += backMs;
        }
    }

    /** True if the calendar has stepped, and is followed from now on. */
    boolean follow(long timeDs, Instant at) {
        long newZeroMs = zeroOf(timeDs, at);
        differsSinceDs = Math.abs(newZeroMs - zeroMs) > STEP_MS ? Math.min(differsSinceDs, timeDs) : AGREES;
        if (differsSinceDs == AGREES || timeDs - differsSinceDs < LASTING_DS) {
            return false;
        }
        zeroMs = newZeroMs;
        differsSinceDs = AGREES;
        return true;
    }

    long ms(long timeDs) {
        return zeroMs + timeDs * EventChunk.MS_PER_DS;
    }

    private static long zeroOf(long timeDs, Instant at) {
        return (Math.floorDiv(at.toEpochMilli(), EventChunk.MS_PER_DS) - timeDs) * EventChunk.MS_PER_DS;
    }
}
