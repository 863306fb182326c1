package org.intergreen.monitor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.intergreen.monitor.Junctions.CROSSROADS;
import static org.intergreen.monitor.Junctions.frame;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each hold-back to the millisecond. The letters are north, south, east and the crossing. */
class PacingTest {
    private final Pacing pacing = new Pacing(CROSSROADS, 0);

    @Test
    void eachColourIsTimedFromTheConfirmationOfTheWriteThatBeganIt() {
        show(90, "urrr", 9040);
        next(100, "Grrr", 10_040, 10_070);
        next(160, "yrrr", 16_070, 16_100);
        next(200, "rrrr", 20_100, 20_110);
        next(201, "urrr", 20_210, 20_220);
    }

    @Test
    void aRedAmberStartsLateSoThatItsGreenKeepsTheIntergreenFromALateEndOfGreen() {
        show(90, "urrr", 9000);
        show(100, "Grrr", 10_000);
        show(160, "yrrr", 16_300);
        next(200, "rrrr", 20_300, 20_300);
        next(210, "rrur", 21_300, 21_300);
        next(230, "rrGr", 23_300, 23_300);
    }

    @Test
    void aConflictingGroupWaitsForALateYellowAndStartsInTheWriteThatEndsIt() {
        show(90, "rGrr", 9000);
        show(140, "ryrr", 14_250);
        next(175, "rrur", 17_750, 17_750);
    }

    @Test
    void aGreenWaitsForALateYellowThatItWouldTrap() {
        show(90, "rGrr", 9000);
        show(140, "ryrr", 14_250);
        next(165, "uyrr", 16_500, 16_500);
        next(175, "Grrr", 17_750, 17_750);
    }

    @Test
    void aLateYellowHoldsUpNoGroupThatMayShowBesideIt() {
        show(90, "urrr", 9000);
        show(100, "Grrr", 10_000);
        show(160, "yrrr", 16_300);
        pacing.add(200, frame("rGrr"));

        assertThat(pacing.dueMs()).isEqualTo(20_000);
        assertThat(pacing.frame(20_000)).isEqualTo(frame("yGrr"));
    }

    @Test
    void aYellowEndsOnTimeWhileAnEarlierChangeIsStillHeldBack() {
        show(90, "rrur", 9000);
        show(110, "rrGr", 11_000);
        show(149, "rrGG", 15_200);
        show(160, "rryG", 16_000);
        pacing.add(189, frame("rryy"));
        pacing.add(190, frame("rrry"));

        assertThat(pacing.lagMs(19_000)).isEqualTo(100);
        assertThat(pacing.dueMs()).isEqualTo(19_000);
        assertThat(pacing.frame(19_000)).isEqualTo(frame("rrrG"));
    }

    @Test
    void aGroupThatIsStillYellowShowsRedBeforeItStartsAgain() {
        show(90, "rGrr", 9000);
        show(140, "ryrr", 14_250);
        pacing.add(175, frame("rrrr"));
        pacing.add(176, frame("rGrr"));

        assertThat(pacing.dueMs()).isEqualTo(17_750);
        assertThat(pacing.frame(18_000)).isEqualTo(frame("rrrr"));
        pacing.confirmed(frame("rrrr"), 18_000, 18_000);
        assertThat(pacing.dueMs()).isEqualTo(18_100);
    }

    @Test
    void changesThatSkippedTicksLeftBehindGoOutInOneWriteWhichIsRepeatedUntilItIsConfirmed() {
        assertThat(pacing.restsInRed()).isTrue();
        pacing.add(90, frame("urrr"));
        pacing.add(91, frame("uGrr"));
        assertThat(pacing.restsInRed()).isFalse();
        assertThat(pacing.frame(9200)).isEqualTo(frame("uGrr"));
        assertThat(pacing.restsInRed()).isFalse();
        assertThat(pacing.lagMs(9200)).isZero();

        pacing.add(100, frame("GGrr"));
        assertThat(pacing.frame(10_500)).isEqualTo(frame("uGrr"));
    }

    @ParameterizedTest
    @CsvSource({"99, 0", "100, 1"})
    void aYellowThatEndsATenthLateIsAnOverrun(int lateMs, int overruns) {
        show(90, "rGrr", 9000);
        assertThat(pacing.restsInRed()).isFalse();
        show(140, "ryrr", 14_000);

        assertThat(pacing.confirmed(pacing.frame(17_500 + lateMs), 17_500 + lateMs, 18_000))
                .isEqualTo(overruns);
    }

    private void show(long tickDs, String letters, long confirmedMs) {
        pacing.add(tickDs, frame(letters));
        assertThat(pacing.frame(tickDs * 100)).isEqualTo(frame(letters));
        pacing.confirmed(frame(letters), tickDs * 100, confirmedMs);
    }

    /** The frame may go out at {@code dueMs} and not a millisecond sooner. */
    private void next(long tickDs, String letters, long dueMs, long confirmedMs) {
        pacing.add(tickDs, frame(letters));
        assertThat(pacing.dueMs()).isEqualTo(dueMs);
        assertThat(pacing.frame(dueMs - 1)).isNotEqualTo(frame(letters));
        pacing.confirmed(pacing.frame(dueMs - 1), dueMs - 1, dueMs - 1);
        assertThat(pacing.frame(dueMs)).isEqualTo(frame(letters));
        pacing.confirmed(frame(letters), dueMs, confirmedMs);
    }
}
