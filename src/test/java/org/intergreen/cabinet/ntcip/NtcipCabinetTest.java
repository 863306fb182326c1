package org.intergreen.cabinet.ntcip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.intergreen.wire.NtcipObject.*;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.assertj.core.api.ThrowableAssertAlternative;
import org.intergreen.cabinet.CabinetException;
import org.intergreen.cabinet.CabinetStatus;
import org.intergreen.cabinet.PhaseCommand;
import org.intergreen.cabinet.ntcip.SnmpTarget.Version;
import org.intergreen.emulator.NtcipAgent;
import org.intergreen.emulator.PhaseControl;
import org.intergreen.emulator.RingController;
import org.intergreen.emulator.RingSites;
import org.intergreen.monitor.Monitor;
import org.intergreen.monitor.MonitorState;
import org.intergreen.monitor.Request;
import org.intergreen.site.Site;
import org.intergreen.wire.NtcipObject;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.snmp4j.smi.Integer32;
import org.snmp4j.smi.OctetString;
import org.snmp4j.smi.Variable;

/** The driver against the emulator, over UDP on loopback. */
class NtcipCabinetTest {
    private static final String COMMUNITY = "s3cret-word";
    private static final Set<Integer> NONE = Set.of();
    private static final PhaseCommand HOLD_MAIN = new PhaseCommand(Set.of(2, 6), NONE, NONE, NONE, NONE, NONE);

    private Site site = RingSites.eightPhase(2, 6);
    private RingController controller;
    private NtcipAgent agent;
    private Tap tap;
    private NtcipCabinet cabinet;
    private List<Boolean> inputs;

    @AfterEach
    void close() {
        cabinet.close();
        agent.close();
    }

    @ParameterizedTest
    @CsvSource({"V1, 1", "V2C, 2", "V1, 3", "V2C, 4"})
    void aControllerSteeredOverTheWireMatchesOneSteeredDirectly(Version version, int seed) throws Exception {
        Random random = new Random(seed * 7919L);
        site = RingSites.random(random);
        connect(site, version);
        RingController twin = new RingController(site);
        Set<Object> seen = new HashSet<>();
        for (int now = 0; now < 1200; now++) {
            inputs.replaceAll(on -> on ? random.nextInt(10) > 0 : random.nextInt(400) == 0);
            controller.tick(now, inputs);
            twin.tick(now, inputs);
            assertThat(cabinet.read())
                    .isEqualTo(new CabinetStatus(twin.lamps(), twin.detectors(), twin.nextPhases(), true));
            seen.add(twin.lamps());
            if (now % 10 == 0) {
                PhaseCommand command =
                        new PhaseCommand(some(random), NONE, some(random), some(random), some(random), NONE);
                cabinet.command(command);
                twin.control(PhaseControl.HOLD, command.hold());
                twin.control(PhaseControl.OMIT, command.omit());
                twin.control(PhaseControl.CALL, command.call());
                twin.control(PhaseControl.PEDESTRIAN_OMIT, command.pedestrianOmit());
            }
        }
        assertThat(seen).hasSizeGreaterThan(8);
    }

    @Test
    void aReadIsOneGetAndACommandOneSetThatRunsFreeUntilReleased() throws Exception {
        connect(site, Version.V1);
        controller.tick(100, inputs);
        cabinet.command(HOLD_MAIN);
        tap.gets = 0;
        tap.sets.clear();

        cabinet.read();
        cabinet.command(new PhaseCommand(Set.of(2), Set.of(6, 4), Set.of(1), Set.of(8), Set.of(2), Set.of(4)));
        assertThat(tap.gets).isEqualTo(1);
        assertThat(tap.sets)
                .containsExactly(Map.of(
                        "systemPatternControl.0", 254,
                        "phaseControlGroupHold.1", 2,
                        "phaseControlGroupForceOff.1", 32, // phase 4 is not green
                        "phaseControlGroupPhaseOmit.1", 1,
                        "phaseControlGroupVehCall.1", 128,
                        "phaseControlGroupPedOmit.1", 2,
                        "phaseControlGroupPedCall.1", 8));

        cabinet.command(PhaseCommand.RELEASE);
        assertThat(tap.sets.get(1).keySet()).isEqualTo(tap.sets.get(0).keySet());
        assertThat(tap.sets.get(1).values()).containsOnly(0);
    }

    @Test
    void itsOwnPedestrianCallIsNotTakenForAPress() throws Exception {
        connect(site, Version.V2C);
        int pressed = RingSites.detector(site, "B4");
        inputs.set(pressed, true);
        controller.tick(30, inputs);
        inputs.set(pressed, false);
        cabinet.read();
        PhaseCommand callBoth = new PhaseCommand(NONE, NONE, NONE, NONE, NONE, Set.of(4, 8));
        cabinet.command(callBoth);
        assertThat(cabinet.read().detectors())
                .containsOnlyOnce(true)
                .element(pressed)
                .isEqualTo(true);
        for (int now = 40; now <= 180; now += 10) {
            controller.tick(now, inputs);
            cabinet.command(callBoth);
        }
        assertThat(cabinet.read().detectors()).containsOnly(false);
    }

