package org.intergreen.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.intergreen.planner.Explanation.Action;
import org.intergreen.planner.Explanation.Cost;
import org.intergreen.planner.Explanation.Green;
import org.intergreen.planner.Explanation.Reason;
import org.intergreen.planner.SignalState.Lamp;
import org.intergreen.site.Colour;
import org.intergreen.site.Phase;
import org.intergreen.site.Site;
import org.intergreen.traffic.Dynamics;
import org.intergreen.traffic.Traffic;
import org.intergreen.traffic.Vehicle;
import org.intergreen.wire.RoadUser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ExplanationTest {
    private static final Site SITE = PreviewTest.site("four-way");
    private static final PlannerSettings SEARCH = PlannerSettings.defaults();
    private static final Lamp RED = new Lamp(Colour.RED, 900, 900);

    private static List<Vehicle> cars(int count, double speedMps) {
        return IntStream.range(0, count)
                .mapToObj(n -> new Vehicle(
                        speedMps == 0 ? 7.0 * n : 40 + 28.0 * n,
                        speedMps,
                        13.9,
                        RoadUser.CAR,
                        Dynamics.of(RoadUser.CAR),
                        1,
                        0))
                .toList();
    }

    private static Traffic traffic(int comingNorth, int standingEast, int waitedS) {
        return new Traffic(
                List.of(
                        PreviewTest.approach(SITE, 0, 0, cars(comingNorth, 13.9)),
                        PreviewTest.approach(SITE, 1, 0, cars(standingEast, 0))),
                List.of(0, 10 * waitedS, 0, 0));
    }

    private static Explanation explain(
            Site site, Control control, PlannerSettings settings, SignalState signals, Traffic traffic) {
        Plan plan = Planner.create(site, control, settings, () -> 0).plan(signals, traffic);
        return Explanation.of(site, control, settings, signals, traffic, plan);
    }

    private static SignalState northGreen(int forS) {
        Lamp green = new Lamp(Colour.GREEN, 10 * forS, 0);
        return new SignalState(0, List.of(green, RED, green, RED), Set.of());
    }

    private static Green north(Control control, PlannerSettings settings, int greenS, Traffic traffic) {
        return explain(SITE, control, settings, northGreen(greenS), traffic)
                .greens()
                .get(0);
    }

    @ParameterizedTest
    @EnumSource(Control.class)
    void aPlatoonHoldsItsGreenAndThePartsAddUpToThePlannersCost(Control control) {
        Green green = north(control, SEARCH.withWeights(SEARCH.weights().with("stops", 2)), 20, traffic(5, 1, 5));

        assertThat(green.action()).isEqualTo(Action.HELD);
        assertThat(green.reason()).isEqualTo(Reason.COST);
        assertThat(green.sentence())
                .matches("north is held: ending it now would cost .* more, mostly in the queue term;"
                        + " north would lose .* and east would gain .*");
        Explanation.Comparison costs = green.comparison();
        for (List<Cost> parts : List.of(costs.terms(), costs.groups())) {
            assertThat(parts.stream().mapToDouble(Cost::plan).sum()).isCloseTo(costs.plan(), within(1e-6));
            assertThat(parts.stream().mapToDouble(Cost::alternative).sum())
                    .isCloseTo(costs.alternative(), within(1e-6));
        }
    }

    @ParameterizedTest
    @EnumSource(Control.class)
    void aQueueEndsAnEmptyGreenAndEachSecondMoreWouldCostItsLength(Control control) {
        Green green = north(control, SEARCH, 20, traffic(0, 4, 5));

        assertThat(green.action()).isEqualTo(Action.ENDING);
        Cost queue = green.comparison().terms().get(0);
        assertThat(queue.alternative() - queue.plan()).isCloseTo(4, within(1e-6));
    }

    @ParameterizedTest
    @EnumSource(Control.class)
    void namesTheRuleThatBinds(Control control) {
        assertThat(north(control, SEARCH, 2, traffic(0, 4, 5)).sentence())
                .isEqualTo("north is held: its minimum green has 4 s to run.");
        assertThat(north(control, SEARCH, 20, traffic(2, 0, 0)).reason()).isEqualTo(Reason.NO_DEMAND);
        PlannerSettings eastIgnored = SEARCH.withWeights(SEARCH.weights().with("group:east", 0));
        assertThat(north(control, eastIgnored, 20, traffic(5, 1, 292)).sentence())
                .isEqualTo("north is ending: holding it longer would put the maximum wait of east at risk"
                        + " (waited 292 s of 300 s).");
        assertThat(north(control, PlannerSettings.defaults(PlannerSettings.Kind.FIXED), 20, traffic(0, 4, 5))
                        .reason())
                .isEqualTo(Reason.FIXED_PLAN);
    }

    @Test
    void tellsOfAControllersCommitmentAndOfACrossing() {
        Lamp yellow = new Lamp(Colour.YELLOW, 10, 10);
        SignalState changing = new SignalState(0, List.of(yellow, RED, yellow, RED), Set.of(2));
        assertThat(explain(SITE, Control.PHASES, SEARCH, changing, traffic(5, 0, 0))
                        .greens())
                .extracting(Green::group, Green::action, Green::reason)
                .containsExactly(tuple("east", Action.STARTING, Reason.COMMITMENT));

        Site site = PreviewTest.site("eight-phase");
        Phase phase = site.phases().stream()
                .filter(each -> each.pedestrianGroup().isPresent())
                .findFirst()
                .orElseThrow();
        List<Lamp> lamps = new ArrayList<>(Collections.nCopies(site.groupCount(), RED));
        phase.groups().forEach(group -> lamps.set(group, new Lamp(Colour.GREEN, 300, 0)));
        lamps.set(phase.pedestrianGroup().getAsInt(), yellow);
        Traffic none = new Traffic(List.of(), Collections.nCopies(site.groupCount(), 0));
        assertThat(explain(site, Control.PHASES, SEARCH, new SignalState(0, lamps, Set.of()), none)
                        .greens())
                .extracting(Green::reason)
                .contains(Reason.PEDESTRIAN_CLEARANCE);
    }

    @Test
    void saysWhenItIsNotThePlannersOwnAccount() {
        PlannerSettings mld = PlannerSettings.defaults(PlannerSettings.Kind.MLD);
        assertThat(explain(SITE, Control.LAMPS, mld, northGreen(20), traffic(5, 1, 5))
                        .note())
                .contains("search model's account of an mld plan");
    }
}
