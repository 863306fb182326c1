package org.intergreen.sumo.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** Finds scenarios for tests, and makes small ones. */
public final class Scenarios {
    private Scenarios() {}

    public static Path own(String name) {
        return Path.of("hil-tests", "scenarios", name, name + ".sumocfg").toAbsolutePath();
    }

    /** A third-party scenario. The test is skipped if it is absent. */
    public static Path shared(String name) {
        Path config = Path.of("..", "shared", "scenarios", name, name + ".sumocfg");
        assumeTrue(Files.exists(config), "the third-party scenario " + config + " is absent");
        return config;
    }

    public static Path ownFile(String name, String extension) {
        return own(name).resolveSibling(name + "." + extension);
    }

    /** One of our networks under another programme, each phase written as its duration, state and any attributes. */
    public static Path withProgramme(Path folder, String network, String... phases) {
        String lines = Arrays.stream(phases)
                .map(phase -> phase.replaceFirst("(\\S+) (\\S+)(.*)", "<phase duration='$1' state='$2'$3/>"))
                .collect(Collectors.joining("\n"));
        return withAdditional(
                folder, network, "<tlLogic id='centre' type='actuated' programID='test'>\n" + lines + "</tlLogic>");
    }

    public static Path withAdditional(Path folder, String network, String elements) {
        write(folder.resolve("test.add.xml"), "<additional>" + elements + "</additional>");
        return write(
                folder.resolve("test.sumocfg"),
                "<configuration><n v='" + ownFile(network, "net.xml") + "'/><a v='test.add.xml'/></configuration>");
    }

    /** Runs netgenerate or netconvert in the folder, and returns a configuration of the network that it builds. */
    public static Path build(Path folder, String commandLine) {
        List<String> command = new ArrayList<>(List.of(commandLine.split(" +")));
        command.addAll(List.of("--xml-validation", "never", "-o", "test.net.xml"));
        Path log = folder.resolve("build.log");
        try {
            Process process = new ProcessBuilder(command)
                    .directory(folder.toFile())
                    .redirectErrorStream(true)
                    .redirectOutput(log.toFile())
                    .start();
            assertThat(process.waitFor()).as(Files.readString(log)).isZero();
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(commandLine, e);
        }
        return write(folder.resolve("test.sumocfg"), "<configuration><n v='test.net.xml'/></configuration>");
    }

    public static Path write(Path file, String text) {
        try {
            return Files.writeString(file, text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
