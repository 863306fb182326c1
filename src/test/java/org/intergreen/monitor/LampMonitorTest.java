package org.intergreen.monitor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.intergreen.monitor.Junctions.CROSSROADS;
import static org.intergreen.monitor.Junctions.PLAN;
import static org.intergreen.monitor.Junctions.frame;
import static org.intergreen.monitor.Junctions.frames;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.intergreen.cabinet.PhaseCommand;
import org.intergreen.monitor.FakeCabinet.Writes;
import org.intergreen.monitor.MonitorState.Mode;
import org.intergreen.monitor.Violation.Rule;
import org.intergreen.site.BadInputException;
import org.intergreen.site.Colour;
import org.intergreen.site.Detector;
import org.intergreen.site.Edits;
import org.intergreen.site.FixedPlan;
import org.intergreen.site.FixedPlan.Green;
import org.intergreen.site.SignalGroup;
import org.intergreen.site.SignalGroup.Kind;
import org.intergreen.site.Site;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LampMonitorTest {
    private FakeCabinet cabinet = new FakeCabinet(CROSSROADS);
    private Monitor monitor = Monitor.ofLamps(CROSSROADS, cabinet, PLAN);
    private Lockstep loop = new Lockstep(cabinet, monitor);
    private List<List<Colour>> film = loop.film;

    @Test
    void aLegalFirstRequestIsFollowedAtOnceEvenIfItComesLate() {
        runTo(5);
        assertThat(film).isEqualTo(frames("rrrr*5"));
        assertThat(monitor.state().mode()).isEqualTo(Mode.FALLBACK);

        submit(5, "rrrr*40 rrrG*10");
        runTo(55);

        assertThat(film).isEqualTo(frames("rrrr*45 rrrG*10"));
        assertThat(monitor.state().mode()).isEqualTo(Mode.CONTROLLING);
    }

    @Test
    void theFallbackStartsOnTheTickAfterTheLastFrameAndFinishesTheYellow() {
        submit(0, "rrrr*30 rGrr*50 ryrr*5");
        runTo(85);
        assertThat(monitor.state().mode()).isEqualTo(Mode.CONTROLLING);
        runTo(86);
        assertThat(monitor.state().mode()).isEqualTo(Mode.FALLBACK);
        assertThat(monitor.state().reason()).contains("ran out");

        runTo(116);
        assertThat(film.subList(80, 115)).allMatch(frame -> frame.get(1) == Colour.YELLOW);
        assertThat(film.get(115).get(1)).isEqualTo(Colour.RED);
    }

    @Test
    void aRefusalDropsTheFramesAcceptedBefore() {
        submit(0, "rrrr*600");
        runTo(10);
        submit(10, "GGGG*10");
        runTo(200);

        assertThat(monitor.state().refusals()).isEqualTo(1);
        assertThat(monitor.state().reason()).contains("refused");
        assertThat(film).anyMatch(frame -> frame.contains(Colour.GREEN));
    }

    @ParameterizedTest
    @CsvSource({
        "10, 20,",
        "9, 20, STALE",
        "15, 6,",
        "15, 5, STALE",
        "-9223372036854775808, 10, STALE",
        "30, 10,",
        "31, 10, MALFORMED",
        "9223372036854775807, 10, MALFORMED",
        "20, 600,",
        "20, 601, MALFORMED",
        "20, 0, MALFORMED"
    })
    void aRequestMustBeFreshAndFollowOnFromTheAcceptedFrames(long startDs, int count, Rule broken) {
        submit(0, "rrrr*30");
        runTo(20);

        Verdict verdict = submit(startDs, "rrrr*" + count);

        assertThat(verdict.violations())
                .extracting(Violation::rule)
                .isEqualTo(broken == null ? List.of() : List.of(broken));
    }

    @Test
    void aRequestMayStartAtMostTwoSecondsAhead() {
        submit(0, "rrrr*100");
        assertThat(submit(20, "rrrr*10").violations()).isEmpty();
        assertThat(submit(21, "rrrr*10").violations()).isNotEmpty();
    }

    @Test
    void aFutureRequestIsJudgedAfterTheFramesThatPrecedeIt() {
        submit(0, "rrrr*90 urrr*5");
        runTo(85);

        assertThat(submit(95, "urrr*5 Grrr*5").violations()).isEmpty();
        runTo(105);

        assertThat(film).isEqualTo(frames("rrrr*90 urrr*10 Grrr*5"));
    }

    @Test
    void aPhaseCommandIsTheWrongKind() {
        assertThat(monitor.submit(0, new Request.Phases(0, PhaseCommand.RELEASE))
                        .violations())
                .extracting(Violation::rule)
                .containsExactly(Rule.WRONG_KIND);
    }

    @Test
    @Tag("long")
    void controlReturnsAfterAHealthySpellThatDoublesWithEachRelapse() {
        List<Integer> spellsDs = new ArrayList<>();
        for (int relapse = 0; relapse < 7; relapse++) {
            spellsDs.add(failAndRecover());
        }
        assertThat(spellsDs).containsExactly(100, 200, 400, 800, 1600, 3200, 3200);

        behave(299);
        assertThat(failAndRecover()).isEqualTo(100);
    }

    @Test
    void aRefusalOrASilenceStartsTheHealthySpellAgain() {
        submit(0, "GGGG*1");
        behave(10);
        submit(film.size(), "GGGG*1");
        behave(10);
        runTo(film.size() + 11);
        behave(10);
        assertThat(monitor.state().mode()).isEqualTo(Mode.FALLBACK);

        behave(1);
        assertThat(monitor.state().mode()).isEqualTo(Mode.CONTROLLING);
    }

    @Test
    void theFallbackServesFirstWhoeverHasWaitedLongest() {
        submit(0, "rrrr*90 urrr*10 GGrr*300 yyrr*35 yrrr*5 rrrr*10");
        runTo(600);

        assertThat(film.subList(450, 600).stream().filter(frame -> frame.contains(Colour.GREEN)))
                .isNotEmpty()
                .allMatch(frame -> frame.get(0) == Colour.RED && frame.get(1) == Colour.RED);
    }

    @Test
    void aYellowThatALateTickDelayedStillGetsItsWholeTime() {
        submit(0, "rrrr*30 rGrr*50 ryrr*35 rrrr*50");
        runTo(80);
        loop.skipTo(83);
        runTo(125);

        assertThat(film.stream().filter(frame -> frame.get(1) == Colour.YELLOW)).hasSize(35);
        assertThat(monitor.state().mode()).isEqualTo(Mode.CONTROLLING);
        assertThat(monitor.state().refusals()).isZero();
    }

    @Test
    void aYellowThatALateTickStretchedIsCounted() {
        submit(0, "rrrr*30 rGrr*50 ryrr*35 rrrr*50");
        runTo(115);
        loop.skipTo(117);
        runTo(125);

        assertThat(monitor.state().overruns()).isEqualTo(1);
        assertThat(monitor.state().mode()).isEqualTo(Mode.CONTROLLING);
    }

    @Test
    void aRedAmberOverrunsRatherThanEndInTheTrapOfADelayedYellow() {
        Site site = Junctions.site(
                List.of(
                        new SignalGroup("ahead", Kind.VEHICLE, 30, 30, 50, 600, List.of()),
                        new SignalGroup("turn", Kind.VEHICLE, 20, 0, 50, 600, List.of(0))),
                new int[][] {{-1, -1}, {-1, -1}},
                List.of());
        cabinet = new FakeCabinet(site);
        monitor =
                Monitor.ofLamps(site, cabinet, new FixedPlan(100, List.of(new Green(0, 0, 100), new Green(1, 0, 100))));
        loop = new Lockstep(cabinet, monitor);
        film = loop.film;
        submit(0, "rr*1 rG*49 uG*10 uy*20 Gr*20");
        runTo(60);
        cabinet.writes = Writes.ARE_LOST;
        runTo(63);
        cabinet.writes = Writes.WORK;
        runTo(84);

        assertThat(film).isEqualTo(frames("rr*1 rG*49 uG*13 uy*20 Gr*1"));
        assertThat(monitor.state().overruns()).isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            400 | 219 | 60 | intergreen
            400 | 220 | 39 | walk time
            400 | 220 | 0  | never serves crossing
            389 | 220 | 60 | intergreen
            661 | 220 | 60 | crossing waits 60.1 s
            0   | 220 | 60 | cycle
            390 | 220 | 40 |
            660 | 220 | 60 |
            """)
    void aFallbackPlanIsVerifiedRoundTheEndOfItsCycle(int cycleDs, int eastStartDs, int walkDs, String fault) {
        FixedPlan plan = new FixedPlan(
                cycleDs,
                List.of(
                        new Green(0, 0, 150),
                        new Green(1, 0, 150),
                        new Green(2, eastStartDs, 120),
                        new Green(3, 220, walkDs)));
        if (fault == null) {
            assertThat(Monitor.ofLamps(CROSSROADS, cabinet, plan).state().mode())
                    .isEqualTo(Mode.FALLBACK);
        } else {
            assertThatThrownBy(() -> Monitor.ofLamps(CROSSROADS, cabinet, plan))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining(fault);
        }
    }

    @Test
    void aPollWithNoUsableAnswerGivesNullAndMarksTheLinkDown() {
        cabinet.answers = false;
        assertThat(monitor.poll(0)).isNull();
        cabinet.answers = true;
        cabinet.lamps = frame("rr");
        assertThat(monitor.poll(1)).isNull();
        assertThat(monitor.state().link())
                .isEqualTo(new MonitorState.Link(false, 2, 0, "the cabinet reported 2 lamps; the site has 4"));

        cabinet.lamps = frame("rrrr");
        assertThat(monitor.poll(2)).isNotNull();
        assertThat(monitor.state().link().up()).isTrue();
    }

    @Test
    @Tag("long")
    void submissionsFromManyThreadsAreAllCountedAndFewAreKept() {
        IntStream.range(0, 2000).parallel().forEach(t -> {
            monitor.submit(0, new Request.Lamps(0, frames("GGGG*1")));
            monitor.drive(0);
        });

        assertThat(monitor.state().refusals()).isEqualTo(2000);
        assertThat(monitor.state().latest()).hasSize(10);
    }

    @Test
    void aSilentGatewayLosesControlAfterSeventeenTenthsHoweverManyFramesItLeft() {
        submit(0, "rrrr*600");
        runTo(101);
        loop.fallSilent();
        List<List<Colour>> outlook = monitor.outlook(90, 200);
        runTo(117);
        assertThat(monitor.state().mode()).isEqualTo(Mode.CONTROLLING);

        runTo(118);
        assertThat(monitor.state().mode()).isEqualTo(Mode.FALLBACK);
        assertThat(monitor.state().reason()).isEqualTo("no request has come for 1.7 s");
        assertThat(film.get(117)).isNotEqualTo(frame("rrrr"));
        runTo(290);
        assertThat(film.subList(90, 290)).isEqualTo(outlook);
    }

    @Test
    void aGatewayThatIsKnownToBeGoneLosesControlAtOnce() {
        submit(0, "rrrr*600");
        runTo(101);
        monitor.gatewayLost(101);
        runTo(102);

        assertThat(monitor.state().mode()).isEqualTo(Mode.FALLBACK);
        assertThat(film.get(101)).isNotEqualTo(frame("rrrr"));
    }

    @Test
    void aCallIsStarvedTenSecondsPastItsMaximumWaitWhateverTheRequestPromises() {
        cabinet.detectors.set(2, true);
        submit(0, "rrrr*600");
        runTo(500);
        submit(500, "rrrr*600");
        runTo(700);
        assertThat(submit(700, "rrrr*10").violations()).isEmpty();
        runTo(701);

        assertThat(submit(701, "rrrr*5 rrur*20 rrGr*10").violations())
                .extracting(Violation::message)
                .containsExactly("At 70.1 s, maximum wait: the request comes while east-detector has called east for"
                        + " 70.1 s; the limit is 60.0 s.");
        runTo(1000);
        assertThat(film).anyMatch(frame -> frame.get(2) == Colour.GREEN);
    }

    @Test
    void aCallWhoseRedAmberHasBegunIsNotStarvedAndAGroupThatNobodyCallsMayRestRed() {
        cabinet.detectors.set(2, true);
        submit(0, "rrrr*600");
        runTo(500);
        submit(500, "rrrr*195 rrur*20 rrGr*300");
        runTo(1000);

        assertThat(monitor.state().mode()).isEqualTo(Mode.CONTROLLING);
        assertThat(monitor.state().warnings()).isEmpty();
    }

    @Test
    void aGroupWithNoStopLineDetectorIsWarnedOfAndNotRefused() {
        List<Detector> detectors = new ArrayList<>(CROSSROADS.detectors());
        detectors.set(1, new Detector("upstream", Detector.Kind.ADVANCE, 1, 40, 2, 2));
        detectors.set(2, new Detector("far", Detector.Kind.ADVANCE, 2, 40, 2, 3));
        monitor = Monitor.ofLamps(Edits.withDetectors(CROSSROADS, detectors), cabinet, PLAN);
        loop = new Lockstep(cabinet, monitor);
        cabinet.detectors.set(2, true);
        submit(0, "rrrr*30 rGrr*570");
        runTo(500);
        submit(500, "rGrr*600");
        runTo(601);
        assertThat(monitor.state().warnings()).isEmpty();

        runTo(602);
        assertThat(monitor.state().warnings()).singleElement().asString().startsWith("east has had no green for more");
        runTo(1000);
        assertThat(monitor.state().mode()).isEqualTo(Mode.CONTROLLING);
    }

    @Test
    void theWarningCountsFromTheEndOfTheLastGreen() {
        List<Detector> detectors = new ArrayList<>(CROSSROADS.detectors());
        detectors.set(1, new Detector("upstream", Detector.Kind.ADVANCE, 1, 40, 2, 2));
        monitor = Monitor.ofLamps(Edits.withDetectors(CROSSROADS, detectors), cabinet, PLAN);
        loop = new Lockstep(cabinet, monitor);
        submit(0, "rrrr*30 rGrr*50 ryrr*35 rrrr*485");
        runTo(500);
        submit(500, "rrrr*600");
        runTo(681);
        assertThat(monitor.state().warnings()).isEmpty();

        runTo(682);
        assertThat(monitor.state().warnings()).hasSize(1);
    }

    private int failAndRecover() {
        submit(film.size(), "GGGG*1");
        int failedDs = film.size();
        while (monitor.state().mode() != Mode.CONTROLLING && film.size() < failedDs + 5000) {
            behave(1);
        }
        return film.size() - 10 - failedDs;
    }

    /** Asks each second for the lamps to stay as they are, as far as they may. */
    private void behave(int seconds) {
        Oracle oracle = new Oracle(CROSSROADS, false);
        for (int s = 0; s < seconds; s++) {
            int now = film.size();
            List<List<Colour>> ahead = new ArrayList<>(film);
            while (ahead.size() < now + 10) {
                ahead.add(oracle.laziest(ahead));
            }
            assertThat(monitor.submit(now, new Request.Lamps(now, ahead.subList(now, now + 10)))
                            .violations())
                    .isEmpty();
            runTo(now + 10);
        }
    }

    private Verdict submit(long startDs, String script) {
        return loop.submit(startDs, script);
    }

    private void runTo(int endDs) {
        loop.runTo(endDs);
    }
}