    @ParameterizedTest
    @CsvSource({"SYSTEM_PATTERN_CONTROL, 255", "COORD_OPERATIONAL_MODE, 255", "COORD_OPERATIONAL_MODE, 254"})
    void flashAndManualControlMakeItUnavailable(NtcipObject object, int value) throws Exception {
        connect(site, Version.V1);
        tap.wire.set(Map.of(Instance.scalar(object), value));
        assertThat(cabinet.read().available()).isFalse();
        tap.wire.set(Map.of(Instance.scalar(object), 0));
        assertThat(cabinet.read().available()).isTrue();
    }

    @Test
    void stopTimeMakesItUnavailable() throws Exception {
        connect(site, Version.V1);
        controller.stopTime(true);
        assertThat(cabinet.read().available()).isFalse();
    }

    @ParameterizedTest
    @CsvSource({"SHORT_ALARM_STATUS, 1, false", "SHORT_ALARM_STATUS, 108, true", "UNIT_CONTROL_STATUS, 10, false"})
    void preemptionAndThePolicePanelOutrankItButLesserAlarmsDoNot(NtcipObject object, int value, boolean available)
            throws Exception {
        connect(site, Version.V1);
        tap.forged.put(Instance.scalar(object), new Integer32(value));
        assertThat(cabinet.read().available()).isEqualTo(available);
    }

    @Test
    void aDarkPhaseADoubleColourAndAWrongTypeAreUnusable() throws Exception {
        connect(site, Version.V1);
        Instance reds = Instance.of(PHASE_STATUS_GROUP_REDS, 1);
        tap.forged.put(reds, new Integer32(254));
        failure(cabinet::read).withMessageContaining("no colour for phase 1");
        controller.tick(100, inputs);
        tap.forged.put(reds, new Integer32(255));
        failure(cabinet::read).withMessageContaining("more than one colour for phase 2");
        tap.forged.put(reds, new OctetString("red"));
        failure(cabinet::read).withMessageContaining("phaseStatusGroupReds.1 is not an integer");
    }

    @ParameterizedTest
    @CsvSource({
        "PHASE_YELLOW_CHANGE,    6, 35, phaseYellowChange.6 is 3.5 s but the site has 4.0 s",
        "PHASE_RED_CLEAR,        1,  0, phaseRedClear.1 is 0.0 s but the site has 1.0 s",
        "PHASE_MINIMUM_GREEN,    3, 50, phaseMinimumGreen.3 is 50 s but the site has 5 s",
        "PHASE_WALK,             4,  4, phaseWalk.4 is 4 s but the site has 7 s",
        "PHASE_PEDESTRIAN_CLEAR, 8, 11, phasePedestrianClear.8 is 11 s but the site has 10 s",
        "UNIT_BACKUP_TIME,       0,  0, backup timer is off"
    })
    void itRefusesUntilADifferenceIsMendedAndWritesNothingMeanwhile(NtcipObject object, int row, int value, String why)
            throws Exception {
        connect(site, Version.V2C);
        Instance instance = Instance.of(object, row);
        int right = tap.wire.get(List.of(instance)).integer(instance);
        tap.wire.set(Map.of(instance, value));
        failure(() -> cabinet.command(HOLD_MAIN)).withMessageContaining(why);
        assertThat(tap.sets).isEmpty();

        tap.wire.set(Map.of(instance, right));
        cabinet.command(HOLD_MAIN);
        assertThat(tap.sets).hasSize(1);
    }

    @Test
    void theMonitorDoesNotClaimControlOfAControllerThatIsRefused() throws Exception {
        connect(RingSites.of(List.of(new RingSites.Spec(2, 1, 0, 50, 30, 10, 70, true))), Version.V1);
        Monitor monitor = Monitor.ofPhases(site, cabinet);
        monitor.submit(0, new Request.Phases(0, HOLD_MAIN));
        monitor.drive(0);

        assertThat(monitor.state().mode()).isEqualTo(MonitorState.Mode.UNCONFIRMED);
        assertThat(monitor.state().reason()).contains("not taking control of the controller");
    }

    @Test
    void itRefusesOtherPhasesRingsConcurrencyAndOrder() throws Exception {
        connect(
                RingSites.of(List.of(
                        new RingSites.Spec(2, 1, 0, 50, 30, 10, 70, true),
                        new RingSites.Spec(1, 1, 0, 50, 30, 10, 0, false),
                        new RingSites.Spec(5, 1, 1, 50, 30, 10, 0, false),
                        new RingSites.Spec(12, 1, 1, 50, 30, 10, 0, false))),
                Version.V1);
        failure(() -> cabinet.command(HOLD_MAIN))
                .withMessageContainingAll(
                        "the phases in use are [1, 2, 5, 12] but the site has [1, 2, 3, 4, 5, 6, 7, 8]",
                        "phaseRing.5 is 1 but the site has 2",
                        "phaseConcurrency.1 is [] but the site has [5, 6]",
                        "sequenceData.1.1 is [2, 1, 5] but the site has [1, 2, 3, 4]",
                        "sequenceData.1.2 is [] but the site has [5, 6, 7, 8]");
    }

