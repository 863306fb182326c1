package org.intergreen.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.intergreen.cli.Product.monitorIs;
import static org.intergreen.cli.Product.until;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.intergreen.console.ApiClient;
import org.intergreen.emulator.LiveCabinet;
import org.intergreen.site.Connection;
import org.intergreen.site.Installation;
import org.intergreen.site.Site;
import org.intergreen.site.file.SiteFile;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** {@code run} and its monitor as real processes, with an emulator in the test's process as the real cabinet. */
@Timeout(value = 240, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class RunIT {
    private static final String PASSWORD = "a long pass phrase";

    @TempDir
    Path scratch;

    private final List<AutoCloseable> started = new ArrayList<>();
    private Connection link;
    private Site site;
    private Path siteFile;
    private Path trace;

    @BeforeEach
    void install() throws IOException {
        link = Connection.of(Connection.Protocol.SNMP, Product.freeUdpAddress());
        site = SiteFile.read(Path.of("hil-tests/scenarios/tee/tee.site.yaml"))
                .withInstallation(new Installation(link, "", null, "", ""));
        siteFile = Files.writeString(scratch.resolve("site.yaml"), SiteFile.format(site));
        trace = scratch.resolve("trace.csv");
    }

    @AfterEach
    void endWhatIsLeft() throws Exception {
        for (AutoCloseable each : started) {
            each.close();
        }
    }

    @Test
    void nothingIsWrittenToTheRealCabinetInShadowOrHilAndASecondGatewayIsRefused() throws Exception {
        LiveCabinet cabinet = cabinet();
        ApiClient console = new ApiClient(run("state").page()).enter("ann", PASSWORD);
        JsonNode live = until(console, now -> now.at("/cycle/timeS").asDouble() > 5);
        assertThat(live.get("mode").asText()).isEqualTo("SHADOW");

        for (String state : List.of("state", "other state")) {
            Product second = run(state);
            assertThat(second.process.waitFor()).isEqualTo(2);
            assertThat(second.errors().lines()).last().asString().contains("another gateway");
        }

        switchTo(console, "hil");
        until(
                console,
                monitorIs("CONTROLLING").and(now -> now.at("/cycle/timeS").asDouble() > 3));
        assertThat(console.send("POST", "mode", "{'mode':'cabinet','confirm':true}")
                        .body())
                .contains("go to shadow first");
        switchTo(console, "shadow");
        until(console, now -> now.at("/cycle/timeS").asDouble() > 1);
        assertThat(traced("read")).isGreaterThan(20);
        assertThat(traced("write")).isZero();

        switchTo(console, "cabinet");
        until(
                console,
                monitorIs("CONTROLLING").and(now -> now.at("/cycle/timeS").asDouble() > 2));
        cabinet.close();
        assertThat(traced("write")).isPositive();
    }

    @Test
    void itResumesControlAfterAKillOfEitherProcessAndWaitsForACabinetThatIsOffline() throws Exception {
        LiveCabinet cabinet = cabinet();
        Product first = run("state");
        ApiClient console = new ApiClient(first.page()).enter("ann", PASSWORD);
        until(console, now -> now.hasNonNull("cycle"));
        switchTo(console, "cabinet");
        long session = until(console, monitorIs("CONTROLLING")).get("session").asLong();

        first.children(" monitor ").get(0).destroyForcibly();
        long next = until(
                        console,
                        monitorIs("CONTROLLING").and(now -> now.get("session").asLong() != session))
                .get("session")
                .asLong();
        assertThat(first.errors()).contains("Starting another");

        ProcessHandle monitor = first.children(" monitor ").get(0);
        first.process.destroyForcibly().waitFor();
        Product second = run("state");
        console = new ApiClient(second.page()).logIn("ann", PASSWORD);
        assertThat(until(console, monitorIs("CONTROLLING")).get("session").asLong())
                .isEqualTo(next);
        second.process.toHandle().destroy();
        second.process.waitFor();
        assertThat(monitor.info().command()).isEmpty();
        assertThat(scratch.resolve("state/monitor/monitor.log"))
                .content()
                .contains("lost the gateway")
                .endsWith("handed the junction back\n");

        cabinet.close();
        Product third = run("state");
        console = new ApiClient(third.page()).logIn("ann", PASSWORD);
        JsonNode offline = until(console, now -> now.at("/link/failedReads").asLong() > 0);
        assertThat(offline.get("mode").asText()).isEqualTo("CABINET");
        assertThat(offline.at("/health/link/detail").asText()).contains(link.address());
        cabinet();
        until(console, monitorIs("CONTROLLING"));
        assertThat(third.errors()).contains(link.address());
    }

    @Test
    @DisabledIfSystemProperty(
            named = "intergreen.executable",
            matches = ".+",
            disabledReason = "needs a JVM's log of classes")
    void theMonitorsProcessLoadsNeitherTheSolverNorHttp() throws Exception {
        Path classes = scratch.resolve("classes.log");
        cabinet();
        Product monitor = new Product(
                scratch,
                Map.of("JDK_JAVA_OPTIONS", "-Xlog:class+load:file=" + classes),
                "monitor",
                "--site=" + siteFile,
                "--state=" + scratch.resolve("state"));
        started.add(monitor);
        ApiClient console = new ApiClient(run("state", "--external-monitor").page()).enter("ann", PASSWORD);
        until(console, now -> now.hasNonNull("cycle"));
        switchTo(console, "cabinet");
        until(console, monitorIs("CONTROLLING"));
        monitor.process.toHandle().destroy();
        monitor.process.waitFor();

        List<String> loaded = Files.readAllLines(classes).stream()
                .map(line -> line.split(" ", 3)[1])
                .toList();
        assertThat(loaded).contains("org.intergreen.monitor.Monitor", "org.snmp4j.PDU");
        assertThat(
                        loaded.stream()
                                .filter(
                                        name -> name.matches(
                                                "(com\\.google\\.ortools|io\\.(vertx|netty)|jakarta\\.ws|org\\.sqlite|java\\.net\\.http)\\..*")))
                .isEmpty();
        until(console, now -> now.at("/health/monitor/level").asText().equals("FAIL"));
    }

    private static void switchTo(ApiClient console, String mode) throws IOException, InterruptedException {
        console.send("POST", "mode", "{'mode':'" + mode + "','confirm':true}").ok();
        until(console, now -> now.get("mode").asText().equalsIgnoreCase(mode) && !now.hasNonNull("switchingTo"));
    }

    private long traced(String kind) throws IOException {
        return Files.readAllLines(trace).stream()
                .filter(line -> line.contains("," + kind + ","))
                .count();
    }

    private LiveCabinet cabinet() throws IOException {
        LiveCabinet cabinet =
                LiveCabinet.start(new LiveCabinet.Setup(site, null, link, null, scratch, null, trace, false));
        started.add(cabinet);
        return cabinet;
    }

    private Product run(String state, String... options) throws IOException {
        List<String> arguments =
                new ArrayList<>(List.of("run", "--port=0", "--site=" + siteFile, "--state=" + scratch.resolve(state)));
        arguments.addAll(List.of(options));
        Product product = new Product(scratch, arguments.toArray(String[]::new));
        started.add(product);
        return product;
    }
}
