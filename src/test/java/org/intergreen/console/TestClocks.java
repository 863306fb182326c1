package org.intergreen.console;

import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;

/** Clocks that move only when told. */
public final class TestClocks implements Clocks {
    private Instant now = Instant.parse("2026-01-05T12:00:00Z");
    private long monotonicMs = 1234;

    public void pass(Duration time) {
        now = now.plus(time);
        monotonicMs += time.toMillis();
    }

    /** Steps the calendar alone. */
    public void set(String time) {
        now = OffsetDateTime.parse(time).toInstant();
    }

    @Override
    public Instant now() {
        return now;
    }

    @Override
    public long monotonicMs() {
        return monotonicMs;
    }
}