    @Test
    void itFollowsARunningPatternToItsSequenceAndIgnoresPaddingAndUnusedPhases() throws Exception {
        connect(site, Version.V1);
        tap.forged.put(Instance.scalar(COORD_PATTERN_STATUS), new Integer32(7));
        tap.forged.put(Instance.of(PATTERN_SEQUENCE_NUMBER, 7), new Integer32(3));
        tap.forged.put(Instance.of(SEQUENCE_DATA, 3, 1), new OctetString(new byte[] {1, 2, 3, 4, 9, 0, 0}));
        tap.forged.put(Instance.of(SEQUENCE_DATA, 3, 2), new OctetString(new byte[] {6, 5, 7, 8}));
        failure(() -> cabinet.command(HOLD_MAIN))
                .withMessageEndingWith("controller: sequenceData.3.2 is [6, 5, 7, 8] but the site has [5, 6, 7, 8]");
    }

    @Test
    void afterAFailedReadItChecksAgainAndLetsGoIfTheBackupTimerWasTurnedOff() throws Exception {
        connect(site, Version.V1);
        cabinet.command(HOLD_MAIN);
        tap.forged.put(Instance.of(PHASE_STATUS_GROUP_REDS, 1), new Integer32(0));
        tap.forged.put(Instance.scalar(UNIT_USER_DEFINED_BACKUP_TIME), new Integer32(300));
        failure(cabinet::read).withMessageContaining("no colour");
        failure(() -> cabinet.command(HOLD_MAIN)).withMessageContaining("turns unitBackupTime off");
        assertThat(tap.sets).hasSize(2);
        assertThat(tap.sets.get(1).values()).containsOnly(0);
    }

    @ParameterizedTest
    @EnumSource(Version.class)
    void failuresNameTheObjectOrAddressButNeverTheCommunity(Version version) throws Exception {
        connect(site, version);
        failure(() -> tap.wire.get(List.of(Instance.scalar(MAX_PHASES), Instance.of(PHASE_RING, 17))))
                .withMessageEndingWith("has no phaseRing.17");
        failure(() -> tap.wire.set(Map.of(Instance.scalar(MAX_PHASES), 8)))
                .withMessageContaining("refused to write maxPhases.0");

        SnmpTarget wrong = new SnmpTarget(agent.address(), version, COMMUNITY + "2", Duration.ofMillis(50));
        try (NtcipCabinet ignored = new NtcipCabinet(site, wrong)) {
            failure(ignored::read)
                    .withMessageContaining(":" + agent.address().getPort() + " did not answer within 50 ms")
                    .withMessageNotContaining(COMMUNITY);
        }
        assertThat(wrong.toString()).doesNotContain(COMMUNITY);
    }

    private void connect(Site programmed, Version version) throws IOException, CabinetException {
        controller = new RingController(programmed);
        inputs = new ArrayList<>(Collections.nCopies(programmed.detectors().size(), false));
        agent = new NtcipAgent(controller, new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), COMMUNITY);
        tap = new Tap(new UdpSession(new SnmpTarget(agent.address(), version, COMMUNITY, Duration.ofSeconds(20))));
        cabinet = new NtcipCabinet(site, tap);
    }

    private Set<Integer> some(Random random) {
        return site.phases().stream()
                .map(phase -> phase.number())
                .filter(n -> random.nextInt(6) == 0)
                .collect(Collectors.toSet());
    }

    private static ThrowableAssertAlternative<CabinetException> failure(ThrowingCallable call) {
        return assertThatExceptionOfType(CabinetException.class).isThrownBy(call);
    }

    /** Records the driver's requests, and answers for objects in ways that the emulator never does. */
    private static final class Tap implements SnmpSession {
        final SnmpSession wire;
        final Map<Instance, Variable> forged = new HashMap<>();
        final List<Map<String, Integer>> sets = new ArrayList<>();
        int gets;

        Tap(SnmpSession wire) {
            this.wire = wire;
        }

        @Override
        public Values get(List<Instance> instances) throws CabinetException {
            gets++;
            List<Instance> real = instances.stream()
                    .filter(instance -> !forged.containsKey(instance))
                    .toList();
            Map<Instance, Variable> variables = new HashMap<>(forged);
            if (!real.isEmpty()) {
                variables.putAll(wire.get(real).variables());
            }
            return new Values(variables);
        }

        @Override
        public void set(Map<Instance, Integer> values) throws CabinetException {
            sets.add(values.keySet().stream().collect(Collectors.toMap(Instance::name, values::get)));
            wire.set(values);
        }

        @Override
        public void close() {
            wire.close();
        }
    }
}
