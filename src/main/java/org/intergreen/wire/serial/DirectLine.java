package org.intergreen.wire.serial;

import java.io.ByteArrayOutputStream;
import java.time.Duration;
import java.util.function.LongSupplier;
import java.util.function.UnaryOperator;

/** See {@link SerialLine#answeredBy}. */
final class DirectLine implements SerialLine {
    private final UnaryOperator<byte[]> farEnd;
    private final LongSupplier clock;
    private final ByteArrayOutputStream answers = new ByteArrayOutputStream();
    private long waitedUntil = Long.MIN_VALUE;

    DirectLine(UnaryOperator<byte[]> farEnd, LongSupplier clock) {
        this.farEnd = farEnd;
        this.clock = clock;
    }

    @Override
    public synchronized void write(byte[] bytes) {
        answers.writeBytes(farEnd.apply(bytes.clone()));
    }

    @Override
    public synchronized byte[] read(Duration timeout) {
        byte[] bytes = answers.toByteArray();
        answers.reset();
        if (bytes.length == 0) {
            waitedUntil = nanoTime() + Math.max(0, timeout.toNanos());
        }
        return bytes;
    }

    @Override
    public synchronized long nanoTime() {
        return Math.max(clock.getAsLong(), waitedUntil);
    }

    @Override
    public String name() {
        return "a line in memory";
    }

    @Override
    public void close() {}
}
