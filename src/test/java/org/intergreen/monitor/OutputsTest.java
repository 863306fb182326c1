package org.intergreen.monitor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.intergreen.monitor.Junctions.CROSSROADS;
import static org.intergreen.monitor.Junctions.PLAN;
import static org.intergreen.monitor.Junctions.frame;
import static org.intergreen.monitor.Junctions.frames;

import java.util.ArrayList;
import java.util.List;
import org.intergreen.cabinet.Lit;
import org.intergreen.monitor.MonitorState.Mode;
import org.intergreen.monitor.Violation.Rule;
import org.intergreen.site.Colour;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Start-up, failure mode and reset in real time. {@link Street} fails a test on any illegal sequence. */
class OutputsTest {
    private RealTime rig = new RealTime(CROSSROADS, PLAN, 1, null);

    @Test
    void itStartsWithOutputsOffThenAllRedForLongerThanAnyClearanceWhateverIsAsked() {
        List<Verdict> verdicts = new ArrayList<>();
        rig.gateway = nowDs -> verdicts.add(rig.monitor.submit(nowDs, new Request.Lamps(nowDs, frames("rGrr*10"))));

        assertThat(rig.runUntil(() -> street().isOn())).isBetween(5000L, 5600L);
        assertThat(state().mode()).isEqualTo(Mode.STARTING);
        assertThat(verdicts).allMatch(verdict -> verdict.violations().isEmpty());
        assertThat(rig.runUntil(() -> street().lamps().contains(Colour.GREEN))).isBetween(9000L, 10_200L);
        assertThat(state().mode()).isEqualTo(Mode.CONTROLLING);
    }

    @Test
    void aCabinetThatCannotBeReadIsNeverWrittenToUntilItCan() {
        rig.cabinet.readable = false;
        rig.run(30_000);
        assertThat(rig.cabinet.writes).isZero();
        assertThat(state().reason()).endsWith("the cabinet cannot be read: no answer");
        assertThat(rig.monitor.outlook(rig.nowDs(), 3)).isEqualTo(frames("rrrr*3"));

        rig.cabinet.readable = true;
        assertThat(rig.runUntil(Mode.FALLBACK)).isBetween(14_000L, 16_000L);
    }

    @Test
    void lampsThatCanNoLongerBeReadAreNoLongerDriven() {
        runUntilShowing("GGrr");
        rig.cabinet.readable = false;

        assertThat(rig.runUntil(() -> !street().isOn())).isBetween(1400L, 1800L);
        rig.run(60_000);
        assertThat(street().starts).isEqualTo(1);
        assertThat(state().latched()).isNull();
    }

    @ParameterizedTest
    @CsvSource({"400, 1", "700, 2", "1100, 2", "600000, 2"})
    @Tag("long")
    void aStallThatTheWatchdogMayHaveSeenNeverBringsTheOldGreenBack(int stallMs, int starts) {
        for (boolean pollFirst : new boolean[] {false, true}) {
            rig = new RealTime(CROSSROADS, PLAN, stallMs, null);
            runUntilShowing("GGrr");
            rig.cabinet.pass(stallMs);
            if (pollFirst) {
                rig.monitor.poll(rig.nowDs());
            }
            rig.run(60_000);

            assertThat(street().starts).isEqualTo(starts);
            assertThat(state().mode()).isEqualTo(Mode.FALLBACK);
        }
    }

    @Test
    void anythingThatOutranksUsIsFollowedByAFreshStartUp() {
        runUntilShowing("GGrr");
        rig.cabinet.outranking = "flash";
        rig.run(30_000);
        assertThat(street().isOn()).isFalse();
        assertThat(state().reason()).isEqualTo("the outputs are off before start-up; the cabinet is following flash");

        rig.cabinet.outranking = "";
        assertThat(rig.runUntil(() -> street().isOn())).isGreaterThan(5000);
    }

    @Test
    void anObjectionTurnsTheOutputsOffOnceAndThenNothingIsWritten() {
        runUntilShowing("GGrr");
        rig.cabinet.objection = "the module is of another make";
        rig.tick();
        int writes = rig.cabinet.writes;
        rig.run(30_000);

        assertThat(street().isOn()).isFalse();
        assertThat(rig.cabinet.writes).isEqualTo(writes);
        assertThat(state().reason()).endsWith("the driver objects: the module is of another make");
    }

    @Test
    @Tag("long")
    void outputsThatKeepDroppingStayOffForLongerEachTime() {
        List<Long> spellsS = new ArrayList<>();
        for (int drop = 0; drop < 7; drop++) {
            rig.runUntil(() -> street().isOn());
            rig.run(drop == 6 ? 61_000 : 1000);
            rig.cabinet.pass(800);
            rig.tick();
            spellsS.add(rig.runUntil(() -> street().isOn()) / 1000);
        }
        assertThat(spellsS).containsExactly(10L, 20L, 40L, 80L, 80L, 80L, 5L);
    }

