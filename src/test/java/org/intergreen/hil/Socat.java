package org.intergreen.hil;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/** Two pseudo-terminals joined by a {@code socat} process. Ending it is what unplugging a USB adapter looks like. */
final class Socat implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofSeconds(60);

    final Path gatewayEnd;
    final Path cabinetEnd;
    private Process process;

    Socat(Path folder) throws IOException {
        gatewayEnd = folder.resolve("gateway-tty");
        cabinetEnd = folder.resolve("cabinet-tty");
        start();
    }

    void start() throws IOException {
        process = new ProcessBuilder("socat", "pty,raw,echo=0,link=" + gatewayEnd, "pty,raw,echo=0,link=" + cabinetEnd)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        await("socat's pseudo-terminals", () -> Files.exists(gatewayEnd) && Files.exists(cabinetEnd));
    }

    /** Waits in real time for something that only a broken computer would fail to do. */
    static void await(String what, BooleanSupplier done) {
        long endNanos = System.nanoTime() + PATIENCE.toNanos();
        while (!done.getAsBoolean()) {
            assertThat(endNanos - System.nanoTime()).as("time left for " + what).isPositive();
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(2));
        }
    }

    @Override
    public void close() throws IOException {
        // First, because a link that outlived its terminal could lead to somebody else's.
        Files.deleteIfExists(gatewayEnd);
        Files.deleteIfExists(cabinetEnd);
        process.destroyForcibly().onExit().join();
    }
}
