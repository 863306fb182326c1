package org.intergreen.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.intergreen.audit.Logs.FOUR_WAY;
import static org.intergreen.audit.Logs.START;
import static org.intergreen.audit.Logs.USUAL;
import static org.intergreen.audit.Logs.csv;
import static org.intergreen.audit.Logs.cycles;
import static org.intergreen.audit.Logs.found;
import static org.intergreen.audit.Logs.row;
import static org.intergreen.audit.Logs.skipped;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.intergreen.audit.Logs.Row;
import org.intergreen.audit.Report.Outcome;
import org.intergreen.site.FailureMode;
import org.intergreen.site.Overlap;
import org.intergreen.site.Site;
import org.intergreen.site.Wiring;
import org.intergreen.sumo.OwnScenarios;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EventAuditTest {
    private static final AuditOptions PARTIAL =
            new AuditOptions(null, null, 600_000, null, null, null, List.of(), true);

    @TempDir
    Path folder;

    private Report audit(List<Row> rows) {
        return Logs.audit(folder, FOUR_WAY, csv(rows), USUAL);
    }

    private Report audit(Site site, Row... rows) {
        return Logs.audit(folder, site, csv(List.of(rows)), PARTIAL);
    }

    private static List<Row> with(List<Row> rows, Row... more) {
        List<Row> all = new ArrayList<>(rows);
        all.addAll(List.of(more));
        all.sort(Comparator.comparing(Row::time));
        return all;
    }

    /** A cycle and 2 s of a yellow, then the rows of a break, then two cycles that begin at {@code resume}. */
    private static List<Row> brokenOff(LocalDateTime resume, Row... between) {
        List<Row> rows = cycles(START, 2);
        rows.removeIf(row -> row.time().isAfter(START.plusSeconds(74)));
        rows.addAll(List.of(between));
        rows.addAll(cycles(resume, 2));
        return rows;
    }

    @Test
    void aLegalLogPassesAndSaysWhatItCovered() {
        Report report = audit(cycles(START, 3));

        assertThat(report.outcome()).isEqualTo(Outcome.PASS);
        assertThat(report.coverage())
                .isEqualTo(new Report.Coverage(
                        "2026-01-15 07:30:00.4", "2026-01-15 07:32:36.4", 100, 156_000, 34, List.of(), List.of(), 0));
    }

    @Test
    void aFindingHasTheLogsOwnTimeAndLine() {
        List<Row> rows = Logs.withShortYellow();

        assertThat(audit(rows).findings()).singleElement().satisfies(finding -> {
            assertThat(finding.time()).isEqualTo("2026-01-15 07:31:16.3");
            assertThat(finding.line()).isEqualTo(rows.indexOf(row(75.9, 9, 2)) + 2);
            assertThat(finding.detail()).contains("east", "3.9 s", "4.0 s");
        });
    }

    @Test
    void shuffledAndDuplicatedRowsGiveTheSameFindings() {
        List<Row> rows = Logs.withShortYellow();
        rows.addAll(Logs.withShortYellow());
        Collections.shuffle(rows, new Random(1));

        Report report = audit(rows);

        assertThat(found(report)).containsExactly("YELLOW east");
        assertThat(report.notes()).contains("Duplicate rows, which count once: 85.");
    }

    @Test
    void aLogMayBeginAtAnyRow() {
        List<Row> rows = cycles(START, 3);
        for (int first = 0; first < 28; first++) {
            assertThat(audit(rows.subList(first, rows.size())).outcome()).isEqualTo(Outcome.PASS);
        }
    }

    @Test
    void aGreenThatBeganBeforeTheLogStillConflicts() {
        assertThat(found(audit(FOUR_WAY, row(0, 1, 4), row(10, 8, 2), row(14, 10, 2))))
                .containsExactly("CONFLICT north east");
    }

    @Test
    void flashPowerAndGapsBreakTheLogWithoutFalseFindings() {
        LocalDateTime soon = START.plusSeconds(200);
        assertThat(found(audit(brokenOff(soon)))).contains("YELLOW east");

        Map.of(
                        "flash", brokenOff(soon, row(74, 173, 6), row(100, 1, 2), row(100, 1, 4), row(190, 173, 2)),
                        "power or the link to the cabinet was lost", brokenOff(soon, row(190, 184, 0)),
                        "the clock was adjusted", brokenOff(soon, row(199, 181, 0)),
                        "no event for over 600.0 s", brokenOff(START.plusHours(1)),
                        "the clock was set back", brokenOff(START.plusSeconds(10), row(9, 181, 65)))
                .forEach((reason, rows) -> {
                    Report report = audit(rows);
                    assertThat(report.outcome()).as(reason).isEqualTo(Outcome.PASS);
                    assertThat(skipped(report)).containsExactly(reason);
                    assertThat(report.coverage().judgedMs()).isBetween(176_000L, 178_000L);
                });
    }

    @Test
    void aYellowThatStuckBeforeAFlashIsFound() {
        assertThat(found(audit(brokenOff(START.plusSeconds(200), row(90, 173, 6), row(190, 173, 2)))))
                .containsExactly("YELLOW east", "YELLOW west");
    }

    @Test
    void theHourThatComesTwiceIsJudgedTwiceInOrderAndLeftOutIfMixed() {
        LocalDateTime back = LocalDateTime.parse("2026-11-01T02:00:00");
        List<Row> rows = new ArrayList<>();
        for (Row row : cycles(LocalDateTime.parse("2026-11-01T00:50:00.4"), 170)) {
            rows.add(row.time().isBefore(back) ? row : new Row(row.time().minusHours(1), row.code(), row.parameter()));
        }
        Report inOrder = audit(rows);
        assertThat(inOrder.outcome()).isEqualTo(Outcome.PASS);
        assertThat(inOrder.coverage().judgedMs()).isGreaterThan(8_800_000);

        List<Row> mixed = with(rows);
        assertThat(audit(mixed).notes()).anyMatch(note -> note.contains("--zone"));
        AuditOptions denver =
                new AuditOptions(null, null, 600_000, null, ZoneId.of("America/Denver"), null, List.of(), false);
        Report zoned = Logs.audit(folder, FOUR_WAY, csv(mixed), denver);
        assertThat(zoned.outcome()).isEqualTo(Outcome.PASS);
        assertThat(skipped(zoned)).singleElement().asString().contains("came twice");
    }

    @Test
    void preemptionMayCutAGreenButNotAYellow() {
        Row[] cutShort = {row(0, 10, 4), row(1, 1, 2), row(3, 8, 2), row(6, 10, 2)};
        assertThat(found(audit(FOUR_WAY, cutShort))).containsExactly("MINIMUM_GREEN east", "YELLOW east");
        assertThat(found(audit(with(List.of(cutShort), row(2, 102, 1), row(30, 104, 1)))))
                .containsExactly("YELLOW east");
        assertThat(found(audit(with(List.of(cutShort), row(1, 102, 1), row(2, 104, 1)))))
                .contains("MINIMUM_GREEN east");
    }

    @Test
    void pedestriansAndOverlapsAreJudged() {
        Site eightPhase = OwnScenarios.site("eight-phase");
        assertThat(found(audit(eightPhase, row(0, 1, 2), row(1, 21, 2), row(7, 22, 2), row(22, 23, 2))))
                .containsExactly("WALK south-crossing", "PEDESTRIAN_CLEARANCE south-crossing");

        Site overlapped = FOUR_WAY.withPhases(FOUR_WAY.phases().stream()
                        .filter(phase -> phase.number() != 6)
                        .toList())
                .withWiring(new Wiring(List.of(new Overlap(1, 3, List.of(2))), Map.of(), FailureMode.FLASH));
        assertThat(found(audit(overlapped, row(0, 61, 1), row(9, 62, 1), row(10, 63, 1), row(13, 65, 1))))
                .containsExactly("YELLOW west");
    }

    @Test
    void channelsAreRecognisedAndRedAmberIsNotMissed() {
        Site european = OwnScenarios.site("european");
        Report report = audit(european, row(0, 1, 1), row(10, 8, 1), row(13, 10, 1), row(30, 1, 2), row(30, 21, 11));

        assertThat(report.outcome()).isEqualTo(Outcome.PASS);
        assertThat(report.coverage().neverChanged()).doesNotContain("north", "east", "north-crossing");
        assertThat(found(audit(european, row(0, 1, 1), row(10, 8, 1), row(13, 10, 1), row(13.5, 1, 2))))
                .containsExactly("INTERGREEN north east");
    }

    @Test
    void aCallIsReportedOnceWhenItHasWaitedPastTheMaximum() {
        List<Row> late = List.of(row(0, 1, 2), row(10, 43, 4), row(10, 82, 1), row(310.1, 2, 2), row(320, 2, 2));
        assertThat(found(audit(late))).containsExactly("STARVATION north");
        assertThat(found(audit(late.subList(0, 3)))).isEmpty();
        assertThat(found(audit(with(late.subList(0, 3), row(310, 2, 2))))).isEmpty();
        assertThat(found(audit(with(late, row(99, 44, 4))))).containsExactly("STARVATION north");
        assertThat(found(audit(with(late, row(99, 44, 4), row(99, 81, 1))))).isEmpty();
        assertThat(found(audit(with(late, row(99, 44, 4), row(99, 87, 1))))).isEmpty();
    }

    @Test
    void aLogThatShowsNothingOrAnotherJunctionIsNeverAPass() {
        List<Row> stranger = with(cycles(START, 2), row(5, 1, 7));
        for (List<Row> rows : List.of(
                List.of(row(0, 82, 1), row(1, 81, 1)),
                with(cycles(START, 2), row(0, 173, 4)),
                cycles(START, 2).stream().filter(row -> row.parameter() == 2).toList(),
                stranger)) {
            assertThat(audit(rows).outcome()).isEqualTo(Outcome.INCONCLUSIVE);
        }
        assertThat(audit(stranger).doubts()).singleElement().asString().contains("phase 7");
        assertThat(Logs.audit(folder, FOUR_WAY, csv(stranger), PARTIAL).outcome())
                .isEqualTo(Outcome.PASS);
        assertThat(audit(FOUR_WAY, row(0, 82, 1)).outcome()).isEqualTo(Outcome.INCONCLUSIVE);
    }

    @Test
    void sortingThroughAFileEqualsSortingInMemory() {
        Random random = new Random(2);
        List<Event> events = new ArrayList<>();
        List<Event> sorted = new ArrayList<>();
        try (EventSorter sorter = new EventSorter(700)) {
            for (int line = 0; line < 5000; line++) {
                events.add(new Event(random.nextInt(2), random.nextInt(900), random.nextInt(99), line % 7, line));
                sorter.add(events.get(line));
            }
            sorter.drain(sorted::add);
        }
        events.sort(Event.ORDER);
        assertThat(sorted).isEqualTo(events);
    }
}
