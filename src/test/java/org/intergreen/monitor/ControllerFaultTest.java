package org.intergreen.monitor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.intergreen.cabinet.PhaseCommand.RELEASE;
import static org.intergreen.monitor.Junctions.CROSSROADS;
import static org.intergreen.monitor.Junctions.frame;
import static org.intergreen.monitor.Junctions.frames;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import org.intergreen.cabinet.Lit;
import org.intergreen.cabinet.PhaseCommand;
import org.intergreen.monitor.FakeCabinet.Writes;
import org.intergreen.monitor.MonitorState.Mode;
import org.intergreen.monitor.Violation.Rule;
import org.intergreen.site.Colour;
import org.intergreen.site.FailureMode;
import org.intergreen.site.Overlap;
import org.intergreen.site.SignalGroup;
import org.intergreen.site.Site;
import org.intergreen.site.Wiring;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Phase control, in the order of calls used at the roadside. */
class ControllerFaultTest {
    private static final PhaseCommand HOLD =
            new PhaseCommand(Set.of(2), Set.of(), Set.of(), Set.of(), Set.of(), Set.of());

    /** Phases 2, 4 and 8 in one ring, with yellows of 3, 5 and 3 s, and an overlap of 2 and 4. */
    private static Site withOverlap() {
        List<SignalGroup> groups = List.of(group("a", 30), group("b", 50), group("c", 30), group("overlap", 30));
        OptionalInt none = OptionalInt.empty();
        return Junctions.site(
                        groups,
                        new int[][] {{-1, 50, 50, -1}, {50, -1, 50, -1}, {50, 50, -1, 50}, {-1, -1, 50, -1}},
                        List.of(
                                Junctions.phase(2, 1, 0, 0, none),
                                Junctions.phase(4, 1, 0, 1, none),
                                Junctions.phase(8, 1, 1, 2, none)))
                .withWiring(new Wiring(List.of(new Overlap(1, 3, List.of(2, 4))), Map.of(), FailureMode.FLASH));
    }

    private static SignalGroup group(String name, int yellowDs) {
        return new SignalGroup(name, SignalGroup.Kind.VEHICLE, yellowDs, 0, 50, 600, List.of());
    }

    private int now;
    private final Roadside roadside = new Roadside(() -> now * 100L, null);
    private final FakeCabinet cabinet = new FakeCabinet(CROSSROADS);
    private Monitor monitor = Monitor.ofPhases(CROSSROADS, cabinet, roadside);

