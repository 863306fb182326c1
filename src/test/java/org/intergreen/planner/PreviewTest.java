package org.intergreen.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.intergreen.site.Colour;
import org.intergreen.site.Lane;
import org.intergreen.site.Site;
import org.intergreen.site.file.SiteFile;
import org.intergreen.traffic.Approach;
import org.intergreen.traffic.Vehicle;
import org.intergreen.wire.RoadUser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class PreviewTest {
    private static final PlannerSettings USUAL = PlannerSettings.defaults().withHorizons(60, 60);

    static Site site(String name) {
        return SiteFile.read(Path.of("hil-tests/scenarios", name, name + ".site.yaml"));
    }

    static Approach approach(Site site, int lane, double rateVps, List<Vehicle> vehicles) {
        Lane own = site.lanes().get(lane);
        List<Double> shares = Collections.nCopies(
                own.movements().size(), 1.0 / own.movements().size());
        List<Approach.Inflow> inflows = rateVps > 0 ? List.of(new Approach.Inflow(rateVps, 11)) : List.of();
        return new Approach(lane, vehicles, inflows, shares, 1.8, 1, Math.min(13.9, own.speedLimitMps()));
    }

    static Preview.Recording recording(Site site, Control control, int lengthS, double rateVps) {
        SplittableRandom random = new SplittableRandom(3);
        List<Approach> approaches = new ArrayList<>();
        List<Preview.Trip> trips = new ArrayList<>();
        for (int lane = 0; lane < site.lanes().size(); lane++) {
            if (site.lanes().get(lane).hasStopLine()) {
                approaches.add(approach(site, lane, rateVps, List.of()));
                RoadUser typical = Vehicle.typicalOf(site.lanes().get(lane));
                for (double atS = 12; (atS += random.nextExponential() / rateVps) < lengthS; ) {
                    trips.add(new Preview.Trip(lane, typical, atS, typical == RoadUser.PEDESTRIAN ? 0 : 150));
                }
            }
        }
        return new Preview.Recording(site, control, lengthS, approaches, trips);
    }

    @Test
    void theSameSettingsGiveTheSameFiguresWhateverTheDeadline() {
        Preview.Recording recording = recording(site("four-way"), Control.PHASES, 90, 0.15);
        Preview preview = Preview.of(recording, USUAL, USUAL.withDeadline(Duration.ZERO), done -> true);

        assertThat(preview.all().trips()).isEqualTo(recording.trips().size());
        assertThat(preview.all().before().delayS()).isGreaterThan(2);
        assertThat(preview.groups()).hasSize(4).allSatisfy(row -> {
            assertThat(row.after()).isEqualTo(row.before());
            assertThat(row.verdict()).isEqualTo(Preview.Verdict.UNCLEAR);
        });
        assertThat(Preview.of(recording, USUAL, USUAL, done -> true)).isEqualTo(preview);
    }

    @ParameterizedTest
    @EnumSource(Control.class)
    void raisingAGroupsWeightLowersItsDelayAtOthersCost(Control control) {
        PlannerSettings favoured = USUAL.withWeights(USUAL.weights().with("group:east", 10));
        Preview preview = Preview.of(recording(site("four-way"), control, 420, 0.14), USUAL, favoured, done -> true);

        Preview.Row east = preview.groups().get(1);
        Preview.Row north = preview.groups().get(0);
        assertThat(east.after().delayS()).isLessThan(0.7 * east.before().delayS());
        assertThat(east.verdict()).isEqualTo(Preview.Verdict.GAINS);
        assertThat(north.after().delayS()).isGreaterThan(north.before().delayS());
    }

    @Test
    void aCarIsDelayedByTheRedThatItMeetsAndByNothingElse() {
        Site site = site("four-way");
        PlannerSettings fixed = PlannerSettings.defaults(PlannerSettings.Kind.FIXED);
        List<Approach> lanes = List.of(approach(site, 0, 0, List.of()));
        PreviewRun empty = new PreviewRun(new Preview.Recording(site, Control.LAMPS, 0, lanes, List.of()), fixed);
        StringBuilder shown = new StringBuilder();
        for (int s = 0; s < 300; s++) {
            empty.step();
            shown.append(empty.signals().lamps().get(0).colour() == Colour.GREEN ? 'g' : 'r');
        }
        int greenS = shown.indexOf("rg", 40) + 1;
        Function<Integer, Preview.Figures> dueAt = atS -> {
            List<Preview.Trip> one = List.of(new Preview.Trip(0, RoadUser.CAR, atS, 150));
            Preview.Recording recording = new Preview.Recording(site, Control.LAMPS, atS, lanes, one);
            return Preview.of(recording, fixed, fixed, done -> true).all().before();
        };

        assertThat(dueAt.apply(greenS + 4).delayS()).isCloseTo(0, within(0.01));
        assertThat(dueAt.apply(greenS + 4).stops()).isZero();
        // Pulling away to 13.9 m/s at 2 m/s² costs 3.5 s.
        assertThat(dueAt.apply(greenS - 10).delayS()).isCloseTo(10 + 3.5, within(0.5));
        assertThat(dueAt.apply(greenS - 10).longestWaitS()).isBetween(7.5, 10.0);
    }

    @ParameterizedTest
    @CsvSource({"european, LAMPS", "eight-phase, PHASES", "overlap, PHASES"})
    void servesTurnsBicyclesAndCrossingsWithoutConflict(String name, Control control) {
        Site site = site(name);
        PreviewRun run = new PreviewRun(recording(site, control, 70, 0.04), USUAL);
        for (int s = 0; s < 250 && !run.isOver(); s++) {
            run.step();
            List<SignalState.Lamp> lamps = run.signals().lamps();
            for (int i = 0; i < lamps.size(); i++) {
                for (int j = 0; j < lamps.size(); j++) {
                    if (site.intergreens().conflict(i, j) && lamps.get(j).colour() == Colour.GREEN) {
                        assertThat(lamps.get(i).sinceGreenDs())
                                .isGreaterThan(site.intergreens().ds(i, j));
                    }
                }
            }
        }
        assertThat(run.isOver()).isTrue();
    }
}
