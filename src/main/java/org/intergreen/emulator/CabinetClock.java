package org.intergreen.emulator;

import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import java.util.function.LongUnaryOperator;

/** A cabinet's time, and what a moment of it is as a time of day. */
record CabinetClock(LongSupplier monotonicMs, LongUnaryOperator toEpochMs) {
    /** The computer's own monotonic clock, so that other processes can compare their times with the record's. */
    static CabinetClock real() {
        LongSupplier monotonicMs = () -> TimeUnit.NANOSECONDS.toMillis(System.nanoTime());
        return new CabinetClock(monotonicMs, atMs -> System.currentTimeMillis() - monotonicMs.getAsLong() + atMs);
    }

    /** Its zero is now. */
    static CabinetClock simulated(LongSupplier elapsedMs) {
        long startMs = System.currentTimeMillis();
        return new CabinetClock(elapsedMs, atMs -> startMs + atMs);
    }
}
