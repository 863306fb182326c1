package org.intergreen.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.OptionalInt;
import org.intergreen.sumo.Scene;
import org.intergreen.wire.RoadUser;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PassagesTest {
    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "drives through, CAR, 20@14 6@14 -8@14, 1.0",
        "is never seen inside the junction, CAR, 15@14 1@14, 1.0",
        "halts and then moves up, BICYCLE, 30@5 28@0 20@8 9@11 -3@12, 0.0",
        "halts only past the line, CAR, 6@8 -1@2 -2@0 -2@0, 1.0",
        "is inserted at rest, CAR, 7@0 5@2 1@4 -5@6, 1.0",
        "leaves the road early, CAR, 90@14 76@14,",
        "is on foot, PEDESTRIAN, 0@1 -1@1,"
    })
    void aVehicleCountsOnceItHasCrossed(String story, RoadUser user, String metresAtSpeed, Double share) {
        Passages passages = new Passages(1, OptionalInt::of);
        for (String second : metresAtSpeed.split(" ", -1)) {
            String[] figures = second.split("@", -1);
            passages.see(new Scene(
                    "G",
                    List.of(new Scene.Sighting(
                            "v", user, 0, Double.parseDouble(figures[0]), Double.parseDouble(figures[1]), 0))));
        }
        passages.see(new Scene("G", List.of()));

        assertThat(passages.noHaltShare(0)).as(story).isEqualTo(share);
    }
}
