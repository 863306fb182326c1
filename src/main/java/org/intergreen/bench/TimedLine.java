package org.intergreen.bench;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.function.UnaryOperator;
import org.intergreen.wire.serial.LineSettings;
import org.intergreen.wire.serial.SerialLine;

/**
 * A serial line on simulated time. The cabinet acts on a request when its last byte has arrived, and the reply tells of
 * that moment when its own last byte has come back. Only the baton's job may use it.
 */
final class TimedLine implements SerialLine {
    private record Flight(long arrivesNanos, ByteBuffer bytes) {}

    /** One direction of the line. */
    private final class Wire {
        private final Queue<Flight> flights = new ArrayDeque<>();
        private long freeNanos;

        void send(long atNanos, byte[] bytes) {
            if (bytes.length > 0) {
                freeNanos = Math.max(freeNanos, atNanos)
                        + settings.wireTime(bytes.length).toNanos();
                flights.add(new Flight(freeNanos, ByteBuffer.wrap(bytes)));
            }
        }

        byte[] take() {
            ByteBuffer arrived = flights.remove().bytes();
            byte[] bytes = new byte[arrived.remaining()];
            arrived.get(bytes);
            return bytes;
        }

        long nextArrivalNanos() {
            return flights.isEmpty() ? Long.MAX_VALUE : flights.element().arrivesNanos();
        }
    }

    private final Baton baton;
    private final LineSettings settings;
    private final Duration turnaround;
    private final UnaryOperator<byte[]> cabinet;
    private final Wire out = new Wire();
    private final Wire back = new Wire();

    TimedLine(Baton baton, LineSettings settings, Duration turnaround, UnaryOperator<byte[]> cabinet) {
        this.baton = baton;
        this.settings = settings;
        this.turnaround = turnaround;
        this.cabinet = cabinet;
    }

    @Override
    public void write(byte[] bytes) {
        out.send(nanoTime(), bytes.clone());
    }

    @Override
    public byte[] read(Duration timeout) {
        long deadline = nanoTime() + timeout.toNanos();
        while (nanoTime() < Math.min(deadline, back.nextArrivalNanos())) {
            sleepUntil(Math.min(deadline, Math.min(out.nextArrivalNanos(), back.nextArrivalNanos())));
        }
        ByteArrayOutputStream arrived = new ByteArrayOutputStream();
        while (back.nextArrivalNanos() <= nanoTime()) {
            arrived.writeBytes(back.take());
        }
        return arrived.toByteArray();
    }

    /** Waits, while what is on its way still reaches the cabinet on time. */
    void sleepUntil(long nanos) {
        while (out.nextArrivalNanos() <= nanos) {
            baton.sleepUntil(out.nextArrivalNanos());
            back.send(nanoTime() + turnaround.toNanos(), cabinet.apply(out.take()));
        }
        baton.sleepUntil(nanos);
    }

    @Override
    public long nanoTime() {
        return baton.nowNanos();
    }

    @Override
    public String name() {
        return "the simulated line";
    }

    @Override
    public void close() {}
}
