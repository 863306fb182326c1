package org.intergreen.console;

import java.time.Instant;
import java.util.concurrent.TimeUnit;

/** The calendar, which may step, and a clock for ages and time-outs, which does not. */
public interface Clocks {
    Clocks SYSTEM = new Clocks() {
        @Override
        public Instant now() {
            return Instant.now();
        }

        @Override
        public long monotonicMs() {
            return TimeUnit.NANOSECONDS.toMillis(System.nanoTime());
        }
    };

    Instant now();

    long monotonicMs();
}
