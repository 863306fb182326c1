package org.intergreen.monitor;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.LongConsumer;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * What a monitor needs to run in real time, where calls take time and nothing is known about the past.
 *
 * @param clockMs monotonic, with the same zero as the {@code nowDs} of every call
 * @param latched the lamp fault that an earlier run stored, if any
 * @param pauseMs waits that many milliseconds, at most 150, so that a colour can end between two ticks
 */
public record Roadside(LongSupplier clockMs, @Nullable Violation latched, LongConsumer pauseMs) {

    public Roadside(LongSupplier clockMs, @Nullable Violation latched) {
        this(clockMs, latched, Roadside::park);
    }

    private static void park(long ms) {
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(ms));
    }
}
