package org.intergreen.cabinet.ntcip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.intergreen.wire.NtcipObject.*;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.intergreen.cabinet.CabinetException;
import org.intergreen.cabinet.CabinetStatus;
import org.intergreen.cabinet.PhaseCabinet;
import org.intergreen.cabinet.PhaseCommand;
import org.intergreen.cabinet.link.Cabinets;
import org.intergreen.cabinet.link.SnmpLinks;
import org.intergreen.cabinet.snmp.Instance;
import org.intergreen.cabinet.snmp.SnmpClient;
import org.intergreen.profile.NtcipProfile;
import org.intergreen.profile.Profiles;
import org.intergreen.site.BadInputException;
import org.intergreen.site.Colour;
import org.intergreen.site.Connection;
import org.intergreen.site.Credentials;
import org.intergreen.site.Edits;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The driver against an agent that we did not write, over UDP on loopback. */
class NetSnmpTest {
    private static final Duration PATIENT = Duration.ofSeconds(20);
    private static NetSnmp agent;

    private final List<String> trace = new ArrayList<>();

    @BeforeAll
    static void start(@TempDir Path folder) throws Exception {
        Programmed controller = new Programmed(Wired.EIGHT_PHASE);
        controller.show(Set.of(2), Set.of(5));
        controller.put(PHASE_STATUS_GROUP_PHASE_NEXTS, 1, 32).put(VEHICLE_DETECTOR_STATUS_GROUP_ACTIVE, 3, 128);
        agent = new NetSnmp(controller, folder);
    }

    @AfterAll
    static void stop() throws InterruptedException {
        if (agent != null) {
            agent.close();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"v1", "v2c", "sha-aes", "md5-des", "sha256-aes", "sha512-aes256", "sha-aes256"})
    void itIsReadAndCommanded(String login) throws Exception {
        Credentials credentials = login.startsWith("v")
                ? new Credentials(login, NetSnmp.COMMUNITY, "", "", "", "", "")
                : user(login, NetSnmp.AUTH, NetSnmp.PRIVACY);
        Instance hold = Instance.of(PHASE_CONTROL_GROUP_HOLD, 1);
        try (PhaseCabinet cabinet = open(credentials, PATIENT);
                SnmpClient witness = SnmpLinks.open(
                        connection(credentials),
                        (NtcipProfile) Profiles.load(Profiles.GENERIC_V02),
                        Cabinets.Options.REAL_TIME.withTimeout(PATIENT))) {
            CabinetStatus status = verified(cabinet);
            assertThat(status.objection()).isEmpty();
            assertThat(status.lamps().subList(0, 5))
                    .containsExactly(Colour.RED, Colour.GREEN, Colour.RED, Colour.RED, Colour.YELLOW);
            assertThat(status.nextPhases()).containsExactly(6);
            assertThat(status.detectors()).containsOnlyOnce(true).element(23).isEqualTo(true);

            cabinet.command(Wired.HOLD_MAIN);
            assertThat(witness.get(List.of(hold)).integer(hold)).isEqualTo(34);
            cabinet.command(PhaseCommand.RELEASE);
            assertThat(witness.get(List.of(hold)).integer(hold)).isZero();
        }
        assertThat(trace).isNotEmpty().noneMatch(line -> line.contains("s3cret") || line.contains("passw0rd"));
    }

    @Test
    void aWrongUserOrPasswordIsNamedButNotShown() {
        try (PhaseCabinet stranger = open(user("md5-aes", NetSnmp.AUTH, NetSnmp.PRIVACY), PATIENT);
                PhaseCabinet forgetful = open(user("sha-aes", "another-word", NetSnmp.PRIVACY), PATIENT)) {
            assertThatThrownBy(stranger::read).hasMessageEndingWith("does not know the user");
            assertThatThrownBy(forgetful::read).hasMessageEndingWith("refuses the authentication password or protocol");
        }
        assertThatThrownBy(() -> open(user("sha-aes", "short", NetSnmp.PRIVACY), PATIENT))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("at least 8");
    }

    @Test
    void aVersion3RestartIsSurvivedAndNoticedWhetherItsBootsGoUpOrBack() throws Exception {
        try (PhaseCabinet cabinet = open(user("sha-aes", NetSnmp.AUTH, NetSnmp.PRIVACY), Duration.ofMillis(500))) {
            assertThat(verified(cabinet).alarms()).isEmpty();
            agent.restart(true);
            assertThat(verified(cabinet).alarms()).contains("the controller restarted");
            agent.restart(false);
            assertThat(verified(cabinet).objection()).isEmpty();
        }
    }

    @Test
    void aControllerThatIsAbsentAtFirstIsReadWhenItAppears() throws Exception {
        agent.close();
        try (PhaseCabinet cabinet = open(new Credentials("", NetSnmp.COMMUNITY, "", "", "", "", ""), PATIENT)) {
            try {
                assertThatThrownBy(cabinet::read).hasMessageContainingAll(agent.address(), "nothing listens");
            } finally {
                agent.restart(true);
            }
            assertThat(verified(cabinet).objection()).isEmpty();
        }
    }

    private static CabinetStatus verified(PhaseCabinet cabinet) throws CabinetException {
        for (int failures = 0; ; ) {
            try {
                CabinetStatus status = cabinet.read();
                if (!status.objection().equals(NtcipCabinet.STILL_READING)) {
                    return status;
                }
            } catch (CabinetException e) {
                if (++failures > 10) {
                    throw e;
                }
            }
        }
    }

    private static Credentials user(String name, String auth, String privacy) {
        String[] protocols = name.split("-", -1);
        return new Credentials("v3", "", name, protocols[0], auth, protocols[1], privacy);
    }

    private static Connection connection(Credentials credentials) {
        return Edits.withCredentials(Connection.of(Connection.Protocol.SNMP, agent.address()), credentials);
    }

    private PhaseCabinet open(Credentials credentials, Duration timeout) {
        return (PhaseCabinet) Cabinets.open(
                Wired.EIGHT_PHASE,
                connection(credentials),
                Cabinets.Options.REAL_TIME.withTimeout(timeout).withTrace((event, text) -> trace.add(text)));
    }
}
