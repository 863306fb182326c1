package org.intergreen.monitor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.intergreen.monitor.Junctions.CROSSROADS;
import static org.intergreen.monitor.Junctions.PLAN;
import static org.intergreen.monitor.Junctions.frames;

import java.util.List;
import org.intergreen.monitor.Violation.Rule;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each limit, a tenth either side. The letters are north, south, east and the crossing. */
class LampLimitsTest {

    @ParameterizedTest(name = "{0} breaks {1}")
    @CsvSource(delimiter = '|', textBlock = """
            # Start-up: red first, and intergreens run from 0
            rrrr*1                                                  |
            rrur*1                                                  | COLOUR_ORDER
            rrrr*30 rGrr*1                                          |
            rrrr*29 rGrr*1                                          | INTERGREEN
            rrr*1                                                   | ONE_COLOUR
            rrrrr*1                                                 | ONE_COLOUR
            # Order
            rrrr*90 Grrr*1                                          | COLOUR_ORDER
            rrrr*90 rurr*1                                          | COLOUR_ORDER
            rrrr*90 ryrr*1                                          | COLOUR_ORDER
            rrrr*90 urrr*10 rrrr*1                                  | COLOUR_ORDER
            rrrr*90 rGrr*50 rrrr*1                                  | COLOUR_ORDER
            rrrr*90 rGrr*50 ryrr*35 rGrr*1                          | COLOUR_ORDER
            rrrr*90 rGrr*50 ryrr*35 rrrr*1 rGrr*1                   |
            # Red-amber, minimum green and yellow
            rrrr*90 urrr*9 Grrr*1                                   | RED_AMBER
            rrrr*90 urrr*10 Grrr*1                                  |
            rrrr*90 urrr*11                                         | RED_AMBER
            rrrr*90 rGrr*49 ryrr*1                                  | MINIMUM_GREEN
            rrrr*90 rGrr*50 ryrr*34 rrrr*1                          | YELLOW
            rrrr*90 rGrr*50 ryrr*35 rrrr*1                          |
            rrrr*90 rGrr*50 ryrr*36                                 | YELLOW
            # Walk and clearance
            rrrr*90 rrrG*39 rrry*1                                  | WALK
            rrrr*90 rrrG*40 rrry*49 rrrr*1                          | PEDESTRIAN_CLEARANCE
            rrrr*90 rrrG*40 rrry*50 rrrr*1                          |
            rrrr*90 rrrG*40 rrry*51                                 | PEDESTRIAN_CLEARANCE
            # Yellow and red-amber both block, whatever the intergreen
            rrrr*90 rGrr*50 ryrr*34 ryur*1                          | CONFLICT
            rrrr*90 rGrr*50 ryrr*35 rrur*20 rrGr*1                  |
            rrrr*90 rrrG*40 rrry*49 rGry*1                          | CONFLICT
            rrrr*90 rrrG*40 rrry*50 rGrr*1                          |
            # North to east is 7.0 s, and east to north 5.0 s
            rrrr*90 urrr*10 Grrr*60 yrrr*40 rrrr*9 rrur*20 rrGr*1   | INTERGREEN
            rrrr*90 urrr*10 Grrr*60 yrrr*40 rrrr*10 rrur*20 rrGr*1  |
            rrrr*90 rrur*20 rrGr*50 rryr*30 rrrr*9 urrr*10 Grrr*1   | INTERGREEN
            rrrr*90 rrur*20 rrGr*50 rryr*30 rrrr*10 urrr*10 Grrr*1  |
            # South gives way to north, and east only to the crossing
            rrrr*90 urrr*10 GGrr*60 Gyrr*1                          | YELLOW_TRAP
            rrrr*90 urrr*10 GGrr*60 yyrr*1                          |
            rrrr*90 urrr*10 GGrr*60 yGrr*1                          |
            rrrr*90 rrur*20 rrGG*50 rryG*1                          |
            # A last frame that is legal in itself
            rrrr*90 urrr*10 Grrr*60 yrrr*40 rrrr*9 rrur*1           | DEAD_END
            rrrr*90 urrr*10 Grrr*60 yrrr*40 rrrr*10 rrur*1          |
            rrrr*90 rGrr*50 ryrr*24 uyrr*1                          | DEAD_END
            rrrr*90 rGrr*50 ryrr*25 uyrr*1                          |
            """)
    void aRequestIsRefusedExactlyWhenItCrossesALimit(String script, Rule broken) {
        assertThat(judge(script).violations())
                .extracting(Violation::rule)
                .isEqualTo(broken == null ? List.of() : List.of(broken));
    }

    @Test
    void aViolationGivesTheRuleTheTimeTheGroupsAndTheValues() {
        Violation early = judge("rrrr*90 urrr*10 Grrr*60 yrrr*40 rrrr*9 rrur*20 rrGr*1")
                .violations()
                .get(0);
        Violation brief = judge("rrrr*90 rGrr*50 ryrr*34 rrrr*1").violations().get(0);

        assertThat(early.groups()).containsExactly("north", "east");
        assertThat(early.message())
                .isEqualTo("At 22.9 s, intergreen: east turns green 6.9 s after the green of north ended;"
                        + " it must wait 7.0 s.");
        assertThat(brief.message())
                .isEqualTo("At 17.4 s, yellow time: south shows yellow for only 3.4 s; it must last 3.5 s.");
    }

    private static Verdict judge(String script) {
        return Monitor.ofLamps(CROSSROADS, new FakeCabinet(CROSSROADS), PLAN)
                .submit(0, new Request.Lamps(0, frames(script)));
    }
}
