package org.intergreen.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.intergreen.console.ApiClient;

/**
 * One command of the packaged product, in a process of its own. The property {@code intergreen.executable} names a
 * native or installed one to run instead. Closing kills what is left of it.
 */
public final class Product implements AutoCloseable {
    private static final int POLL_MS = 100;

    public final Process process;

    /** Its {@code java.io.tmpdir}. */
    public final Path temporary;

    private final Path errors;
    private final Set<ProcessHandle> family = new HashSet<>();

    public Product(Path scratch, String... arguments) throws IOException {
        this(scratch, Map.of(), arguments);
    }

    public Product(Path scratch, Map<String, String> environment, String... arguments) throws IOException {
        temporary = Files.createTempDirectory(scratch, "tmp");
        errors = Files.createTempFile(scratch, arguments[0], ".err");
        // A build that runs in the background would hand down an ignored SIGINT.
        List<String> command = new ArrayList<>(List.of("env", "--default-signal=INT"));
        String executable = System.getProperty("intergreen.executable", "");
        command.add(
                executable.isEmpty()
                        ? Path.of(System.getProperty("java.home"), "bin", "java")
                                .toString()
                        : executable);
        command.add("-Djava.io.tmpdir=" + temporary);
        command.add("-Dintergreen.ortools=" + System.getProperty("intergreen.ortools"));
        if (executable.isEmpty()) {
            command.addAll(List.of("-XX:+UseSerialGC", "-jar", "target/quarkus-app/quarkus-run.jar"));
        }
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command).redirectError(errors.toFile());
        builder.environment().remove("JAVA_TOOL_OPTIONS");
        builder.environment().putAll(environment);
        process = builder.start();
    }

    public static String freeUdpAddress() throws IOException {
        try (DatagramSocket free = new DatagramSocket(0, InetAddress.getLoopbackAddress())) {
            return "127.0.0.1:" + free.getLocalPort();
        }
    }

    public static void signal(String name, ProcessHandle... processes) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of("sh", "-c", "kill -" + name + " \"$@\"", "kill"));
        for (ProcessHandle each : processes) {
            command.add(Long.toString(each.pid()));
        }
        new ProcessBuilder(command).start().waitFor();
    }

    /** Waits until the live view is as wanted, and returns it. */
    public static JsonNode until(ApiClient console, Predicate<JsonNode> wanted)
            throws IOException, InterruptedException {
        JsonNode live = console.get("live").ok();
        while (!wanted.test(live)) {
            Thread.sleep(POLL_MS);
            live = console.get("live").ok();
        }
        return live;
    }

    public static Predicate<JsonNode> monitorIs(String mode) {
        return live -> live.at("/monitor/mode").asText().equals(mode)
                && live.at("/ageS").asDouble() < 1;
    }

    /** The next line of its output. */
    public String line() throws IOException {
        String line = process.inputReader(StandardCharsets.UTF_8).readLine();
        assertThat(line).as(errors()).isNotNull();
        process.descendants().forEach(family::add);
        return line;
    }

    /** Waits for the console's address. */
    public URI page() throws IOException {
        return URI.create(line());
    }

    /** Its children whose command line has this word. */
    public List<ProcessHandle> children(String word) {
        process.descendants().forEach(family::add);
        return process.children()
                .filter(child -> child.info().commandLine().orElse("").contains(word))
                .toList();
    }

    public String errors() throws IOException {
        return Files.readString(errors);
    }

    @Override
    public void close() {
        process.descendants().forEach(family::add);
        process.destroyForcibly().onExit().join();
        family.forEach(ProcessHandle::destroyForcibly);
    }
}