    @Test
    @Tag("long")
    void aConflictReleasesTheOutputsWithinThreeHundredMilliseconds() {
        long longestMs = 0;
        int trials = 100 * Integer.getInteger("intergreen.campaign", 1);
        for (int seed = 0; seed < trials; seed++) {
            rig = new RealTime(CROSSROADS, PLAN, seed, null);
            runUntilShowing("GGrr");
            // Around the ends of green and of yellow, when the monitor is busiest.
            rig.run(seed % 2 == 0 ? 14_700 + seed % 500 : 18_200 + seed % 300);
            long stuckMs = rig.cabinet.nowMs + seed * 7 % 100;
            rig.cabinet.faults.put(2, lit -> rig.cabinet.nowMs >= stuckMs ? withGreen(lit) : lit);
            rig.runUntil(Mode.FAILED);

            assertThat(state().latched().rule()).isEqualTo(Rule.CONFLICT);
            assertThat(street().isOn()).isFalse();
            longestMs = Math.max(longestMs, street().offSinceMs - stuckMs);
        }
        System.out.printf("%d conflicts, the slowest released after %d ms%n", trials, longestMs);
        assertThat(longestMs).isLessThanOrEqualTo(300);
    }

    @Test
    void aConflictInOneReadingAloneIsAGlitch() {
        runUntilShowing("GGrr");
        rig.run(1000);
        int[] readings = {0};
        rig.cabinet.faults.put(2, lit -> readings[0]++ == 0 ? withGreen(lit) : lit);
        rig.run(5000);

        assertThat(state().mode()).isEqualTo(Mode.FALLBACK);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            GGrr | 2 | -   | MISSING_RED     | east shows no lamp while commanded to show red
            GGrr | 0 | rg  | DUAL_INDICATION | north shows red and green while commanded to show green
            GGrr | 0 | yg  | DUAL_INDICATION | north shows yellow and green while commanded to show green
            yyrr | 1 | ry  | DUAL_INDICATION | south shows red and yellow while commanded to show yellow
            yyrr | 0 | r   | YELLOW          | north shows red while commanded to show yellow
            yyrr | 0 | -   | YELLOW          | north shows no lamp while commanded to show yellow
            yyrr | 0 | g   | DISAGREEMENT    | north shows green while commanded to show yellow
            yyrr | 0 | ry  | DISAGREEMENT    | north shows red and yellow while commanded to show yellow
            GGrr | 0 | -   | DISAGREEMENT    | north shows no lamp while commanded to show green
            rrur | 2 | r   | DISAGREEMENT    | east shows red while commanded to show red and yellow
            GGrr | 3 | y   | CONFLICT        | north shows green while crossing shows yellow; one of them must be red
            """)
    void aLampFaultIsNamedAndLatchedWithinASecond(String lamps, int group, String on, Rule rule, String detail) {
        runUntilShowing(lamps);
        rig.cabinet.faults.put(group, lit -> new Lit(on.contains("r"), on.contains("y"), on.contains("g")));

        assertThat(rig.runUntil(Mode.FAILED)).isLessThan(1000);
        assertThat(street().isOn()).isFalse();
        assertThat(state().latched().rule()).isEqualTo(rule);
        assertThat(state().latched().detail()).isEqualTo(detail);
        assertThat(state().reason()).contains(detail);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    @Tag("long")
    void aFaultStaysLatchedUntilAResetAndLatchesAgainIfItIsStillThere(boolean mended) {
        runUntilShowing("GGrr");
        rig.cabinet.faults.put(2, OutputsTest::withGreen);
        rig.runUntil(Mode.FAILED);
        if (mended) {
            rig.cabinet.faults.clear();
        }
        rig.run(120_000);
        assertThat(street().starts).isEqualTo(1);

        rig.monitor.reset(rig.nowDs());
        assertThat(state().latched()).isNull();
        assertThat(rig.runUntil(() -> street().isOn())).isBetween(5000L, 5600L);
        rig.run(15_000);
        assertThat(state().mode()).isEqualTo(mended ? Mode.FALLBACK : Mode.FAILED);
    }

    @Test
    void aFaultThatAnEarlierRunStoredKeepsTheOutputsOffAndOutlastsAHandBack() {
        Violation stored = new Violation(Rule.CONFLICT, 1, List.of("north", "east"), "both were green");
        rig = new RealTime(CROSSROADS, PLAN, 1, stored);
        assertThat(state().mode()).isEqualTo(Mode.FAILED);
        rig.run(60_000);
        rig.monitor.handBack(rig.nowDs());
        rig.runUntil(Mode.HANDED_BACK);

        assertThat(street().starts).isZero();
        assertThat(state().latched()).isEqualTo(stored);
    }

    @Test
    void aHandBackEndsEvenIfTheCabinetIsGone() {
        runUntilShowing("GGrr");
        rig.cabinet.readable = false;
        rig.cabinet.writable = false;
        rig.monitor.handBack(rig.nowDs());

        assertThat(rig.runUntil(Mode.HANDED_BACK)).isBetween(3000L, 5000L);
        assertThat(state().reason()).endsWith("the last write of the lamps failed: no answer");
    }

    @Test
    void closingTurnsTheOutputsOff() {
        runUntilShowing("GGrr");
        rig.monitor.close();

        assertThat(street().isOn()).isFalse();
    }

    private static Lit withGreen(Lit lit) {
        return new Lit(lit.red(), lit.yellow(), true);
    }

    private void runUntilShowing(String letters) {
        rig.runUntil(() -> street().lamps().equals(frame(letters)));
    }

    private Street street() {
        return rig.cabinet.street;
    }

    private MonitorState state() {
        return rig.monitor.state();
    }
}
