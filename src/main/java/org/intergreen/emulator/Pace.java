package org.intergreen.emulator;

import java.util.function.LongSupplier;

/** Spaces ticks a tenth of a second apart. After a long stall it carries on from there rather than racing to catch up. */
final class Pace {
    private static final long TICK_NANOS = 100_000_000;
    private static final long MOST_LAG_NANOS = 3 * TICK_NANOS;

    private final LongSupplier clockNanos;
    private long dueNanos;

    Pace(LongSupplier clockNanos) {
        this.clockNanos = clockNanos;
        dueNanos = clockNanos.getAsLong();
    }

    /** How long to wait for the next tick. Call it once for each. */
    long nanosToNextTick() {
        long nowNanos = clockNanos.getAsLong();
        dueNanos += TICK_NANOS;
        if (nowNanos - dueNanos > MOST_LAG_NANOS) {
            dueNanos = nowNanos;
        }
        return Math.max(0, dueNanos - nowNanos);
    }
}
