package org.intergreen.monitor;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.intergreen.cli.Product;
import org.intergreen.console.ApiClient;
import org.intergreen.site.Connection;
import org.intergreen.site.Connection.Protocol;
import org.intergreen.site.Installation;
import org.intergreen.site.Site;
import org.intergreen.site.file.SiteFile;

/** A junction of real processes in real time: {@code emulate} with SUMO, a wire, and {@code run} with its monitor. */
final class FaultRig implements AutoCloseable {
    private static final String PASSWORD = "a long pass phrase";

    /** Longer than the longest healthy spell and start-up together. */
    private static final long PATIENCE_MS = 480_000;

    /** A row of the trace that sets everything to 0, the pattern last, and is not refused. */
    private static final Pattern RELEASE =
            Pattern.compile("\\d+,(\\d+),write,SET (\\S+=0 )+systemPatternControl\\S*=0,");

    final Site site;
    final Protocol protocol;
    final Path state;
    Product gateway;
    ProcessHandle monitor;

    private final Path folder;
    private final List<Product> products = new ArrayList<>();
    private final Product emulator;
    private Process socat;
    private ApiClient console;

    /** The state folder is on a small disk of its own. */
    FaultRig(String scenario, Protocol protocol, Path folder, Path state) throws Exception {
        this.protocol = protocol;
        this.folder = Files.createDirectories(folder);
        this.state = state;
        String files = "hil-tests/scenarios/" + scenario + "/" + scenario;
        site = SiteFile.read(Path.of(files + ".site.yaml"));
        String tracks = Product.freeUdpAddress();
        List<String> emulate = new ArrayList<>(List.of(
                "emulate",
                files + ".sumocfg",
                "--site=" + files + ".site.yaml",
                "--tracks=" + tracks,
                "--record=" + folder.resolve("record.csv")));
        String address = protocol == Protocol.SNMP
                ? Product.freeUdpAddress()
                : folder.resolve("gateway-end").toString();
        if (protocol != Protocol.MODBUS) {
            emulate.add("--trace=" + folder.resolve("trace.csv"));
        }
        if (protocol == Protocol.SNMP) {
            emulate.add("--snmp=" + address);
        } else {
            plug();
            emulate.addAll(List.of("--serial=" + folder.resolve("cabinet-end"), "--protocol=" + protocol, "--paced"));
        }
        emulator = start(emulate.toArray(String[]::new));
        emulator.line();
        clear();
        Installation installation = new Installation(Connection.of(protocol, address), tracks, null, "", "");
        Files.writeString(folder.resolve("site.yaml"), SiteFile.format(site.withInstallation(installation)));
    }

    void goLive() throws Exception {
        gateway = startRun();
        console = new ApiClient(gateway.page()).enter("ann", PASSWORD);
        findMonitor();
        while (console.send("POST", "mode", "{'mode':'cabinet','confirm':true}").status() >= 300) {
            Thread.sleep(1000);
        }
    }

    void restartGateway() throws IOException {
        gateway = startRun();
        console = new ApiClient(gateway.page()).logIn("ann", PASSWORD);
    }

    /** Kills the monitor, and returns when the gateway's next one is reporting. */
    void killMonitor() throws Exception {
        long session = console.get("live").ok().get("session").asLong();
        monitor.destroyForcibly();
        until(live -> live.get("session").asLong() != session);
        findMonitor();
    }

    void order(String text) throws IOException {
        emulator.process
                .outputWriter(StandardCharsets.UTF_8)
                .append(text)
                .append('\n')
                .flush();
        for (String answer = emulator.line(); !answer.equals("ok"); answer = emulator.line()) {
            assertThat(answer).doesNotStartWith("error");
        }
    }

    /** Mends everything. Under signal-group control the cabinet's own monitor stays out, or it would hide ours. */
    void clear() throws IOException {
        order("clear");
        order(protocol == Protocol.MODBUS ? "no-monitor" : "reset-monitor");
    }

    void cutLink(long forMs) throws Exception {
        if (protocol == Protocol.SNMP) {
            order("cut-link");
            Thread.sleep(forMs);
            order("clear cut-link");
        } else {
            socat.destroy();
            socat.waitFor();
            Thread.sleep(forMs);
            plug();
        }
    }

    void reset() throws IOException {
        console.send("POST", "fault/reset", "{}").ok();
    }

    /** Waits for the monitor to be in this mode, and fails if a fault latches on the way to any other. */
    JsonNode await(MonitorState.Mode mode) throws Exception {
        JsonNode live = until(Product.monitorIs(mode.name()).or(Product.monitorIs("FAILED")));
        assertThat(live.at("/monitor/mode").asText())
                .as("%s", live.get("monitor"))
                .isEqualTo(mode.name());
        return live;
    }

    /**
     * When each fallback began, in epoch milliseconds. For a controller that is when a release reached the emulator. The
     * fixed-time plan has no mark on the wire, so there it is the monitor's log line, which follows a write and a read.
     */
    LongStream fallbacksMs() throws IOException {
        if (protocol == Protocol.MODBUS) {
            return Files.readAllLines(state.resolve("monitor/monitor.log")).stream()
                    .filter(line -> line.matches("\\S+ monitor: fallback.*"))
                    .mapToLong(line ->
                            Instant.parse(line.substring(0, line.indexOf(' '))).toEpochMilli());
        }
        return Files.readAllLines(folder.resolve("trace.csv")).stream()
                .map(RELEASE::matcher)
                .filter(Matcher::lookingAt)
                .mapToLong(row -> Long.parseLong(row.group(1)));
    }

    StreetRecord record() throws IOException {
        return new StreetRecord(site, folder.resolve("record.csv"));
    }

    @Override
    public String toString() {
        return folder.getFileName() + " (" + site.name() + ", "
                + protocol.name().toLowerCase(Locale.ROOT) + ")";
    }

    @Override
    public void close() {
        products.forEach(Product::close);
        if (socat != null) {
            socat.destroy();
        }
    }

    JsonNode until(Predicate<JsonNode> wanted) throws Exception {
        long limitMs = System.currentTimeMillis() + PATIENCE_MS;
        JsonNode live = console.get("live").ok();
        while (!wanted.test(live)) {
            assertThat(System.currentTimeMillis())
                    .as("still %s", live.get("monitor"))
                    .isLessThan(limitMs);
            Thread.sleep(500);
            live = console.get("live").ok();
        }
        return live;
    }

    private void findMonitor() {
        monitor = gateway.children(" monitor ").get(0);
    }

    private Product startRun() throws IOException {
        return start("run", "--port=0", "--site=" + folder.resolve("site.yaml"), "--state=" + state);
    }

    private Product start(String... arguments) throws IOException {
        products.add(new Product(folder, arguments));
        return products.get(products.size() - 1);
    }

    private void plug() throws IOException {
        String end = "pty,raw,echo=0,link=";
        socat = new ProcessBuilder("socat", end + folder.resolve("gateway-end"), end + folder.resolve("cabinet-end"))
                .start();
    }
}
