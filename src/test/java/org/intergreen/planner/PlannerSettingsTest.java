package org.intergreen.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.intergreen.site.BadInputException;
import org.intergreen.wire.RoadUser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlannerSettingsTest {
    @ParameterizedTest
    @ValueSource(doubles = {-0.01, 101, Double.NaN, Double.POSITIVE_INFINITY})
    void aWeightOutOfRangeIsRefusedByName(double weight) {
        assertThatThrownBy(() -> new Weights(1, 0, weight, 0, 0, Map.of(), Map.of()))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("stops");
        assertThatThrownBy(() -> new Weights(1, 0, 0, 0, 0, Map.of("north", weight), Map.of()))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("north");
    }

    @Test
    void weightsAreSetAndReadBackByName() {
        Map<String, Double> named = Map.of(
                "queue",
                1.5,
                "wait",
                2.0,
                "stops",
                3.0,
                "flow",
                4.0,
                "not-green",
                5.0,
                "group:Nord: 1",
                6.0,
                "class:bus",
                7.0);
        Weights weights = Weights.PAPER;
        for (Map.Entry<String, Double> weight : named.entrySet()) {
            weights = weights.with(weight.getKey(), weight.getValue());
        }

        assertThat(weights).isEqualTo(new Weights(1.5, 2, 3, 4, 5, Map.of("Nord: 1", 6.0), Map.of(RoadUser.BUS, 7.0)));
        assertThat(weights.byName()).isEqualTo(named);
    }

    @ParameterizedTest
    @ValueSource(strings = {"stop", "group", "class:tram", "queue:north"})
    void anUnknownWeightIsRefusedWithTheChoices(String name) {
        assertThatThrownBy(() -> Weights.PAPER.with(name, 1))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("choose from");
    }

    @Test
    void theControlHorizonMustFitThePredictionHorizon() {
        assertThatThrownBy(() -> PlannerSettings.defaults().withHorizons(20, 21))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("control horizon is 21 s");
    }
}
