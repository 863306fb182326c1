package org.intergreen.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.intergreen.cli.Product.monitorIs;
import static org.intergreen.cli.Product.until;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.InetAddress;
import java.net.URI;
import java.net.http.HttpClient;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.intergreen.console.ApiClient;
import org.intergreen.console.web.SelfSigned;
import org.intergreen.site.Connection;
import org.intergreen.site.Credentials;
import org.intergreen.site.Installation;
import org.intergreen.site.file.SiteFile;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The native executable at both ends of every kind of link, and behind every route of the console. */
@EnabledIfSystemProperty(named = "intergreen.executable", matches = ".+", disabledReason = "needs a native executable")
@Timeout(value = 240, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class NativeServiceIT {
    private static final String PASSWORD = "en lang sætning";
    private static final Map<String, String> ENVIRONMENT = Map.of("LC_ALL", "C", "TZ", "America/Denver");

    @TempDir
    Path scratch;

    private final Deque<AutoCloseable> started = new ArrayDeque<>();
    private Path folder;

    @BeforeEach
    void makeFolder() throws IOException {
        folder = Files.createDirectory(scratch.resolve("Grenåvej"));
    }

    @AfterEach
    void endWhatIsLeft() throws Exception {
        for (AutoCloseable each : started) {
            each.close();
        }
    }

    @ParameterizedTest
    @CsvSource({"v1,,", "v2c,,", "v3,sha,aes", "v3,sha256,aes256", "v3,sha512,aes", "v3,md5,des"})
    void probeReadsTheEmulator(String version, String authentication, String privacy) throws Exception {
        List<String> login = authentication == null ? List.of() : user(authentication, privacy);
        String address = emulate("tee", with(login, "--snmp=0"));
        Path draft = folder.resolve("udkast.yaml");

        Product probe = start(with(
                login, "probe", "--snmp=" + address, "--snmp-version=" + version, "--timeout=3000", "-o=" + draft));

        assertThat(probe.process.waitFor()).as(probe.errors()).isZero();
        assertThat(SiteFile.read(draft).phases()).hasSize(3);
    }

    @ParameterizedTest
    @CsvSource({"tee, SNMP, mld", "tee, PMPP, search", "european, MODBUS, mld"})
    void runControlsACabinetAndHandsItBackOnASignal(String name, Connection.Protocol protocol, String planner)
            throws Exception {
        Connection link;
        if (protocol == Connection.Protocol.SNMP) {
            Credentials user = new Credentials("v3", "", "ann", "sha256", PASSWORD, "aes", PASSWORD);
            link = new Connection(protocol, emulate(name, with(user("sha256", "aes"), "--snmp=0")), "", 0, 0, user);
        } else {
            cable(scratch.resolve("near"), scratch.resolve("far"));
            emulate(name, List.of("--serial=" + scratch.resolve("far"), "--protocol=" + protocol));
            link = Connection.of(protocol, scratch.resolve("near").toString());
        }
        Path site = Files.writeString(
                folder.resolve("kryds.yaml"),
                SiteFile.format(SiteFile.read(site(name)).withInstallation(new Installation(link, "", null, "", ""))));
        Product run = start(List.of("run", "--port=0", "--site=" + site, "--state=" + folder.resolve("state")));
        ApiClient console = new ApiClient(run.page()).enter("ann", PASSWORD);
        console.send("PUT", "settings", "{'revision':1,'settings':{'planner':'" + planner + "'}}")
                .ok();
        while (!console.get("modes/cabinet").ok().get("allowed").asBoolean()) {
            Thread.sleep(200);
        }
        console.send("POST", "mode", "{'mode':'cabinet','confirm':true}").ok();
        until(console, monitorIs("CONTROLLING"));
        long cycles = console.get("live").ok().at("/health/cycles").asLong();
        JsonNode live = until(console, now -> now.at("/health/cycles").asLong() > cycles + 3);
        assertThat(live.get("planner").asText()).isEqualTo(planner);
        assertThat(live.at("/health/planner/level").asText()).as("%s", live).isNotEqualTo("FAIL");

        ProcessHandle monitor = run.children(" monitor ").get(0);
        run.process.toHandle().destroy();
        run.process.waitFor();

        assertThat(monitor.isAlive()).isFalse();
        assertThat(folder.resolve("state/monitor/monitor.log")).content().endsWith("handed the junction back\n");
        assertThat(run.errors()).doesNotContain("Exception", "WARNING");
        assertThat(run.temporary).isEmptyDirectory();
        maintain("--site=" + site, "--state=" + folder.resolve("state"));
    }

    private void maintain(String site, String state) throws Exception {
        Path backup = folder.resolve("kopi.zip");
        for (List<String> arguments : List.of(
                List.of("backup", site, state, "-o=" + backup),
                List.of("support-bundle", site, state, "-o=" + folder.resolve("støtte.zip")),
                List.of("reset-password", state, "ann"),
                List.of("restore", site, state, backup.toString()))) {
            Product command = start(arguments);
            assertThat(command.process.waitFor()).as(command.errors()).isZero();
        }
    }

    @Test
    void theDemoAnswersEveryRouteOverTls() throws Exception {
        SelfSigned.keptIn(folder, "localhost", InetAddress.getLoopbackAddress());
        Path certificate = folder.resolve("certificate.pem");
        HttpClient.Builder tls = HttpClient.newBuilder().sslContext(ApiClient.trusting(certificate));
        Product demo = start(List.of(
                "demo",
                "--port=0",
                "--state=" + folder,
                "--certificate=" + certificate,
                "--key=" + folder.resolve("key.pem")));
        URI page = demo.page();
        ApiClient console = new ApiClient(page, tls).enter("", "");
        until(console, now -> now.at("/cycle/timeS").asDouble() > 3);
        assertThat(console.get("schedule").ok().get("zone").asText()).isEqualTo("America/Denver");

        SoftAssertions softly = new SoftAssertions();
        for (String change : List.of(
                "PUT settings {'revision':1,'settings':{'planner':'search','weights':{'stops':2}}}",
                "POST settings/rollback {'revision':2,'to':1}",
                "PUT presets/peak {'settings':{'planner':'fixed'}}",
                "POST presets/peak/apply {'revision':3}",
                "PUT schedule {'version':0,'enabled':false,'zone':'Europe/Copenhagen',"
                        + "'entries':[{'days':['monday'],'time':'06:30','preset':'peak'}]}",
                "POST accounts {'name':'bo','role':'viewer','password':'" + PASSWORD + "'}",
                "PUT accounts/bo {'role':'operator'}",
                "POST tokens {'name':'prometheus','role':'viewer'}",
                "POST drills {'order':'" + console.get("drills").ok().get(0).asText() + "'}")) {
            String[] part = change.split(" ", 3);
            ApiClient.Reply reply = console.send(part[0], part[1], part[2]);
            softly.assertThat(reply.status()).as(change + reply.body()).isBetween(200, 204);
        }
        List<String> routes = new ArrayList<>(
                List.of("/", "health", "health/live", "openapi", "modes/shadow", "history/events.csv?zone=Asia/Tokyo"));
        console.get("openapi?format=json").ok().get("paths").properties().stream()
                .filter(path -> path.getValue().has("get") && !path.getKey().matches(".*(\\{.*|/events|/ready)"))
                .forEach(path -> routes.add(path.getKey()));
        for (String route : routes) {
            ApiClient.Reply reply = console.get(route);
            softly.assertThat(reply.status()).as(route + reply.body()).isEqualTo(200);
            softly.assertThat(reply.body()).as(route).isNotEmpty().doesNotStartWith("{}");
        }
        softly.assertThat(routes).hasSizeGreaterThan(25);
        softly.assertThat(console.get("metrics").body()).contains("intergreen_decision_seconds_bucket");
        softly.assertThat(console.send("PUT", "settings", "{'x':1}").body()).contains("there is no field x");
        softly.assertAll();
        console.send("POST", "drills", "{'order':'clear'}").ok();
        try (Stream<String> events = console.lines("events").body()) {
            assertThat(events.anyMatch(line -> line.contains("\"lamps\""))).isTrue();
        }
        new ApiClient(page, tls).logIn("bo", PASSWORD);
        assertThat(preview(console).get("result").size()).isPositive();

        Product.signal("INT", demo.process.toHandle());
        demo.process.waitFor();
        assertThat(demo.errors()).doesNotContain("Exception", "WARNING");
    }

    /** It is refused until enough traffic has been seen. */
    private static JsonNode preview(ApiClient console) throws Exception {
        ApiClient.Reply reply;
        do {
            Thread.sleep(1000);
            reply = console.send("POST", "previews?minutes=1", "{'planner':'search'}");
        } while (reply.status() == 409);
        JsonNode preview = reply.ok();
        while (preview.get("state").asText().equalsIgnoreCase("running")) {
            Thread.sleep(200);
            preview = console.get("previews/" + preview.get("id").asText()).ok();
        }
        return preview;
    }

    private static List<String> user(String authentication, String privacy) {
        return List.of(
                "--user=ann",
                "--auth-protocol=" + authentication,
                "--auth-password=" + PASSWORD,
                "--priv-protocol=" + privacy,
                "--priv-password=" + PASSWORD);
    }

    private static List<String> with(List<String> options, String... first) {
        return Stream.concat(Stream.of(first), options.stream()).toList();
    }

    private static Path site(String name) {
        return Path.of("hil-tests/scenarios", name, name + ".site.yaml");
    }

    /** Returns where it listens. */
    private String emulate(String name, List<String> options) throws IOException {
        String line = start(with(options, "emulate", "--site=" + site(name))).line();
        return line.substring(line.lastIndexOf(' ') + 1);
    }

    private void cable(Path near, Path far) throws Exception {
        Process socat = new ProcessBuilder("socat", "pty,rawer,link=" + near, "pty,rawer,link=" + far).start();
        started.push(socat::destroy);
        while (!Files.exists(near) || !Files.exists(far)) {
            Thread.sleep(10);
        }
    }

    private Product start(List<String> arguments) throws IOException {
        Product product = new Product(scratch, ENVIRONMENT, arguments.toArray(String[]::new));
        started.push(product);
        return product;
    }
}
