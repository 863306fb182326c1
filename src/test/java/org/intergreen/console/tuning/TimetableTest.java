package org.intergreen.console.tuning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.intergreen.console.tuning.TuningTest.search;

import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.intergreen.console.StoreTestBase;
import org.intergreen.console.StubJunction;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each preset is told by its queue weight. */
class TimetableTest extends StoreTestBase {
    private static final String ZONE = "Europe/Copenhagen";
    private static final double DAY = 2;
    private static final double NIGHT = 3;

    private StubJunction junction;
    private Tuning tuning;
    private Timetable timetable;

    @BeforeEach
    void start() {
        restart(3);
        timetable.savePreset(ANN, "day", 0, search(Map.of("queue", DAY)));
        timetable.savePreset(ANN, "night", 0, search(Map.of("queue", NIGHT)));
    }

    @Test
    void anEntryRunsAcrossMidnightAndTheEndOfTheWeek() {
        schedule("2026-01-04T21:59+01:00", "monday 06:00 day", "sunday 22:00 night");
        assertThat(queueAt("2026-01-04T21:59:59+01:00")).isEqualTo(DAY);
        assertThat(queueAt("2026-01-04T22:00+01:00")).isEqualTo(NIGHT);
        assertThat(queueAt("2026-01-05T00:00+01:00")).isEqualTo(NIGHT);
        assertThat(timetable.schedule().next()).isEqualTo(new Week.Start(Instant.parse("2026-01-05T05:00:00Z"), "day"));
        assertThat(queueAt("2026-01-05T06:00+01:00")).isEqualTo(DAY);
        assertThat(tuning.current().revision()).isEqualTo(4);
    }

    @Test
    void aTimeThatSpringSkipsComesAsTheClocksJump() {
        schedule("2026-03-29T00:00+01:00", "sunday 02:30 night", "sunday 03:15 day");
        assertThat(queueAt("2026-03-29T01:59:59+01:00")).isEqualTo(DAY);
        assertThat(queueAt("2026-03-29T03:00+02:00")).isEqualTo(NIGHT);
        assertThat(queueAt("2026-03-29T03:15+02:00")).isEqualTo(DAY);
        assertThat(queueAt("2026-03-29T03:30+02:00")).isEqualTo(DAY);
    }

    @Test
    void aTimeThatAutumnRepeatsComesOnce() {
        schedule("2026-10-25T00:00+02:00", "sunday 02:30 night", "sunday 06:00 day");
        assertThat(queueAt("2026-10-25T02:30+02:00")).isEqualTo(NIGHT);
        byHand(9);
        assertThat(queueAt("2026-10-25T02:10+01:00")).isEqualTo(9);
        assertThat(queueAt("2026-10-25T02:30+01:00")).isEqualTo(9);
        assertThat(queueAt("2026-10-25T05:59+01:00")).isEqualTo(9);
        assertThat(queueAt("2026-10-25T06:00+01:00")).isEqualTo(DAY);
    }

    @Test
    void aManualChangeHoldsAcrossARestartUntilTheNextEntryAndAMissedEntryIsCaughtUp() {
        schedule("2026-01-05T12:00+01:00", "monday 06:00 day", "monday 22:00 night", "tuesday 06:00 day");
        byHand(9);
        restart(3);
        assertThat(queueAt("2026-01-05T21:00+01:00")).isEqualTo(9);
        restart(3);
        assertThat(queueAt("2026-01-06T09:00+01:00")).isEqualTo(DAY);
        assertThat(tuning.revisions(ALL))
                .extracting(Tuning.RevisionView::source)
                .containsExactly("schedule", "manual", "schedule", "default");
    }

    @Test
    void editingAnotherEntryLeavesAManualChangeAndDisablingLeavesWhatRuns() {
        schedule("2026-01-05T12:00+01:00", "monday 06:00 day");
        byHand(9);
        schedule("2026-01-05T12:00+01:00", "monday 06:00 day", "friday 22:00 night");
        assertThat(junction.settings.weights().queue()).isEqualTo(9);
        timetable.saveSchedule(ANN, 2, false, ZONE, timetable.schedule().entries());
        assertThat(queueAt("2026-01-10T12:00+01:00")).isEqualTo(9);
    }

