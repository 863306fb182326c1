package org.intergreen.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.intergreen.monitor.MonitorState;
import org.intergreen.monitord.OperatingMode;
import org.intergreen.planner.PlannerSettings;
import org.intergreen.store.StoreException;
import org.intergreen.traffic.Sensors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MeasuresTest {
    private static final PlannerSettings FIXED = PlannerSettings.defaults(PlannerSettings.Kind.FIXED);

    @TempDir
    Path state;

    @ParameterizedTest
    @CsvSource({"TRACKS, 3, 0.03", "LOOPS, 25, 0.08"})
    void estimatesAgreeWithWhatBefellTheCars(Sensors sensors, double percent, double share) {
        try (Stand stand = new Stand(Stand.site("four-way"), state)) {
            Street street = new Street(stand, sensors, FIXED);
            street.run(1080, 0.1);
            street.run(120, 0);
            Series series = stand.history.series(Source.REAL, new Range(Stand.START, stand.now), 100);

            assertThat(series.points()).isEqualTo(20);
            for (int group = 0; group < 4; group++) {
                Series.Overall found = series.groups().get(group).overall();
                double cars = street.served[group];
                assertThat(cars).isGreaterThan(50);
                assertThat(found.arrivals()).isEqualTo(cars);
                assertThat(found.delayS()).isCloseTo(street.delayS[group] / cars, withinPercentage(percent));
                assertThat(found.queueMean()).isCloseTo(street.queuedS[group] / 1200, withinPercentage(percent));
                assertThat(found.arrivalsOnGreen()).isCloseTo(street.onGreen[group] / cars, within(share));
                assertThat(found.greenShare()).isEqualTo(group % 2 == 0 ? 0.5 : 0.3);
            }
            assertThat(series.modeS().get("cabinet").subList(1, 20)).containsOnly(60.0);
            assertThat(series.decisionMaxMs()).allMatch(ms -> ms > 0);
        }
    }

    @Test
    void whatWasNotSeenIsUnknownAndNotZero() {
        try (Stand stand = new Stand(Stand.site("four-way"), state)) {
            stand.show("grgr", 600);
            stand.monitor = Stand.monitor(MonitorState.Mode.RELEASED, null);
            stand.show(null, 600);
            for (int s = 0; s < 60; s++) {
                stand.history.tick();
                stand.pass(10);
            }
            Series series = stand.history.series(Source.REAL, new Range(Stand.START, stand.now.plusSeconds(60)), 9);

            assertThat(series.groups().get(0).greenShare()).containsExactly(1.0, null, null, null);
            assertThat(series.groups().get(0).delayS()).containsOnlyNulls();
            assertThat(series.monitorModeS().get("released")).containsExactly(0.0, 60.0, 0.0, null);
            assertThat(series.monitorModeS().get("unheard").get(2)).isCloseTo(60, within(3.0));
        }
    }

    @Test
    void simulatedAndRealNeverMix() throws IOException {
        try (Stand stand = new Stand(Stand.site("four-way"), state)) {
            stand.begin(OperatingMode.HIL);
            new Street(stand, Sensors.TRACKS, FIXED).run(120, 0.2);
            stand.begin(OperatingMode.SHADOW);
            new Street(stand, Sensors.TRACKS, FIXED).run(60, 0);

            Series real = stand.history.series(Source.REAL, Stand.ALWAYS, 2);
            Series hil = stand.history.series(Source.HIL, Stand.ALWAYS, 2);
            assertThat(real.modeS()).containsOnlyKeys("shadow");
            assertThat(hil.modeS()).containsOnlyKeys("hil");
            assertThat(real.groups().get(0).overall().arrivals()).isZero();
            assertThat(hil.groups().get(0).overall().arrivals()).isPositive();
            assertThat(stand.csv(Source.REAL)).doesNotContain(",82,");
            assertThatThrownBy(() -> stand.history.previews().start(FIXED, 10)).hasMessageContaining("no one");
        }
        Files.delete(Source.REAL.fileIn(state));
        Files.copy(Source.HIL.fileIn(state), Source.REAL.fileIn(state));
        try (Stand stand = new Stand(Stand.site("four-way"), state)) {
            stand.show("grgr", 700);
            assertThat(stand.history.warnings()).singleElement().asString().contains("not Intergreen's history-real");
            assertThatThrownBy(() -> stand.csv(Source.REAL)).isInstanceOf(StoreException.class);
        }
        assertThat(Source.REAL.fileIn(state)).hasSameBinaryContentAs(Source.HIL.fileIn(state));
    }
}
