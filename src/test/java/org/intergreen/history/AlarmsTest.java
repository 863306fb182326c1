package org.intergreen.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import org.intergreen.history.AlarmRecord.Kind;
import org.intergreen.monitor.MonitorState;
import org.intergreen.monitor.Violation;
import org.intergreen.runtime.Health;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AlarmsTest {
    private static final Violation CONFLICT = new Violation(Violation.Rule.CONFLICT, 0, List.of(), "two greens");

    @TempDir
    Path state;

    private static List<AlarmRecord> alarms(Stand stand) {
        return stand.history.alarms(Source.REAL, Stand.ALWAYS, 1000);
    }

    @Test
    void keepsWhenEachWasRaisedAndClearedAcrossARestart() {
        try (Stand stand = new Stand(Stand.site("four-way"), state)) {
            stand.show("rrrr", 10);
            stand.show(stand.status("rrrr", "", List.of("low battery")), 20);
            stand.health = new Health("", "the solver failed", 0, 0, null, List.of());
            stand.show("rrrr", 10);
            stand.health = new Health("", "", 0, 0, null, List.of());
            stand.monitor = Stand.monitor(MonitorState.Mode.CONTROLLING, CONFLICT);
            stand.show("rrrr", 10);
            assertThat(stand.history.activeAlarms())
                    .extracting(AlarmRecord::kind)
                    .containsExactly(Kind.FAULT);
            assertThat(alarms(stand)).hasSize(3);
        }
        try (Stand stand = new Stand(Stand.site("four-way"), state)) {
            Instant start = Stand.START;
            assertThat(alarms(stand))
                    .extracting(AlarmRecord::kind, AlarmRecord::raised, AlarmRecord::cleared, AlarmRecord::interrupted)
                    .containsExactly(
                            tuple(Kind.FAULT, start.plusSeconds(4), start.plusSeconds(5), true),
                            tuple(Kind.PLANNER, start.plusSeconds(3), start.plusSeconds(4), false),
                            tuple(Kind.CABINET, start.plusSeconds(1), start.plusSeconds(3), false));
        }
    }

    @Test
    void anAlarmThatStoodAtAKillEndsAtTheLastRecord() {
        try (Stand killed = new Stand(Stand.site("four-way"), state);
                Stand next = new Stand(Stand.site("four-way"), state)) {
            killed.show(killed.status("rrrr", "", List.of("door open")), 900);
            assertThat(alarms(next))
                    .extracting(AlarmRecord::cleared, AlarmRecord::interrupted)
                    .containsExactly(tuple(Stand.START.plusMillis(59_900), true));
        }
    }

    @Test
    void aMonitorThatIsStillStartingIsNoAlarm() {
        Health unheard = new Health("the monitor is not running", "", 0, 0, null, List.of());
        try (Stand stand = new Stand(Stand.site("four-way"), state)) {
            stand.health = unheard;
            stand.show("rrrr", 100);
            assertThat(alarms(stand)).isEmpty();
            stand.show("rrrr", 60);
            assertThat(stand.history.activeAlarms()).hasSize(1);
        }
        try (Stand stand = new Stand(Stand.site("four-way"), state)) {
            stand.show("rrrr", 10);
            stand.health = unheard;
            stand.show("rrrr", 10);
            assertThat(stand.history.activeAlarms()).hasSize(1);
        }
    }

    @Test
    void noSecretIsRecorded() {
        try (Stand stand = new Stand(Stand.site("four-way"), state)) {
            stand.health = new Health("", "", 0, 0, null, List.of("tried " + Stand.SECRET));
            stand.show(stand.status("rrrr", "", List.of("refused " + Stand.SECRET)), 10);
            assertThat(alarms(stand))
                    .extracting(AlarmRecord::subject, AlarmRecord::message)
                    .containsExactlyInAnyOrder(tuple("tried ***", "tried ***"), tuple("refused ***", "refused ***"));
        }
    }

    @Test
    void aStormIsBoundedAndHidesNoFault() {
        try (Stand stand = new Stand(Stand.site("four-way"), state)) {
            for (int n = 0; n < 3000; n++) {
                stand.monitor = Stand.monitor(MonitorState.Mode.CONTROLLING, n == 2000 ? CONFLICT : null);
                stand.show(stand.status("rrrr", "", n % 2 == 0 ? List.of("flapping") : List.of("new " + n)), 1);
            }
            assertThat(alarms(stand))
                    .hasSizeLessThanOrEqualTo(5 * AlarmBook.MOST_NEW_PER_BATCH + 2)
                    .anyMatch(alarm -> alarm.kind() == Kind.FAULT)
                    .anyMatch(alarm -> alarm.subject().equals("alarm storm"))
                    .filteredOn(alarm -> alarm.subject().equals("flapping"))
                    .extracting(AlarmRecord::count)
                    .containsExactly(1500);
        }
    }
}
