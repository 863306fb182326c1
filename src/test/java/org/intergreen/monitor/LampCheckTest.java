package org.intergreen.monitor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.intergreen.monitor.Junctions.CROSSROADS;
import static org.intergreen.monitor.Junctions.frame;

import java.util.ArrayList;
import java.util.List;
import org.intergreen.cabinet.Lit;
import org.intergreen.monitor.Violation.Rule;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each allowance, a millisecond either side. South's yellow gave way to east's red-amber at 1 s. */
class LampCheckTest {
    private final LampCheck check = new LampCheck(CROSSROADS, frame("ryrr"));

    LampCheckTest() {
        check.sending(frame("rrur"));
        check.confirmed(1000);
    }

    @ParameterizedTest
    @CsvSource({"1149,", "1150, CONFLICT"})
    void anOldYellowBesideANewRedAmberIsAConflictOnceTheChangeHasSettled(long askedMs, Rule rule) {
        assertThat(check.settledMs()).isEqualTo(1150);
        assertThat(check.suspectsConflict(lit("ryur"))).isTrue();
        assertThat(fault("ryur", askedMs)).isEqualTo(rule);
    }

    @ParameterizedTest
    @CsvSource({"Grur", "rGur", "ryGr", "ryrG"})
    void aConflictWithALampThatNoRecentFrameHadNeedsNoSettling(String lamps) {
        assertThat(fault(lamps, 1000)).isEqualTo(Rule.CONFLICT);
    }

    @ParameterizedTest
    @CsvSource({"1299, 1539,", "1300, 1539,", "1300, 1540, DISAGREEMENT", "1299, 9000,"})
    void aLampIsWrongInTwoReadingsThatLieApartAndAfterItsChangeHasSettled(long firstMs, long secondMs, Rule rule) {
        check.confirmed(1299);
        assertThat(check.suspectsConflict(lit("rrrr"))).isFalse();
        assertThat(fault("rrrr", firstMs)).isNull();
        assertThat(fault("rrrr", secondMs)).isEqualTo(rule);
    }

    @Test
    void aSoundReadingInBetweenStartsTheCountAgain() {
        assertThat(fault("rrrr", 2000)).isNull();
        assertThat(fault("rrur", 2100)).isNull();
        assertThat(fault("rrrr", 2300)).isNull();
    }

    @Test
    void aWriteThatWasNotConfirmedMayShowOrNot() {
        check.sending(frame("rrGr"));
        for (long ms = 2000; ms < 4000; ms += 100) {
            assertThat(fault(ms < 3000 ? "rrur" : "rrGr", ms)).isNull();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "false, false, false, MISSING_RED",
        "true, true, false, DUAL_INDICATION",
        "false, true, false, DISAGREEMENT"
    })
    void eachOfTheThreeLampsIsCompared(boolean red, boolean yellow, boolean green, Rule rule) {
        check.sending(frame("rrrr"));
        check.confirmed(2000);
        List<Lit> lit = new ArrayList<>(lit("rrrr"));
        lit.set(1, new Lit(red, yellow, green));
        check.fault(lit, 3000, 3000);

        assertThat(check.fault(lit, 3200, 3200).rule()).isEqualTo(rule);
    }

    @Test
    void aChangeIsForgottenOnceItHasSettledAndARepeatIsNoChange() {
        check.confirmed(1299);
        assertThat(check.settledMs()).isEqualTo(1150);
        check.confirmed(1300);
        assertThat(check.settledMs()).isZero();
    }

    /** Each reading takes 40 ms. */
    private Rule fault(String letters, long askedMs) {
        Violation fault = check.fault(lit(letters), askedMs, askedMs + 40);
        return fault == null ? null : fault.rule();
    }

    private static List<Lit> lit(String letters) {
        return frame(letters).stream().map(Lit::of).toList();
    }
}
