package org.intergreen.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.intergreen.console.tuning.Settings;
import org.intergreen.gateway.ToyDelays;
import org.intergreen.runtime.Reading;
import org.intergreen.site.Colour;

/**
 * The packaged product's console in a process of its own, over a junction that the test commands. Each line of its input
 * is answered by one of output, and it ends with its input.
 */
final class PackagedConsole implements AutoCloseable {
    private static final Path APP = Path.of("target/quarkus-app");

    final URI page;
    final Path log;
    private final Process process;

    /** {@code pem} is nothing, or a certificate and its key. */
    PackagedConsole(Path folder, Path... pem) throws Exception {
        log = folder.resolve("log");
        List<String> classPath = new ArrayList<>();
        classPath.add(APP.resolve("quarkus/transformed-bytecode.jar").toString());
        Stream.of("quarkus", "app", "lib/boot", "lib/main").forEach(part -> classPath.add(APP.resolve(part) + "/*"));
        for (Class<?> type : List.of(PackagedConsole.class, org.assertj.core.api.Assertions.class)) {
            classPath.add(Path.of(type.getProtectionDomain()
                            .getCodeSource()
                            .getLocation()
                            .toURI())
                    .toString());
        }
        List<String> command = java(folder);
        command.addAll(List.of(
                "-Djava.util.logging.manager=org.jboss.logmanager.LogManager",
                "-cp",
                String.join(File.pathSeparator, classPath),
                PackagedConsole.class.getName(),
                folder.resolve("state").toString()));
        Stream.of(pem).forEach(file -> command.add(file.toString()));
        ProcessBuilder builder =
                new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.appendTo(log.toFile()));
        builder.environment().remove("JAVA_TOOL_OPTIONS");
        process = builder.start();
        page = URI.create(answer());
    }

    /** The start of a command line, for a JVM that keeps its temporary files in the folder. */
    static List<String> java(Path folder) {
        return new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                "-Djava.io.tmpdir=" + folder,
                "-Dintergreen.ortools=" + System.getProperty("intergreen.ortools")));
    }

    /** Runs the same ten minutes of traffic under the settings that the junction was last given. */
    long[] standingS() throws IOException {
        return Json.read(ask("drive"), long[].class);
    }

    /** What the junction has been told: its orders, and its settings. */
    String told() throws IOException {
        return ask("told");
    }

    /** As {@code kill -9}. */
    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }

    private String ask(String line) throws IOException {
        process.outputWriter(StandardCharsets.UTF_8).append(line).append('\n').flush();
        return answer();
    }

    private String answer() throws IOException {
        String line = process.inputReader(StandardCharsets.UTF_8).readLine();
        assertThat(line).as(Files.readString(log)).isNotNull();
        return line;
    }

    public static void main(String[] args) throws IOException {
        StubJunction junction = new StubJunction(3);
        boolean tls = args.length > 1;
        Console.Options options = new Console.Options(
                Path.of(args[0]), "127.0.0.1", 0, tls ? Path.of(args[1]) : null, tls ? Path.of(args[2]) : null, false);
        try (Console console = Console.open(junction, options)) {
            Reading reading = junction.reading(
                    1, 0, StubJunction.showing(Colour.GREEN, Colour.RED, Colour.RED), StubJunction.WELL);
            junction.listeners.forEach(listener -> listener.polled(reading));
            console.serve(page -> {
                System.out.println(page);
                new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8))
                        .lines()
                        .forEach(line -> System.out.println(
                                line.equals("drive")
                                        ? Json.write(
                                                ToyDelays.standingS(junction.site(), junction.settings, 1, 0.1, 600))
                                        : junction.orders + " " + Settings.of(junction.settings)));
            });
        }
        System.exit(0);
    }
}
