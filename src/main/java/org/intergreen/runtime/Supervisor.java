package org.intergreen.runtime;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.intergreen.monitord.Message;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a monitor running where no service manager does. One that outlived an earlier gateway is taken over as it is,
 * so the junction notices nothing.
 */
final class Supervisor implements AutoCloseable {
    private static final long LOOK_EVERY_MS = 250;
    private static final long WHILE_STARTING_MS = 10;
    private static final long FIRST_PAUSE_MS = 1000;
    private static final long LONGEST_PAUSE_MS = 30_000;
    private static final long HUNG_AFTER_MS = 13_000;

    /** A gateway that was itself paused wakes to a long silence, with the monitor's reports still unread. */
    static final int SILENT_LOOKS = 8;

    /** Covers a slow computer's start, and the longest hand-back. */
    private static final long PATIENCE_MS = 135_000;

    private static final int BAD_INPUT = 2;

    private final List<String> command;
    private final MonitorClient client;
    private final PrintWriter log;
    private final Thread thread = VitalThread.of("supervisor", this::watch);
    private final CompletableFuture<Boolean> started = new CompletableFuture<>();
    private volatile @Nullable Process child;
    private volatile @Nullable ProcessHandle monitor;
    private long pauseMs = FIRST_PAUSE_MS;
    private int silentLooks;

    Supervisor(List<String> command, MonitorClient client, PrintWriter log) {
        this.command = command;
        this.client = client;
        this.log = log;
    }

    /** Completes with true when the first monitor answers, or false if it refuses to run; it has then said why. */
    CompletableFuture<Boolean> start() {
        thread.start();
        return started;
    }

    /** Asks the monitor to hand the junction back and end, and waits for that. */
    @Override
    public void close() {
        thread.interrupt();
        try {
            thread.join();
            ProcessHandle running = monitor;
            if (running != null) {
                end(running);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void watch() {
        try {
            // A monitor may be running already.
            client.awaitFirstTry(LOOK_EVERY_MS);
            while (true) {
                look();
                Thread.sleep(started.isDone() ? LOOK_EVERY_MS : WHILE_STARTING_MS);
            }
        } catch (InterruptedException e) {
            started.complete(false);
        }
    }

    void look() throws InterruptedException {
        Message.Welcome welcome = client.welcome();
        ProcessHandle known = monitor;
        if (welcome != null && (known == null || known.pid() != welcome.pid())) {
            known = ProcessHandle.of(welcome.pid()).orElse(null);
            monitor = known;
        }
        boolean silent = client.silentMs() > (welcome != null ? HUNG_AFTER_MS : PATIENCE_MS) && client.isConnected();
        silentLooks = silent ? silentLooks + 1 : 0;
        if (known == null || !isRunning(known)) {
            restart();
        } else if (welcome != null && !client.fits(welcome)) {
            log.println("The monitor that was running has another site file or version. Replacing it.");
            end(known);
        } else if (silentLooks >= SILENT_LOOKS) {
            silentLooks = 0;
            log.println("The monitor has hung. Ending it.");
            known.destroyForcibly();
            await(known);
        } else if (client.problem().isEmpty()) {
            pauseMs = FIRST_PAUSE_MS;
            started.complete(true);
        }
    }

    private void restart() throws InterruptedException {
        Process last = child;
        if (last != null) {
            int exit = last.waitFor();
            if (!started.isDone() && exit == BAD_INPUT) {
                throw new InterruptedException("the monitor refused to run");
            }
            // Ctrl-C reaches the monitor too, and maybe first.
            Thread.sleep(pauseMs);
            pauseMs = Math.min(2 * pauseMs, LONGEST_PAUSE_MS);
            log.println("The monitor ended with status " + exit + ". Starting another.");
        }
        try {
            Process process = new ProcessBuilder(command)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start();
            child = process;
            monitor = process.toHandle();
        } catch (IOException e) {
            log.println("Cannot start the monitor: " + e.getMessage());
            if (!started.isDone()) {
                throw new InterruptedException("the monitor cannot be started");
            }
        }
    }

    private void end(ProcessHandle process) throws InterruptedException {
        process.destroy();
        if (!await(process)) {
            process.destroyForcibly();
        }
    }

    private boolean await(ProcessHandle process) throws InterruptedException {
        long dueNanos = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(PATIENCE_MS);
        while (isRunning(process) && System.nanoTime() - dueNanos < 0) {
            Thread.sleep(LOOK_EVERY_MS / 5);
        }
        return !isRunning(process);
    }

    /** An orphan that has ended is listed without its command until it is reaped. So, briefly, is a new child. */
    private boolean isRunning(ProcessHandle process) {
        Process own = child;
        if (own != null && own.toHandle().equals(process)) {
            return own.isAlive();
        }
        return process.isAlive() && process.info().command().isPresent();
    }
}
