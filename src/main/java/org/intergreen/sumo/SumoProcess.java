package org.intergreen.sumo;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.ConnectException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.intergreen.sumo.traci.TraciClient;
import org.intergreen.sumo.traci.TraciException;

/** The sumo program as a child process, which ends when this is closed or the JVM exits. */
final class SumoProcess implements AutoCloseable {
    private static final Duration CONNECT_LIMIT = Duration.ofMinutes(2);
    private static final Duration CONNECT_PAUSE = Duration.ofMillis(5);
    private static final Duration FINISH_LIMIT = Duration.ofMinutes(5);
    private static final Duration DYING_LIMIT = Duration.ofSeconds(5);
    private static final int QUOTED_LINES = 8;

    private final Process process;
    private final Path log;
    private final int port;
    private final Thread killer = new Thread(this::kill, "end-sumo");

    /** Starts it in a folder, where it keeps its log. */
    SumoProcess(String program, List<String> arguments, Path folder) throws IOException {
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        log = folder.resolve(SumoRun.LOG);
        List<String> command = new ArrayList<>(List.of(program, "--remote-port", Integer.toString(port)));
        command.addAll(arguments);
        try {
            process = new ProcessBuilder(command)
                    .directory(folder.toFile())
                    .redirectErrorStream(true)
                    .redirectOutput(log.toFile())
                    .start();
        } catch (IOException e) {
            throw new IOException(
                    "cannot start '" + program
                            + "'. Install SUMO (on Debian: apt install sumo) and put it on the PATH. " + e.getMessage(),
                    e);
        }
        try {
            Runtime.getRuntime().addShutdownHook(killer);
        } catch (IllegalStateException exiting) {
            kill();
            throw new IOException("interrupted", exiting);
        }
    }

    /** SUMO listens on every interface until its one client comes, so we come as soon as it listens. */
    TraciClient connect() throws IOException {
        long startNanos = System.nanoTime();
        while (true) {
            try {
                return TraciClient.connect(port);
            } catch (ConnectException e) {
                if (endsWithin(CONNECT_PAUSE) || System.nanoTime() - startNanos > CONNECT_LIMIT.toNanos()) {
                    throw e;
                }
            }
        }
    }

    /** Waits for SUMO to write its outputs and exit, after it was told to. */
    void awaitSuccess() throws IOException {
        if (!endsWithin(FINISH_LIMIT) || process.exitValue() != 0) {
            throw new IOException("it did not finish cleanly");
        }
    }

    /** Turns a broken conversation into what SUMO itself said about it. */
    UncheckedIOException explain(Path scenario, IOException cause) {
        boolean ended = !(cause instanceof TraciException) && endsWithin(DYING_LIMIT);
        String what = ended
                ? "SUMO stopped with exit code " + process.exitValue() + lastWords()
                : "the conversation with SUMO failed: " + cause.getMessage();
        return new UncheckedIOException(scenario + ": " + what, cause);
    }

    private String lastWords() {
        List<String> lines;
        try {
            lines = new String(Files.readAllBytes(log), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.isBlank())
                    .toList();
        } catch (IOException e) {
            return ", and its log cannot be read: " + e.getMessage();
        }
        List<String> errors = lines.stream()
                .dropWhile(line -> !line.startsWith("Error"))
                .limit(QUOTED_LINES)
                .toList();
        List<String> quoted =
                errors.isEmpty() ? lines.subList(Math.max(0, lines.size() - QUOTED_LINES), lines.size()) : errors;
        return quoted.isEmpty() ? "" : ". It said:\n  " + String.join("\n  ", quoted);
    }

    private boolean endsWithin(Duration limit) {
        try {
            return process.waitFor(limit.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            process.destroyForcibly().onExit().join();
            Thread.currentThread().interrupt();
            return true;
        }
    }

    private void kill() {
        process.destroyForcibly();
        endsWithin(DYING_LIMIT);
    }

    @Override
    public void close() {
        kill();
        try {
            Runtime.getRuntime().removeShutdownHook(killer);
        } catch (IllegalStateException exiting) {
            // The hook is running, and does no harm.
        }
    }
}
