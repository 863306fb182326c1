package org.intergreen.console.live;

import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.intergreen.console.ApiException;
import org.intergreen.console.Clocks;

/** Sends the live view to everyone who watches. Each event is serialised once, and nothing is queued for the slow. */
public final class Viewers {
    static final int MAX_VIEWERS = 64;
    static final long DROPPED_AFTER_MS = 10_000;
    private static final int RETRY_AFTER_S = 10;
    private static final byte[] END = event("end", "{\"reason\":\"the session has ended\"}");

    /** One viewer's connection. No call waits. */
    interface Line {
        /** Whether earlier events have yet to leave. */
        boolean backedUp();

        void send(byte[] event);

        void end();

        void drop();
    }

    private record Viewer(BooleanSupplier stillValid, AtomicLong sentMs) {}

    private final Supplier<String> json;
    private final Clocks clocks;
    private final Map<Line, Viewer> viewers = new ConcurrentHashMap<>();
    private final AtomicLong dropped = new AtomicLong();

    public Viewers(Supplier<String> json, Clocks clocks) {
        this.json = json;
        this.clocks = clocks;
    }

    synchronized void add(Line line, BooleanSupplier stillValid) {
        if (viewers.size() >= MAX_VIEWERS) {
            throw ApiException.busy(
                    MAX_VIEWERS + " viewers are watching already: ask for /api/v1/live instead", RETRY_AFTER_S);
        }
        viewers.put(line, new Viewer(stillValid, new AtomicLong(clocks.monotonicMs())));
    }

    void remove(Line line) {
        viewers.remove(line);
    }

    int count() {
        return viewers.size();
    }

    long dropped() {
        return dropped.get();
    }

    /** Belongs to one thread. */
    public void publish() {
        if (viewers.isEmpty()) {
            return;
        }
        byte[] event = event("live", json.get());
        viewers.forEach((line, viewer) -> {
            try {
                serve(line, viewer, event);
            } catch (IllegalStateException closedMeanwhile) {
                remove(line);
            }
        });
    }

    private void serve(Line line, Viewer viewer, byte[] event) {
        if (!viewer.stillValid().getAsBoolean()) {
            remove(line);
            line.send(END);
            line.end();
        } else if (!line.backedUp()) {
            line.send(event);
            viewer.sentMs().set(clocks.monotonicMs());
        } else if (clocks.monotonicMs() - viewer.sentMs().get() >= DROPPED_AFTER_MS) {
            remove(line);
            dropped.incrementAndGet();
            line.drop();
        }
    }

    private static byte[] event(String name, String data) {
        return ("event: " + name + "\ndata: " + data + "\n\n").getBytes(StandardCharsets.UTF_8);
    }
}
