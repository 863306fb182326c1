package org.intergreen.cli;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.intergreen.wire.serial.SerialLine;

/** Turns Ctrl-C and SIGTERM into a request, and holds up the JVM's exit until this is closed. */
final class StopSignal implements AutoCloseable {
    /** Handing a junction back waits for minimum greens and clearances. */
    static final Duration CLEAN_UP_LIMIT = Duration.ofSeconds(150);

    private final CompletableFuture<Boolean> received = new CompletableFuture<>();
    private final CompletableFuture<Boolean> closed = new CompletableFuture<>();

    StopSignal() {
        Runtime.getRuntime().addShutdownHook(new Thread(this::holdExit, "stop-signal"));
        SerialLine.keepOpenAtExit(this::holdExit);
    }

    /** Returns when the signal comes or the other thing happens. */
    void awaitOr(CompletableFuture<?> other) {
        CompletableFuture.anyOf(received, other).join();
    }

    boolean comesWithin(Duration limit) {
        return within(received, limit);
    }

    @Override
    public void close() {
        closed.complete(true);
    }

    private void holdExit() {
        received.complete(true);
        within(closed, CLEAN_UP_LIMIT);
    }

    private static boolean within(CompletableFuture<Boolean> event, Duration limit) {
        return event.copy()
                .completeOnTimeout(false, limit.toMillis(), TimeUnit.MILLISECONDS)
                .join();
    }
}
