package org.intergreen.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Tells systemd that a service is ready, and feeds its watchdog for as long as the service's loop turns. It looks at that
 * loop's counter from a thread of its own, so the loop never waits for it. Outside systemd it does nothing.
 */
final class ServiceManager implements AutoCloseable {
    /**
     * Java 17 cannot write to a Unix datagram socket, so systemd-notify does. One shell, started once, runs it: after an
     * upgrade of the JDK beneath it a JVM may be unable to start any process, and would be killed by its watchdog.
     */
    private static final String RELAY = "while read -r message; do systemd-notify \"$message\"; done";

    /** So that one lost message, or a slow tick, does not end the service. */
    private static final int LOOKS_PER_TIMEOUT = 5;

    private final Map<String, String> environment;
    private final LongSupplier turns;
    private final PrintWriter log;
    private final ScheduledExecutorService thread = Executors.newSingleThreadScheduledExecutor(work -> {
        Thread daemon = new Thread(work, "service-manager");
        daemon.setDaemon(true);
        return daemon;
    });
    private volatile @Nullable Process relay;
    private long seenTurns;
    private boolean complained;

    ServiceManager(Map<String, String> environment, LongSupplier turns, PrintWriter log) {
        this.environment = environment;
        this.turns = turns;
        this.log = log;
    }

    /** Reports that the service is ready, and starts to watch {@code turns}. */
    static ServiceManager ready(LongSupplier turns, PrintWriter log) {
        ServiceManager manager = new ServiceManager(System.getenv(), turns, log);
        manager.start();
        return manager;
    }

    void start() {
        if (environment.getOrDefault("NOTIFY_SOCKET", "").isEmpty()) {
            return;
        }
        thread.execute(() -> send("READY=1"));
        String timeoutMicros = environment.getOrDefault("WATCHDOG_USEC", "");
        if (timeoutMicros.matches("[1-9]\\d{3,14}")) {
            long every = Long.parseLong(timeoutMicros) / LOOKS_PER_TIMEOUT;
            var unused = thread.scheduleWithFixedDelay(this::look, 0, every, TimeUnit.MICROSECONDS);
        }
    }

    @Override
    public void close() {
        thread.shutdownNow();
        Process running = relay;
        if (running != null) {
            running.destroy();
        }
    }

    private void look() {
        long now = turns.getAsLong();
        if (now != seenTurns) {
            seenTurns = now;
            send("WATCHDOG=1");
        }
    }

    synchronized void send(String message) {
        try {
            Process running = relay;
            if (running == null || !running.isAlive()) {
                ProcessBuilder shell = new ProcessBuilder("/bin/sh", "-c", RELAY)
                        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                        .redirectError(ProcessBuilder.Redirect.INHERIT);
                shell.environment().putAll(environment);
                running = shell.start();
                relay = running;
            }
            running.getOutputStream().write((message + "\n").getBytes(StandardCharsets.US_ASCII));
            running.getOutputStream().flush();
            complained = false;
        } catch (IOException e) {
            if (!complained && !thread.isShutdown()) {
                log.println("Cannot notify systemd: " + e.getMessage());
            }
            complained = true;
        }
    }
}