    @Test
    void aRequestThatGoesStaleBehindASlowExchangeIsDroppedButOneThatWasAlreadyStaleIsRefused() {
        monitor.poll(0);
        now = 60;
        monitor.drive(now);
        now = 73;

        assertThat(monitor.submit(now, new Request.Phases(60, HOLD)).violations())
                .isEmpty();
        monitor.drive(now);
        assertThat(monitor.state().refusals()).isZero();
        assertThat(monitor.state().mode()).isEqualTo(Mode.RELEASED);
        assertThat(cabinet.commands).doesNotContain(HOLD);

        now = 86;
        assertThat(monitor.submit(now, new Request.Phases(62, HOLD)).violations())
                .extracting(Violation::rule)
                .containsExactly(Rule.STALE);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "rGrr*5 ryrr*32 rrrr*20, YELLOW, true",
        "rGrr*5 rrrr*20, COLOUR_ORDER, true",
        "GrGr*20, CONFLICT, true",
        "rGrr*5 ryrr*38 rrrr*20, YELLOW, false",
        "rrrr*5 rGrr*10 ryrr*20, MINIMUM_GREEN, false",
        "rrrr*5 ryrr*20, COLOUR_ORDER, false",
        "rrrG*5 rrrr*20, COLOUR_ORDER, false",
        "rrrG*5 rrry*10 rrrr*20, PEDESTRIAN_CLEARANCE, false",
        "rrGG*5 rryG*30 rrrG*5 rrry*50 rrrr*20, , false"
    })
    void aConflictOrAShortYellowLatchesAndTheRestOnlyRelease(String script, Rule rule, boolean latches) {
        play(script);

        assertThat(monitor.state().latest().stream()
                        .map(Violation::rule)
                        .findFirst()
                        .orElse(null))
                .isEqualTo(rule);
        assertThat(monitor.state().mode())
                .isEqualTo(latches ? Mode.FAILED : rule == null ? Mode.CONTROLLING : Mode.RELEASED);
        assertThat(cabinet.commands).endsWith(rule == null ? HOLD : RELEASE);
    }

    @ParameterizedTest
    @CsvSource({
        "false, 6,",
        "false, 7, MISSING_RED",
        "true, 6,",
        "true, 7, DUAL_INDICATION",
        "true, 90, DUAL_INDICATION"
    })
    void aMissingRedOrADualIndicationCountsOnceItHasLasted(boolean dual, int lengthDs, Rule rule) {
        for (int time = 0; time < 2; time++) {
            play("rGrr*20");
            cabinet.stuck.put(1, dual ? new Lit(true, false, true) : Lit.NONE);
            play("rGrr*" + lengthDs);
            cabinet.stuck.clear();
        }
        play("rGrr*20");

        assertThat(monitor.state().latest())
                .extracting(Violation::rule)
                .isEqualTo(rule == null ? List.of() : List.of(rule, rule));
        assertThat(monitor.state().mode()).isEqualTo(rule == null ? Mode.CONTROLLING : Mode.FAILED);
    }

    @Test
    void aDarkLampInTheFirstReadingOrTheFirstAfterPreemptionHasNotYetLasted() {
        now = 20;
        for (int time = 0; time < 2; time++) {
            cabinet.stuck.put(1, Lit.NONE);
            play("rrrr*" + (time == 0 ? 2 : 12));
            cabinet.stuck.clear();
            play("rrrr*20");
            cabinet.stuck.put(1, Lit.NONE);
            play("rrrr*14");
            cabinet.available = false;
            play("rrrr*20");
            cabinet.available = true;
        }

        assertThat(monitor.state().observedViolations()).isZero();
    }

    @Test
    void aGroupThatIsNoOverlapKeepsItsOwnYellow() {
        monitor = Monitor.ofPhases(withOverlap(), cabinet, roadside);
        play("Grrr*20 yrrr*50 rrrr*20");

        assertThat(monitor.state().latest()).extracting(Violation::rule).containsExactly(Rule.YELLOW);
    }

    @Test
    void aConflictInOneReadingAloneMayBeTwoRepliesPiecedTogether() {
        play("Grrr*20 GrGr*1 Grrr*20");

        assertThat(monitor.state().observedViolations()).isZero();
    }

    @Test
    void aLatchedControllerGetsNoCommandUntilAResetAndAHealthySpell() {
        play("GrGr*20 Grrr*600");
        assertThat(monitor.state().reason())
                .contains("latched", "At 0.0 s", "north shows green while east shows green");
        assertThat(cabinet.commands).containsExactly(RELEASE, HOLD, RELEASE);

        monitor.reset(now);
        play("Grrr*100");
        assertThat(monitor.state().mode()).isEqualTo(Mode.RELEASED);
        play("Grrr*20");
        assertThat(monitor.state().mode()).isEqualTo(Mode.CONTROLLING);
    }

    @Test
    void aConflictThatIsStillThereAfterAResetLatchesAgain() {
        play("GrGr*30");
        monitor.reset(now);
        play("GrGr*30");

        assertThat(monitor.state().latched().message()).startsWith("At 3.0 s, conflict");
    }

    @Test
    void aFaultThatIsStillThereAfterAResetLatchesAgain() {
        cabinet.stuck.put(0, Lit.NONE);
        play("rrrr*30");
        monitor.reset(now);
        play("rrrr*30");

        assertThat(monitor.state().latched().message()).isEqualTo("At 3.6 s, missing red: north shows no lamp.");
    }

    @ParameterizedTest
    @CsvSource({"11, 10, 0", "12, 10, 1", "11, 11, 1"})
    void lampsMayMoveASecondBeforePreemptionIsReportedAndASecondAfterItEnds(int beforeDs, int afterDs, int found) {
        play("rrrr*20 rrrG*10 rrry*" + beforeDs);
        cabinet.available = false;
        play("yyyy*50");
        cabinet.available = true;
        play("rGrr*" + afterDs + " rrrr*30");

        assertThat(monitor.state().observedViolations()).isEqualTo(found);
    }

    @ParameterizedTest
    @CsvSource({"29, 1", "30, 0"})
    void aLongGapInTheReadingsMayHideAPreemption(int gapDs, int found) {
        play("rrrr*20 rrrG*2");
        cabinet.answers = false;
        play("rrrG*" + gapDs);
        cabinet.answers = true;
        play("rrry*30");

        assertThat(monitor.state().observedViolations()).isEqualTo(found);
    }

    @ParameterizedTest
    @CsvSource({"5, 15, true", "10, 5, true", "10, 35, false"})
    void onASlowLinkAShortYellowIsFoundOnlyIfItIsCertain(int everyDs, int yellowDs, boolean found) {
        List<List<Colour>> film = frames("rGrr*31 ryrr*" + yellowDs + " rrrr*60");
        for (; now < film.size(); now += everyDs) {
            cabinet.lamps = film.get(now);
            monitor.poll(now);
        }

        assertThat(monitor.state().latched() != null).isEqualTo(found);
    }

    @ParameterizedTest
    @CsvSource({"27, FAILED", "30, CONTROLLING", "50, CONTROLLING", "53, RELEASED"})
    void anOverlapsYellowMayBeThatOfAnyOfItsPhases(int yellowDs, Mode mode) {
        monitor = Monitor.ofPhases(withOverlap(), cabinet, roadside);
        play("rrrG*20 rrry*" + yellowDs + " rrrr*20");

        assertThat(monitor.state().mode()).isEqualTo(mode);
    }

    @ParameterizedTest
    @CsvSource({"2, 4, true", "2, 8, false", "4, 8, false"})
    void aCallAtAnOverlapIsStarvedOnlyIfAllItsPhasesAreBarred(int first, int second, boolean starved) {
        monitor = Monitor.ofPhases(withOverlap(), cabinet, roadside);
        cabinet.detectors.set(3, true);
        play("rrGr*611");
        PhaseCommand omit = new PhaseCommand(Set.of(), Set.of(), Set.of(first, second), Set.of(), Set.of(), Set.of());

        assertThat(monitor.submit(now, new Request.Phases(now, omit))
                        .violations()
                        .isEmpty())
                .isEqualTo(!starved);
    }

    @Test
    void aControllerThatIsOfflineAtTheStartIsTakenUpWhenItAppears() {
        cabinet.answers = false;
        play("Grrr*305");
        assertThat(cabinet.commands).isEmpty();
        assertThat(monitor.state().mode()).isEqualTo(Mode.STARTING);
        assertThat(monitor.state().reason()).isEqualTo("the controller has not answered yet; no answer to a read");

        cabinet.answers = true;
        play("Grrr*10");
        assertThat(cabinet.commands).containsExactly(RELEASE, HOLD);
        assertThat(monitor.state().mode()).isEqualTo(Mode.CONTROLLING);
    }

    @Test
    void nothingIsSentWhileTheDriverObjectsButTheReleaseOfOurOwnCommands() {
        cabinet.objection = "phase 2 has another yellow";
        play("Grrr*300");
        assertThat(cabinet.commands).isEmpty();
        assertThat(monitor.state().reason()).isEqualTo("the driver objects: phase 2 has another yellow");

        cabinet.objection = "";
        play("Grrr*15");
        cabinet.objection = "phase 4 is gone";
        play("Grrr*300");
        monitor.close();
        assertThat(cabinet.commands).containsExactly(RELEASE, HOLD, RELEASE);
    }

    @Test
    void silenceCountsFromWhenARequestWasMadeAndNotFromWhenItGotItsTurn() {
        play("Grrr*5");
        monitor.submit(10, new Request.Phases(5, HOLD));
        monitor.drive(10);
        monitor.drive(21);
        assertThat(cabinet.commands).endsWith(HOLD);

        monitor.drive(22);
        assertThat(cabinet.commands).endsWith(RELEASE);
    }

    @ParameterizedTest
    @CsvSource({"2", "3", "4", "5"})
    void aSlowReadDoesNotDelayTheRelease(int readDs) {
        play("Grrr*20");
        cabinet.whileReading = () -> now += readDs;
        monitor.submit(now, new Request.Phases(now, HOLD));
        while (now < 100) {
            int tickDs = now;
            monitor.drive(now);
            if (monitor.state().mode() == Mode.RELEASED) {
                break;
            }
            monitor.poll(now);
            now = Math.max(now, tickDs + 1);
        }

        assertThat(now).isEqualTo(20 + 17);
        assertThat(cabinet.commands).endsWith(HOLD, RELEASE);
    }

    @Test
    void aGatewayThatIsAlwaysLateDoesNotKeepTheLampsFromBeingRead() {
        cabinet.whileReading = () -> now += 6;
        monitor.poll(now);
        cabinet.whileReading = () -> {};
        cabinet.lamps = frame("GrGr");
        // Each write ends when the next request is already overdue.
        for (int madeDs = 10; madeDs < 200; madeDs += 10) {
            now = madeDs + 7;
            monitor.submit(now, new Request.Phases(madeDs, HOLD));
            monitor.drive(now);
            now = madeDs + 13;
            monitor.poll(now);
        }

        assertThat(monitor.state().mode()).isEqualTo(Mode.FAILED);
    }

    @Test
    void aLostGatewayReleasesTheControllerAtTheNextTick() {
        play("Grrr*15");
        monitor.gatewayLost(now);
        play("Grrr*1");

        assertThat(cabinet.commands).containsExactly(RELEASE, HOLD, RELEASE);
    }

    @ParameterizedTest
    @CsvSource({"WORK, 1", "ARE_LOST, 31"})
    void aHandBackWaitsForItsReleaseToBeConfirmedButNotForEver(Writes writes, int ticks) {
        play("Grrr*15");
        cabinet.writes = writes;
        monitor.handBack(now);
        play("Grrr*" + (ticks - 1));
        assertThat(monitor.state().mode()).isNotEqualTo(Mode.HANDED_BACK);

        play("Grrr*1");
        assertThat(monitor.state().mode()).isEqualTo(Mode.HANDED_BACK);
        cabinet.writes = Writes.WORK;
        play("Grrr*200");
        monitor.close();
        assertThat(cabinet.commands).containsExactly(RELEASE, HOLD, RELEASE);
    }

    /** Shows these lamps, while a gateway asks for a hold each second. */
    private void play(String script) {
        for (List<Colour> lamps : frames(script)) {
            cabinet.lamps = lamps;
            if (now % 10 == 0) {
                monitor.submit(now, new Request.Phases(now, HOLD));
            }
            monitor.drive(now);
            monitor.poll(now++);
        }
    }
}
