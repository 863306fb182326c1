package org.intergreen.monitor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.intergreen.monitor.Junctions.CROSSROADS;
import static org.intergreen.monitor.Junctions.frame;

import java.util.List;
import org.intergreen.monitor.LampAudit.Clearance;
import org.intergreen.site.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A log is written as lamps and how many milliseconds they last. North's yellow is 4 s and south's 3.5 s. */
class LampAuditTest {

    @Test
    void aSecondConflictIsReportedWhileTheFirstStillStands() {
        LampAudit audit = new LampAudit(CROSSROADS, 1, Clearance.RECORDED);
        audit.record(0, frame("GrGr"));
        audit.record(1000, frame("GrGG"));

        assertThat(audit.finish(2000).violations())
                .extracting(Violation::groups)
                .containsExactly(List.of("north", "east"), List.of("north", "crossing"));
    }

    @ParameterizedTest
    @CsvSource({"2900, INTERGREEN", "3000,"})
    void afterARestartEveryIntergreenRunsAndWhatShowedBeforeIsForgotten(long redMs, Violation.Rule broken) {
        LampAudit audit = new LampAudit(CROSSROADS, 100, Clearance.RECORDED);
        audit.record(0, frame("GrGr"));
        assertThat(audit.take()).extracting(v -> v.rule().title()).containsExactly("conflict");

        audit.restart(60_000);
        audit.record(60_000, frame("rrrr"));
        audit.record(60_000 + redMs, frame("rGrr"));

        assertThat(audit.finish(70_000).violations())
                .extracting(Violation::rule)
                .isEqualTo(broken == null ? List.of() : List.of(broken));
    }

    @ParameterizedTest(name = "{1} at {0} ms")
    @CsvSource(delimiter = '|', textBlock = """
            # Wrong means off by a whole step
            1000 | rGrr*1000 ryrr*2000 rrrr*1000                       | YELLOW
            1000 | rGrr*1000 ryrr*3000 rrrr*1000                       |
            1000 | rGrr*1000 ryrr*4000 rrrr*1000                       |
            1000 | rGrr*1000 ryrr*5000 rrrr*1000                       | YELLOW
            1000 | Grrr*1000 yrrr*3000 rrrr*1000                       | YELLOW
            1000 | Grrr*1000 yrrr*4000 rrrr*1000                       |
            1000 | Grrr*1000 yrrr*5000 rrrr*1000                       | YELLOW
            50   | Grrr*1000 yrrr*3950 rrrr*1000                       | YELLOW
            50   | Grrr*1000 yrrr*4000 rrrr*1000                       |
            50   | Grrr*1000 yrrr*4050 rrrr*1000                       | YELLOW
            1000 | rrrr*1000 rGrr*4000 ryrr*1000                       | MINIMUM_GREEN
            1000 | rrrr*1000 rGrr*5000 ryrr*1000                       |
            1000 | Grrr*1000 yrrr*4000 rrrG*1000                       |
            500  | Grrr*1000 yrrr*4000 rrrG*1000                       | INTERGREEN
            # Only a colour shorter than a step may be missing
            1000 | Grrr*1000 rrrr*1000                                 | COLOUR_ORDER
            1000 | rrrr*1000 Grrr*1000                                 | COLOUR_ORDER
            1000 | rGrr*1000 ryrr*4000 rGrr*1000                       |
            100  | rGrr*1000 ryrr*3500 rGrr*1000                       | COLOUR_ORDER
            # The two ends of the log
            100  | yrrr*100 rrur*2000 rrGr*100                         |
            100  | yrrr*4100 rrrr*100                                  | YELLOW
            100  | Grrr*100 yrrr*4000                                  |
            100  | Grrr*100 yrrr*4100                                  | YELLOW
            100  | GrGr*100                                            | CONFLICT
            100  | rrr*100                                             | ONE_COLOUR
            # One lasting fault is one violation, and its return is another
            100  | rGGr*100 rGGr*100 rGGr*100                          | CONFLICT
            100  | rGGr*9000 rGyr*3000 rGrr*100 rGur*100               | CONFLICT CONFLICT
            100  | Grrr*100 yrrr*5000 yGrr*5000 rGrr*100               | YELLOW
            100  | GGrr*100 Gyrr*1000 Gyrr*1000                        | YELLOW_TRAP
            100  | rrrG*100 rrrr*100                                   | COLOUR_ORDER
            """)
    void aLogIsJudgedToItsResolution(int resolutionMs, String log, String broken) {
        assertThat(rules(audit(resolutionMs, Clearance.RECORDED, log))).isEqualTo(broken == null ? "" : broken);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            rrrG*100 rrrr*5000 rGrr*100               |
            rrrG*100 rrrr*4900 rGrr*100               | CONFLICT
            rrrG*100 rrry*1000 rrrr*4000 rGrr*100     |
            rrrG*100 rrrr*7000 urrr*1000 Grrr*100     |
            rrrG*100 rrrr*6900 urrr*1000 Grrr*100     | INTERGREEN
            rrrG*100 rrrr*5100 rrrG*100               |
            rrrG*100 rrrr*4900 rrrG*100               | PEDESTRIAN_CLEARANCE
            rrrr*100 rrrG*3900 rrrr*100               | WALK
            rrrr*100 rGrr*100                         |
            rGrr*100 rrrr*100                         | COLOUR_ORDER
            """)
    void aClearanceThatTheLogCannotShowIsInferred(String log, String broken) {
        assertThat(rules(audit(100, Clearance.INFERRED, log))).isEqualTo(broken == null ? "" : broken);
    }

    @Test
    void aFindingKeepsTheLogsOwnPrecision() {
        assertThat(audit(50, Clearance.RECORDED, "Grrr*1000 yrrr*3950 rrrr*1000")
                        .violations())
                .extracting(Violation::message)
                .containsExactly("At 4.95 s, yellow time: north shows yellow for only 3.95 s; it must last 4.0 s.");
    }

    @Test
    void aLogThatGoesBackInTimeIsBadInput() {
        LampAudit audit = new LampAudit(CROSSROADS, 100, Clearance.RECORDED);
        audit.record(2000, frame("rrrr"));

        assertThatThrownBy(() -> audit.record(1900, frame("rrrr")))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("from 2.0 s to 1.9 s");
    }

    private static String rules(Verdict verdict) {
        List<String> names =
                verdict.violations().stream().map(v -> v.rule().name()).toList();
        return String.join(" ", names);
    }

    private static Verdict audit(int resolutionMs, Clearance clearance, String log) {
        LampAudit audit = new LampAudit(CROSSROADS, resolutionMs, clearance);
        long timeMs = 0;
        for (String entry : log.split(" ", -1)) {
            int star = entry.indexOf('*');
            audit.record(timeMs, frame(entry.substring(0, star)));
            timeMs += Long.parseLong(entry.substring(star + 1));
        }
        return audit.finish(timeMs);
    }
}
