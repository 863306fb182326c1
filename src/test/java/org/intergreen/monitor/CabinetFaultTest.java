package org.intergreen.monitor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.intergreen.monitor.Junctions.CROSSROADS;
import static org.intergreen.monitor.Junctions.PLAN;

import java.util.List;
import java.util.Set;
import org.intergreen.cabinet.PhaseCommand;
import org.intergreen.monitor.FakeCabinet.Writes;
import org.intergreen.monitor.MonitorState.Mode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the monitor shows, and says of itself, while the cabinet or its driver fails. */
class CabinetFaultTest {
    private static final PhaseCommand HOLD =
            new PhaseCommand(Set.of(2), Set.of(), Set.of(), Set.of(), Set.of(), Set.of());

    private final FakeCabinet cabinet = new FakeCabinet(CROSSROADS);
    private Monitor monitor = Monitor.ofLamps(CROSSROADS, cabinet, PLAN);
    private Lockstep loop = new Lockstep(cabinet, monitor);

    @ParameterizedTest
    @CsvSource({"ARE_LOST, CONTROLLING", "ARRIVE_UNCONFIRMED, CONTROLLING", "ARE_LOST, FALLBACK"})
    void neitherControlNorTheFallbackIsClaimedWhileLampWritesFail(Writes fault, Mode otherwise) {
        if (otherwise == Mode.CONTROLLING) {
            submitLamps("rrrr*100");
        }
        runTo(10);
        cabinet.writes = fault;
        runTo(11);
        assertThat(monitor.state().mode()).isEqualTo(Mode.UNCONFIRMED);
        assertThat(monitor.state().reason()).endsWith("the last write of the lamps failed: no answer to a write");

        cabinet.writes = Writes.WORK;
        runTo(12);
        assertThat(monitor.state().mode()).isEqualTo(otherwise);
        assertThat(monitor.state().reason()).doesNotContain("failed");
    }

    @Test
    void aControllerIsNotCalledReleasedUntilTheReleaseArrives() {
        holdAPhase();
        cabinet.writes = Writes.ARE_LOST;
        runTo(50);
        assertThat(monitor.state().mode()).isEqualTo(Mode.UNCONFIRMED);
        assertThat(monitor.state().reason())
                .isEqualTo("no request has come for 1.7 s; the release failed: no answer to a write");

        cabinet.writes = Writes.WORK;
        runTo(51);
        assertThat(monitor.state().mode()).isEqualTo(Mode.RELEASED);
        assertThat(monitor.state().reason()).isEqualTo("no request has come for 1.7 s");
    }

    @Test
    void aGreenThatShowedAsTheDriverCrashedIsNotForgotten() {
        submitLamps("rrrr*45 rGrr*100");
        runTo(45);
        cabinet.crashes = true;
        // Whether or not the caller hears of it, the lamps must go on legally.
        Throwable escaped = catchThrowable(() -> monitor.drive(45));
        loop.film.add(cabinet.lamps);
        cabinet.crashes = false;
        submitLamps("GGGG*1");
        runTo(300);

        assertThat(new Oracle(CROSSROADS, false).allowsAll(List.of(), loop.film))
                .isTrue();
        assertThat(escaped).isNull();
        assertThat(monitor.state().link().failedWrites()).isEqualTo(1);
    }

    @Test
    void aDriverThatCrashesIsALinkThatIsDown() {
        holdAPhase();
        cabinet.crashes = true;
        runTo(50);

        assertThat(cabinet.commands).endsWith(PhaseCommand.RELEASE);
        assertThat(monitor.state().link().up()).isFalse();
        assertThat(monitor.state().link().failedReads()).isEqualTo(40);
        assertThat(monitor.state().link().lastError()).contains("IllegalStateException", "the port is gone");
    }

    @Test
    void theMonitorSaysThatItHasClosedEvenIfTheCabinetWillNotClose() {
        holdAPhase();
        cabinet.crashes = true;

        assertThatThrownBy(monitor::close).hasMessage("the port is gone");
        assertThat(monitor.state().mode()).isEqualTo(Mode.CLOSED);
    }

    private void holdAPhase() {
        monitor = Monitor.ofPhases(CROSSROADS, cabinet);
        loop = new Lockstep(cabinet, monitor);
        monitor.submit(0, new Request.Phases(0, HOLD));
        runTo(10);
    }

    private void submitLamps(String script) {
        loop.submit(loop.film.size(), script);
    }

    private void runTo(int endDs) {
        loop.runTo(endDs);
    }
}
