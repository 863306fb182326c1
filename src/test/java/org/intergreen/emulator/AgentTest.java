package org.intergreen.emulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.intergreen.site.Connection;
import org.intergreen.site.Credentials;
import org.intergreen.site.Edits;
import org.intergreen.site.Site;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The agent as Net-SNMP's tools see it. "asc" stands for the controller's node, with numbers from the standard. */
class AgentTest {
    private static final Connection ANY_PORT = Connection.of(Connection.Protocol.SNMP, "127.0.0.1:0");

    private final Site site = RingSites.eightPhase(2, 6);
    private final List<Boolean> inputs =
            new ArrayList<>(Collections.nCopies(site.detectors().size(), false));
    private EmulatedCabinet cabinet;

    @TempDir
    Path netSnmpFiles;

    @BeforeEach
    void listen() throws IOException {
        cabinet = cabinet(ANY_PORT);
    }

    @AfterEach
    void close() {
        cabinet.close();
    }

    @ParameterizedTest
    @ValueSource(strings = {"snmpwalk -v1", "snmpwalk -v2c", "snmpbulkwalk -v2c"})
    void aWalkShowsTheProgrammingAndTheStatus(String tool) throws Exception {
        inputs.set(RingSites.detector(site, "D8"), true);
        inputs.set(RingSites.detector(site, "B4"), true);
        cabinet.tick(1, inputs);
        assertThat(run(tool, "asc").lines().map(String::strip))
                .contains(
                        "asc.1.1.0 16",
                        "asc.1.2.1.2.2 7",
                        "asc.1.2.1.4.6 5",
                        "asc.1.2.1.8.6 40",
                        "asc.1.2.1.21.2 65",
                        "asc.1.2.1.22.5 2",
                        "asc.1.2.1.22.16 0",
                        "asc.1.2.1.23.1 \"05 06 \"",
                        "asc.1.4.1.2.1 255",
                        "asc.1.4.1.8.1 162",
                        "asc.1.4.1.9.1 8",
                        "asc.1.5.1.7.2 0",
                        "asc.2.4.1.2.2 128",
                        "asc.3.3.0 5",
                        "asc.3.6.0 2",
                        "asc.4.10.0 254",
                        "asc.7.3.1.3.1.2 \"05 06 07 08 \"");
    }

    @ParameterizedTest
    @ValueSource(strings = {"-v1", "-v2c"})
    void setsSteerTheControllerAndForceOffClearsItself(String version) throws Exception {
        cabinet.tick(200, inputs);
        run("snmpset " + version, "asc.1.5.1.5.1 i 34 asc.1.5.1.6.1 i 136");
        cabinet.tick(201, inputs);
        assertThat(values("asc.1.4.1.3.1 asc.1.4.1.11.1 asc.1.5.1.5.1 asc.1.5.1.6.1"))
                .isEqualTo("34 136 0 136");
    }

    @Test
    void onlyAControlWriteFeedsTheBackupTimerWhichAlsoEndsACommandedFlash() throws Exception {
        run("snmpset -v1", "asc.1.5.1.4.1 i 34 asc.4.14.0 i 255");
        cabinet.tick(49, inputs);
        run("snmpset -v1", "asc.1.2.1.6.2 i 30");
        String holdPatternControlAndFlash = "asc.1.5.1.4.1 asc.4.14.0 asc.3.5.0 asc.3.6.0";
        assertThat(values(holdPatternControlAndFlash)).isEqualTo("34 255 2 3");
        cabinet.tick(50, inputs);
        assertThat(values(holdPatternControlAndFlash)).isEqualTo("0 0 4 2");
    }

    @ParameterizedTest
    @CsvSource({
        "-v2c, asc.1.4.1.4.1 i 1,    notWritable",
        "-v1,  asc.1.4.1.4.1 i 1,    noSuchName",
        "-v2c, asc.1.5.1.2.1 i 256,  wrongValue",
        "-v2c, asc.1.5.1.2.1 i -1,   wrongValue",
        "-v1,  asc.1.5.1.2.1 i 256,  badValue",
        "-v2c, asc.1.2.1.8.2 i 29,   wrongValue",
        "-v2c, asc.1.5.1.2.1 s text, wrongType",
        "-v1,  asc.1.5.1.2.1 s text, badValue",
        "-v2c, asc.1.5.1.2.3 i 1,    noCreation|notWritable",
        "-v1,  asc.1.5.1.2.3 i 1,    noSuchName"
    })
    void aBadSetNamesItsErrorAndChangesNothing(String version, String bad, String error) throws Exception {
        assertThat(run("snmpset " + version, "asc.1.5.1.4.1 i 34 " + bad))
                .containsPattern(error)
                .contains("Failed object: " + bad.substring(0, bad.indexOf(' ')));
        assertThat(values("asc.1.5.1.4.1")).isEqualTo("0");
    }

    @Test
    void onlyItsOwnCommunityIsAnswered() throws Exception {
        cabinet.close();
        cabinet = cabinet(Edits.withCredentials(ANY_PORT, new Credentials("", "cabinet", "", "", "", "", "")));
        assertThat(run("snmpget -v2c -t 0.3", "asc.1.1.0")).contains("Timeout");
        assertThat(run("snmpget -v2c -c cabinet", "asc.1.1.0")).contains("asc.1.1.0 16");
    }

    @Test
    void aBusyPortIsNamedAndClosingFreesItAndEndsTheThread() throws Exception {
        Connection taken = cabinet.connection();
        assertThatIOException().isThrownBy(() -> cabinet(taken)).withMessageContaining(taken.address());
        cabinet.close();

        var before = Thread.getAllStackTraces().keySet();
        cabinet = cabinet(taken);
        assertThat(values("asc.1.1.0")).isEqualTo("16");
        cabinet.close();
        assertThat(Thread.getAllStackTraces().keySet())
                .filteredOn(thread -> !thread.getName().startsWith("process reaper"))
                .isSubsetOf(before);
    }

    private EmulatedCabinet cabinet(Connection listen) throws IOException {
        return EmulatedCabinet.lockstep(site, listen, (Path) null);
    }

    private String values(String oids) throws Exception {
        return String.join(" ", run("snmpget -v1 -Ov", oids).lines().toList());
    }

    private String run(String tool, String arguments) throws Exception {
        return Tools.netSnmp(tool, cabinet.connection().address(), arguments, netSnmpFiles);
    }
}
