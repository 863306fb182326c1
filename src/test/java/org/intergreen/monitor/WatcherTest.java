package org.intergreen.monitor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.intergreen.monitor.Junctions.CROSSROADS;
import static org.intergreen.monitor.Junctions.frame;

import org.intergreen.cabinet.Cabinet;
import org.intergreen.cabinet.CabinetException;
import org.intergreen.cabinet.CabinetStatus;
import org.intergreen.cabinet.Lit;
import org.intergreen.monitor.MonitorState.Mode;
import org.intergreen.monitor.Violation.Rule;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Shadow. Lamps are letters, one for each group, and a dash is a dark head. */
class WatcherTest {
    private int now;
    private final Roadside roadside = new Roadside(() -> now * 100L, null);
    private final FakeCabinet cabinet = new FakeCabinet(CROSSROADS);
    private Monitor monitor = Monitor.watching(CROSSROADS, cabinet, roadside);

    @Test
    void itReportsWhatTheLampsBreakAndNeverWrites() {
        show("GrGr", 50);
        assertThat(monitor.state().mode()).isEqualTo(Mode.WATCHING);
        assertThat(monitor.state().latest()).extracting(Violation::rule).containsExactly(Rule.CONFLICT);
        assertThat(monitor.state().latched()).isNull();

        monitor.submit(now, new Request.Lamps(now, Junctions.frames("Grrr*10")));
        show("GrGr", 10);
        monitor.handBack(now);
        assertThat(monitor.state().mode()).isEqualTo(Mode.HANDED_BACK);
        monitor.close();
        assertThat(cabinet.commands).isEmpty();
        assertThat(cabinet.released).isFalse();
        assertThat(cabinet.lamps).isEqualTo(frame("rrrr"));
    }

    @ParameterizedTest
    @CsvSource({"yyy-, ----", "rrrr, ----", "yy--, --r-", "----, ----"})
    void theFailureModeOfACabinetThatNobodyDrivesBreaksNoRule(String half, String otherHalf) {
        for (int flash = 0; flash < 20; flash++) {
            show(half, 5);
            assertThat(show(otherHalf, 5).undriven()).isTrue();
        }
        assertThat(show(half, 5).undriven()).isTrue();
        assertThat(monitor.state().observedViolations()).isZero();
    }

    @Test
    void lampsThatSomethingElseStartsToDriveAreJudgedAgain() {
        show("----", 50);

        assertThat(show("GrGr", 50).available()).isTrue();
        assertThat(monitor.state().latest()).extracting(Violation::rule).containsExactly(Rule.CONFLICT);
    }

    @ParameterizedTest
    @CsvSource({"-rrr", "G---"})
    void burntLampsAreNoFailureMode(String lamps) {
        assertThat(show(lamps, 50).available()).isTrue();
        assertThat(monitor.state().observedViolations()).isPositive();
    }

    @Test
    void whatTheCabinetSaysItFollowsComesFirst() {
        cabinet.available = false;

        assertThat(show("----", 10).outranking()).isEqualTo("preemption");
    }

    @Test
    void aControllerThatGoesDarkWithoutSayingSoIsReported() {
        monitor = Monitor.watching(
                CROSSROADS,
                new Cabinet() {
                    @Override
                    public CabinetStatus read() throws CabinetException {
                        return cabinet.read();
                    }

                    @Override
                    public void close() {}
                },
                roadside);

        assertThat(show("----", 50).available()).isTrue();
        assertThat(monitor.state().observedViolations()).isPositive();
    }

    private CabinetStatus show(String lamps, int forDs) {
        for (int g = 0; g < lamps.length(); g++) {
            char lamp = lamps.charAt(g);
            cabinet.stuck.put(g, new Lit(lamp == 'r', lamp == 'y', lamp == 'G'));
        }
        CabinetStatus status = null;
        for (int tick = 0; tick < forDs; tick++) {
            monitor.drive(now);
            status = monitor.poll(now++);
        }
        return status;
    }
}
