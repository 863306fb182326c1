package org.intergreen.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.intergreen.profile.Profile;
import org.intergreen.profile.Profiles;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The commands that end by themselves, in the native executable. What an image lacks shows only when it is used, so each
 * runs in the C locale on paths that are not ASCII, and where it can, must say just what the JVM says.
 */
@EnabledIfSystemProperty(named = "intergreen.executable", matches = ".+", disabledReason = "needs a native executable")
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class NativeCommandsIT {
    private static final Path SCENARIOS = Path.of("hil-tests/scenarios");

    private record Outcome(int exit, String out, String err) {}

    @TempDir
    Path scratch;

    private Path folder;

    @BeforeEach
    void makeFolder() throws IOException {
        folder = Files.createDirectory(scratch.resolve("Grenåvej 東"));
    }

    @Test
    void everyCommandHasItsOptions() throws Exception {
        sameAsOnTheJvm(0, "--version");
        for (String name : Main.commandLine().getSubcommands().keySet()) {
            sameAsOnTheJvm(0, name, "--help");
        }
        sameAsOnTheJvm(2, "simulate", "x.sumocfg", "--link=pigeon");
    }

    @Test
    void checkReadsEveryEncodingJurisdictionAndProfile() throws Exception {
        String tee = Files.readString(site("tee")).replace("name: tee", "name: Grenåvej");
        Path file = folder.resolve("Grenåvej.yaml");
        for (String encoding : List.of("UTF-8", "UTF-16", "UTF-32BE", "windows-1252")) {
            Files.writeString(file, tee, Charset.forName(encoding));
            assertThat(sameAsOnTheJvm(0, "check", file).out()).contains("Grenåvej");
        }
        for (String jurisdiction : List.of("de", "dk", "uk", "us", "generic")) {
            Files.writeString(file, tee.replaceFirst("jurisdiction: .*", "jurisdiction: " + jurisdiction));
            assertThat(run("check", file)).isEqualTo(onTheJvm("check", file));
        }
        for (Profile profile : Profiles.all()) {
            String link = "cabinet:\n  link: {snmp: '127.0.0.1:1161', profile: " + profile.name() + "}";
            Files.writeString(file, tee.replace("\ncabinet:", "\n" + link));
            assertThat(run("check", file)).isEqualTo(onTheJvm("check", file));
        }
        sameAsOnTheJvm(0, "check", site("european"));
        sameAsOnTheJvm(2, "check", Files.writeString(file, "groups: [a\n  b: }"));
    }

    @Test
    void importReadsXmlAndSaysWhatIsWrongWithIt() throws Exception {
        Path config = scenario("european");
        assertThat(run("import", config, "-o", folder.resolve("native.yaml")).exit())
                .isZero();
        onTheJvm("import", config, "-o", folder.resolve("jvm.yaml"));
        assertThat(folder.resolve("native.yaml")).hasSameBinaryContentAs(folder.resolve("jvm.yaml"));

        for (String text : List.of(
                "<configuration><input></configuration>",
                "<?xml version='1.0' encoding='ISO-8859-15'?><configuration å:x='1'/>",
                "<configuration>å</configuration>")) {
            Files.writeString(config, text, StandardCharsets.ISO_8859_1);
            Object[] arguments = {"import", config, "-o", folder.resolve("none.yaml")};
            Outcome outcome = run(arguments);
            assertThat(outcome.exit()).as(outcome.err()).isEqualTo(2);
            assertThat(outcome.err()).contains(onTheJvm(arguments).err());
        }
    }

    @ParameterizedTest
    @CsvSource({
        "european, search, none, tracks",
        "european, mld, none, tracks",
        "european, fixed, modbus, loops",
        "tee, mld, ntcip, tracks",
        "overlap, search, pmpp, loops"
    })
    void simulateReportsAndItsRecordIsAudited(String name, String planner, String link, String sensors)
            throws Exception {
        Path out = folder.resolve("ud");
        Outcome outcome = run(
                "simulate",
                scenario(name),
                "--site=" + site(name),
                "--planner=" + planner,
                "--link=" + link,
                "--sensors=" + sensors,
                "--weight=stops=1",
                "--end=60",
                "--out=" + out);

        assertThat(outcome.exit()).as(outcome.err()).isZero();
        assertThat(outcome.err()).doesNotContain("Exception", "WARNING");
        assertThat(out.resolve("report.html")).content().contains("<svg").doesNotContain("NOT_FOUND");
        assertThat(out.resolve("summary.json")).content().contains("\"p99\"", "\"pedestrians\"");
        sameAsOnTheJvm(0, "audit", site(name), out.resolve("tls-states.xml"), "--json");
    }

    @Test
    void benchComparesControllers() throws Exception {
        Path out = folder.resolve("ud");
        Outcome outcome = run(
                "bench", scenario("tee"), "--controllers=search,actuated", "--seeds=1,2", "--end=40", "--out=" + out);

        assertThat(outcome.exit()).as(outcome.err()).isZero();
        assertThat(out.resolve("bench.json")).content().contains("\"ci95\"");
    }

    @Test
    void auditKnowsTimeZonesAndGzip() throws Exception {
        Path log = folder.resolve("hændelser.csv.gz");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(log))) {
            out.write("""
                    TimeStamp,DeviceId,EventId,Parameter
                    2026-03-29 01:59:40.3,1,1,2
                    2026-03-29 01:59:59.0,1,8,2
                    2026-03-29 03:00:00.0,1,10,2
                    """.getBytes(StandardCharsets.UTF_8));
        }
        sameAsOnTheJvm(0, "audit", site("tee"), log, "--zone=Europe/Copenhagen");
    }

    private static Path site(String name) {
        return SCENARIOS.resolve(name).resolve(name + ".site.yaml");
    }

    private Path scenario(String name) throws IOException {
        try (Stream<Path> files = Files.list(SCENARIOS.resolve(name))) {
            for (Path file : files.toList()) {
                Files.copy(file, folder.resolve(file.getFileName()));
            }
        }
        return folder.resolve(name + ".sumocfg");
    }

    private Outcome sameAsOnTheJvm(int exit, Object... arguments) throws Exception {
        Outcome outcome = run(arguments);
        assertThat(outcome).isEqualTo(onTheJvm(arguments));
        assertThat(outcome.exit()).as(outcome.toString()).isEqualTo(exit);
        return outcome;
    }

    private Outcome run(Object... arguments) throws Exception {
        try (Product product = new Product(scratch, Map.of("LC_ALL", "C"), words(arguments))) {
            String out = new String(product.process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            return new Outcome(product.process.waitFor(), out, product.errors());
        }
    }

    private static Outcome onTheJvm(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int exit = Main.run(new PrintWriter(out), new PrintWriter(err), words(arguments));
        return new Outcome(exit, out.toString(), err.toString());
    }

    private static String[] words(Object... arguments) {
        return Stream.of(arguments).map(String::valueOf).toArray(String[]::new);
    }
}
