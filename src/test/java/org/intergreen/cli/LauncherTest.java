package org.intergreen.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs a copy of ./intergreen with stand-ins for Java, Maven and apt, on a path that has nothing else. */
class LauncherTest {
    private record Run(int exit, String out, String err) {}

    @TempDir
    Path folder;

    private Path checkout;
    private Path bin;

    @BeforeEach
    void layOutACheckout() throws IOException {
        checkout = folder.resolve("my checkout");
        bin = Files.createDirectory(folder.resolve("bin"));
        Files.createDirectories(checkout.resolve("scripts"));
        Files.writeString(Files.createDirectories(checkout.resolve("src/main")).resolve("A.java"), "");
        Files.copy(Path.of("scripts/common.sh"), checkout.resolve("scripts/common.sh"));
        Files.copy(Path.of("intergreen"), checkout.resolve("intergreen"));
        for (String tool : List.of(
                "bash", "dirname", "readlink", "flock", "find", "sort", "sha256sum", "rm", "mkdir", "tail", "env")) {
            Path real = Stream.of("/usr/bin", "/bin")
                    .map(dir -> Path.of(dir, tool))
                    .filter(Files::exists)
                    .findFirst()
                    .orElseThrow();
            standIn(tool, "exec " + real + " \"$@\"");
        }
        standIn("java", "printf '%s\\n' \"$LC_ALL\" \"$@\"; exit 7");
        standIn(
                "mvn",
                "echo noise; echo build >>builds; mkdir -p target/quarkus-app target/ortools/ortools-linux-test; : >target/quarkus-app/quarkus-run.jar");
    }

    @Test
    void argumentsAndTheExitCodePassThroughAndOnlyTheProductWritesToStandardOutput() throws Exception {
        Run run = finish(start("check", "a b.yaml"));

        Path target = checkout.toRealPath().resolve("target");
        assertThat(run.exit()).isEqualTo(7);
        assertThat(run.out().lines())
                .containsExactly(
                        "C.UTF-8",
                        "-Dintergreen.ortools=" + target.resolve("ortools/ortools-linux-test"),
                        "-jar",
                        target.resolve("quarkus-app/quarkus-run.jar").toString(),
                        "check",
                        "a b.yaml");
        assertThat(run.err()).contains("building");
    }

    @Test
    void startsAtTheSameTimeBuildOnceAndARemovedSourceBuildsAgain() throws Exception {
        for (Process process : List.of(start("check"), start("check"), start("check"))) {
            assertThat(finish(process).exit()).isEqualTo(7);
        }
        assertThat(Files.readAllLines(checkout.resolve("builds"))).hasSize(1);

        Files.delete(checkout.resolve("src/main/A.java"));
        finish(start("check"));

        assertThat(Files.readAllLines(checkout.resolve("builds"))).hasSize(2);
    }

    @Test
    void aFailedBuildShowsItsLogAndNeverRunsTheOldProduct() throws Exception {
        finish(start("check"));
        Files.writeString(checkout.resolve("src/main/A.java"), "broken");
        standIn("mvn", "echo cannot compile; exit 1");

        for (int attempt = 0; attempt < 2; attempt++) {
            Run run = finish(start("check"));

            assertThat(run.exit()).isEqualTo(2);
            assertThat(run.err()).contains("cannot compile", "the build failed");
        }
    }

    @Test
    void aMissingPackageIsAnnouncedAndInstalledOnlyForCommandsThatNeedIt() throws Exception {
        standIn("sudo", "exec \"$@\"");
        standIn("apt-get", "echo \"apt-get $*\"");

        assertThat(finish(start("check")).err()).doesNotContain("apt-get");
        assertThat(finish(start("demo", "--help")).err()).doesNotContain("apt-get");
        assertThat(finish(start("demo")).err())
                .containsSubsequence("installing missing Debian packages", "apt-get", "install", "sumo");
    }

    @Test
    void withoutAptTheMissingPackageIsNamed() throws Exception {
        Run run = finish(start("simulate"));

        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains("missing: sumo", "no apt-get");
    }

    private void standIn(String name, String script) throws IOException {
        assertThat(Files.writeString(bin.resolve(name), "#!/bin/sh\n" + script + "\n")
                        .toFile()
                        .setExecutable(true))
                .isTrue();
    }

    private Process start(String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(bin.resolve("bash").toString(), "my checkout/intergreen"));
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
        builder.environment().clear();
        builder.environment().put("PATH", bin.toString());
        return builder.start();
    }

    private static Run finish(Process process) throws IOException, InterruptedException {
        String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        String err = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
        return new Run(process.waitFor(), out, err);
    }
}