    @Test
    void aClockThatWasYearsAheadDoesNotStopTheSchedule() {
        schedule("2036-01-07T12:00+01:00", "monday 06:00 day", "monday 22:00 night");
        assertThat(queueAt("2026-01-05T23:00+01:00")).isEqualTo(NIGHT);
    }

    @Test
    void aStartThatFailsIsAWarningAndIsTriedAgain() {
        schedule("2026-01-05T12:00+01:00", "monday 06:00 day", "monday 22:00 night");
        breakTrail();
        assertThat(queueAt("2026-01-05T22:00+01:00")).isEqualTo(DAY);
        assertThat(timetable.warnings()).singleElement().asString().contains("'night'", "disk full");
        database.change(sql -> sql.script("DROP TRIGGER broken"));
        assertThat(queueAt("2026-01-05T22:01+01:00")).isEqualTo(NIGHT);
        assertThat(timetable.warnings()).isEmpty();
    }

    @Test
    void aPresetThatNamesALostGroupStillStarts() {
        timetable.savePreset(ANN, "match", 0, search(Map.of("queue", 7.0, "group:3", 5.0)));
        restart(2);
        schedule("2026-01-05T12:00+01:00", "monday 06:00 match");
        assertThat(junction.settings.weights().queue()).isEqualTo(7);
        assertThat(tuning.current().dormant()).containsEntry("group:3", 5.0);
    }

    @Test
    void presetsAndTheScheduleAreNotSilentlyOverwrittenOrOrphaned() {
        assertThatThrownBy(() -> timetable.savePreset(BOB, " DAY", 0, search(Map.of())))
                .hasMessageContaining("ann saved the preset 'day'");
        assertThat(timetable.savePreset(BOB, "day", 1, search(Map.of())).version())
                .isEqualTo(3);
        assertThatThrownBy(() -> timetable.applyPreset(ANN, "day", 1L, 1)).hasMessageContaining("bob saved");
        assertThatThrownBy(() -> timetable.removePreset(ANN, "day", 1)).hasMessageContaining("bob saved");
        schedule("2026-01-05T12:00+01:00", "monday 06:00 Day");
        assertThatThrownBy(() -> timetable.saveSchedule(BOB, 0, false, ZONE, List.of()))
                .hasMessageContaining("now at 1");
        assertThatThrownBy(() -> timetable.removePreset(ANN, "day", 3)).hasMessageContaining("the schedule uses");
        timetable.removePreset(ANN, "night", 2);
        assertThat(timetable.presets()).extracting(Timetable.PresetView::name).containsExactly("day");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            monday 24:00 day  | entry 2: the time is '24:00'
            mandag 07:00 day  | entry 2: there is no day 'mandag'
            monday 07:00 dawn | entry 2: there is no preset 'dawn'
            Monday 6:00 night | entry 2: another entry starts on monday at 06:00
            """)
    void aBadEntryIsRefusedByItsPlace(String entry, String reason) {
        assertThatThrownBy(() -> schedule("2026-01-05T12:00Z", "monday 06:00 day", entry))
                .hasMessageContaining(reason);
        assertThat(timetable.schedule().version()).isZero();
    }

    private void schedule(String now, String... entries) {
        clocks.set(now);
        List<Week.Entry> parsed = Arrays.stream(entries)
                .map(entry -> entry.split(" ", -1))
                .map(words -> new Week.Entry(List.of(words[0]), words[1], words[2]))
                .toList();
        timetable.saveSchedule(ANN, timetable.schedule().version(), true, ZONE, parsed);
    }

    private void byHand(double queue) {
        tuning.change(BOB, tuning.current().revision(), search(Map.of("queue", queue)), "");
    }

    private double queueAt(String time) {
        clocks.set(time);
        timetable.tick();
        return junction.settings.weights().queue();
    }

    private void restart(int groups) {
        reopenStore();
        junction = new StubJunction(groups);
        tuning = new Tuning(junction, database, trail, clocks);
        timetable = new Timetable(junction.site(), tuning, database, trail, clocks);
    }
}
