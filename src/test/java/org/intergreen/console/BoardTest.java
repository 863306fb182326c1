package org.intergreen.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.intergreen.site.Colour.GREEN;
import static org.intergreen.site.Colour.RED;
import static org.intergreen.site.Colour.YELLOW;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.intergreen.cabinet.CabinetStatus;
import org.intergreen.cabinet.PhaseCommand;
import org.intergreen.console.LiveView.Span;
import org.intergreen.emulator.RingSites;
import org.intergreen.gateway.Cycle;
import org.intergreen.gateway.feed.FeedState;
import org.intergreen.monitor.MonitorState;
import org.intergreen.monitor.Request;
import org.intergreen.planner.Plan;
import org.intergreen.planner.PlannerSettings;
import org.intergreen.site.Colour;
import org.junit.jupiter.api.Test;

class BoardTest {
    private static final MonitorState WELL = new MonitorState(
            MonitorState.Mode.CONTROLLING, "", 0, 0, 0, List.of(), new MonitorState.Link(true, 0, 0, ""));

    private static final FeedState FED = new FeedState(1, Map.of(), "", false, List.of());

    private final Board board = new Board(
            RingSites.of(List.of(new RingSites.Spec(1, 1, 0, 50, 30, 10, 0, true))), PlannerSettings.Kind.MLD);

    @Test
    void theHistoryKeepsWhatShowedInTheLastMinuteAndWhenTheLastColourBegan() {
        show(0, 100, GREEN);
        show(100, 130, YELLOW);
        show(130, 720, RED);
        assertThat(history()).containsExactly(new Span(YELLOW, 10, 13), new Span(RED, 13, 71.9));
    }

    @Test
    void silenceAndFlashLeaveTheLampsOldAndThenAGap() {
        show(0, 51, GREEN);
        board.polled(60, null, WELL);
        board.polled(70, new CabinetStatus(List.of(RED), List.of(false), Set.of(), false), WELL);
        assertThat(board.live().timeS()).isEqualTo(7);
        assertThat(board.live().lamps().timeS()).isEqualTo(5);
        show(80, 91, GREEN);
        assertThat(history()).containsExactly(new Span(GREEN, 0, 5), new Span(GREEN, 8, 9));
    }

    @Test
    void aPlanBecomesColoursOnTheJunctionsClock() {
        assertThat(board.live().cycle()).isNull();
        Plan plan = new Plan(20, List.of(List.of(new Plan.Green(-9, 4), new Plan.Green(15, 40))));
        Request request = new Request.Phases(1000, PhaseCommand.RELEASE);
        board.planned(1000, new Cycle(request, plan, List.of(2.0), List.of(), 2_500_000), List.of(), FED);
        assertThat(board.live().cycle().decisionMillis()).isEqualTo(2.5);
        assertThat(board.live().cycle().plan().get(0))
                .containsExactly(
                        new Span(GREEN, 100, 104),
                        new Span(YELLOW, 104, 107),
                        new Span(RED, 107, 115),
                        new Span(GREEN, 115, 120));
    }

    @Test
    void aGreenThatEndsFarBeyondALongHorizonIsCutAtTheHorizon() {
        plan(new Plan(100, List.of(List.of(new Plan.Green(-900, -800), new Plan.Green(70, 1_000_000_000)))), FED);
        assertThat(board.live().cycle().plan().get(0)).containsExactly(new Span(RED, 0, 70), new Span(GREEN, 70, 100));
        plan(new Plan(100, List.of(List.of(new Plan.Green(-5, 1_000_000_000)))), FED);
        assertThat(board.live().cycle().plan().get(0)).containsExactly(new Span(GREEN, 0, 100));
    }

    @Test
    void aQuietSensorAndRecentDropsAreAlarms() {
        Plan plan = new Plan(1, List.of(List.of()));
        Map<FeedState.Drop, Long> drops = Map.of(FeedState.Drop.LATE, 2L, FeedState.Drop.MALFORMED, 1L);
        plan(plan, new FeedState(9, drops, "east: late", true, List.of("west")));
        assertThat(board.live().cycle().alarms())
                .containsExactly(
                        "tracks: west is quiet, so no tracks are used",
                        "tracks: 3 dropped so far. The last: east: late");
        plan(plan, new FeedState(9, drops, "east: late", false, List.of()));
        assertThat(board.live().cycle().alarms()).isEmpty();
    }

    private void plan(Plan plan, FeedState feed) {
        Request request = new Request.Phases(0, PhaseCommand.RELEASE);
        board.planned(0, new Cycle(request, plan, List.of(0.0), List.of(), 0), List.of(), feed);
    }

    private void show(int fromDs, int untilDs, Colour colour) {
        for (int now = fromDs; now < untilDs; now++) {
            board.polled(now, new CabinetStatus(List.of(colour), List.of(false), Set.of(), true), WELL);
        }
    }

    private List<Span> history() {
        return board.live().lamps().history().get(0);
    }
}
