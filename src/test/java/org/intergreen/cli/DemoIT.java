package org.intergreen.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The packaged demo as a child process, with a temporary directory of its own. */
@Timeout(value = 180, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class DemoIT {
    private static final int POLL_MS = 100;

    @TempDir
    Path temporary;

    @TempDir
    Path scratch;

    private final HttpClient http = HttpClient.newHttpClient();
    private Process demo;
    private URI page;

    @AfterEach
    void endWhatIsLeft() {
        demo.descendants().forEach(ProcessHandle::destroyForcibly);
        demo.destroyForcibly();
    }

    @Test
    void itServesAJunctionUnderControlAndSigtermLeavesNothingBehind() throws Exception {
        ProcessHandle sumo = startServing();
        JsonNode live = json("live");
        while (!live.at("/monitor/mode").asText().equals("CONTROLLING")
                || live.at("/cycle/tracks").isEmpty()) {
            Thread.sleep(POLL_MS);
            live = json("live");
        }
        assertThat(live.at("/link/up").asBoolean()).isTrue();
        assertThat(live.at("/lamps/history"))
                .hasSameSizeAs(json("site").get("groups"))
                .hasSize(12);
        HttpResponse<String> index = get("");
        assertThat(index.body()).contains("main.js");
        assertThat(index.headers().firstValue("Content-Security-Policy").orElseThrow())
                .startsWith("default-src 'none'");

        demo.toHandle().destroy();
        assertThat(demo.waitFor()).isEqualTo(143);
        assertStoppedQuietly(sumo);
    }

    @Test
    void ctrlCWhichAlsoReachesSumoIsNoFailure() throws Exception {
        ProcessHandle sumo = startServing();
        new ProcessBuilder("sh", "-c", "kill -INT " + sumo.pid() + " " + demo.pid())
                .start()
                .waitFor();
        assertThat(demo.waitFor()).isEqualTo(130);
        assertStoppedQuietly(sumo);
    }

    @Test
    void whenSumoDiesItSaysSoAndExitsAndTheStateFolderStays() throws Exception {
        Path routes =
                Files.createDirectories(scratch.resolve("my state/eight-phase")).resolve("eight-phase.rou.xml");
        Files.writeString(routes, "<routes/>");
        startServing("--state", scratch.resolve("my state").toString()).destroyForcibly();
        assertThat(demo.waitFor()).isEqualTo(2);
        assertThat(errors()).contains("SUMO stopped", "Released the controller.", "differs from the built-in file");
        assertThat(routes).hasContent("<routes/>");
        assertThat(routes.resolveSibling("eight-phase.site.yaml")).isNotEmptyFile();
        assertThat(temporary).isEmptyDirectory();
    }

    @Test
    void aBusyPortIsBadInput() throws Exception {
        try (ServerSocket busy = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            start(busy.getLocalPort());
            assertThat(demo.waitFor()).isEqualTo(2);
            assertThat(errors()).hasLineCount(1).contains("127.0.0.1:" + busy.getLocalPort(), "--port");
        }
        assertThat(temporary).isEmptyDirectory();
    }

    private void assertStoppedQuietly(ProcessHandle sumo) throws IOException {
        assertThat(errors()).hasLineCount(2).endsWith("Released the controller.\n");
        assertThat(demo.inputReader(StandardCharsets.UTF_8).readLine()).isNull();
        assertThat(sumo.isAlive()).isFalse();
        assertThat(temporary).isEmptyDirectory();
    }

    /** Returns its SUMO. */
    private ProcessHandle startServing(String... options) throws IOException {
        start(0, options);
        String address = demo.inputReader(StandardCharsets.UTF_8).readLine();
        assertThat(address).as(errors()).matches("http://127\\.0\\.0\\.1:[1-9]\\d*/");
        page = URI.create(address);
        return demo.children().findFirst().orElseThrow();
    }

    private void start(int port, String... options) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                // A build that runs in the background would hand down an ignored SIGINT.
                "env",
                "--default-signal=INT",
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Djava.io.tmpdir=" + temporary,
                "-Dintergreen.ortools=" + System.getProperty("intergreen.ortools"),
                "-jar",
                "target/quarkus-app/quarkus-run.jar",
                "demo",
                "--port=" + port));
        command.addAll(List.of(options));
        ProcessBuilder builder = new ProcessBuilder(command)
                .redirectError(scratch.resolve("errors").toFile());
        builder.environment().remove("JAVA_TOOL_OPTIONS");
        demo = builder.start();
    }

    private String errors() throws IOException {
        return Files.readString(scratch.resolve("errors"));
    }

    private JsonNode json(String route) throws Exception {
        return new ObjectMapper().readTree(get("api/v1/" + route).body());
    }

    private HttpResponse<String> get(String path) throws Exception {
        HttpResponse<String> response =
                http.send(HttpRequest.newBuilder(page.resolve(path)).build(), HttpResponse.BodyHandlers.ofString());
        assertThat(response.statusCode()).isEqualTo(200);
        return response;
    }
}
