package org.intergreen.monitor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.intergreen.cabinet.PhaseCommand.RELEASE;
import static org.intergreen.monitor.Junctions.CROSSROADS;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.intergreen.cabinet.CabinetException;
import org.intergreen.cabinet.CabinetStatus;
import org.intergreen.cabinet.PhaseCabinet;
import org.intergreen.cabinet.PhaseCommand;
import org.intergreen.monitor.MonitorState.Mode;
import org.junit.jupiter.api.Test;

/** When a controller is let go and taken back, and what the operator is told meanwhile. */
class ReturnOfControlTest {
    private static final PhaseCommand HOLD =
            new PhaseCommand(Set.of(2), Set.of(), Set.of(), Set.of(), Set.of(), Set.of());

    private final FakeCabinet cabinet = new FakeCabinet(CROSSROADS);
    private boolean takesOnlyReleases;
    private int now;

    private final Monitor monitor = Monitor.ofPhases(CROSSROADS, new PhaseCabinet() {
        @Override
        public CabinetStatus read() throws CabinetException {
            return cabinet.read();
        }

        @Override
        public void command(PhaseCommand command) throws CabinetException {
            if (takesOnlyReleases && !command.equals(RELEASE)) {
                throw new CabinetException("badValue");
            }
            cabinet.command(command);
        }

        @Override
        public void close() {}
    });

    @Test
    void aHealthySpellSaysWhenControlReturns() {
        run(10, true);
        run(30, false);
        assertThat(monitor.state().reason()).isEqualTo("no request has come for 1.7 s");

        run(31, true);
        assertThat(monitor.state().reason())
                .isEqualTo(
                        "control returns in 7 s if the requests stay legal (earlier: no request has come for 1.7 s)");
        run(69, true);
        assertThat(monitor.state().reason()).startsWith("control returns in 1 s");
        run(1, true);
        assertThat(monitor.state().mode()).isEqualTo(Mode.CONTROLLING);
    }

    @Test
    void aSpellThatBreaksOffPromisesNothing() {
        run(10, true);
        run(30, false);
        run(30, true);
        run(30, false);

        assertThat(monitor.state().reason()).startsWith("waiting for a request");
    }

    @Test
    void anObstacleThatHasGoneIsNotGivenAsTheReason() {
        cabinet.objection = "its programming is still being read";
        run(10, false);
        cabinet.objection = "";
        run(10, false);
        assertThat(monitor.state().reason()).isEqualTo("no request has come yet");

        run(10, true);
        cabinet.available = false;
        run(10, false);
        cabinet.available = true;
        run(10, false);
        assertThat(monitor.state().reason())
                .isEqualTo("waiting for a request (earlier: the controller is following preemption)");
    }

    @Test
    void preemptionEveryFourMinutesIsNoRelapse() {
        for (int train = 0; train < 8; train++) {
            run(110, true);
            assertThat(monitor.state().mode()).as("after %d trains", train).isEqualTo(Mode.CONTROLLING);
            run(1990, true);
            cabinet.available = false;
            run(300, true);
            cabinet.available = true;
        }
    }

    @Test
    void aLinkThatKeepsFailingIsTrustedWithHoldsLessAndLess() {
        List<Integer> spellsS = new ArrayList<>();
        run(10, true);
        for (int cut = 0; cut < 3; cut++) {
            cabinet.answers = false;
            run(30, true);
            cabinet.answers = true;
            int mendedDs = now;
            while (monitor.state().mode() != Mode.CONTROLLING && now < 10_000) {
                run(10, true);
            }
            spellsS.add((now - mendedDs) / 10 - 1);
        }
        assertThat(spellsS).containsExactly(10, 20, 40);
    }

    @Test
    void anOldHoldIsReleasedWhileNewerCommandsAreRefused() {
        run(10, true);
        takesOnlyReleases = true;
        run(20, true);
        assertThat(cabinet.commands).containsExactly(HOLD);

        run(1, true);
        assertThat(cabinet.commands).containsExactly(HOLD, RELEASE);
        assertThat(monitor.state().mode()).isEqualTo(Mode.UNCONFIRMED);
    }

    private void run(int ticks, boolean withRequests) {
        for (int i = 0; i < ticks; i++) {
            monitor.poll(now);
            if (withRequests && now % 10 == 0) {
                monitor.submit(now, new Request.Phases(now, HOLD));
            }
            monitor.drive(now++);
        }
    }
}
