package org.intergreen.sumo.importer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.intergreen.site.BadInputException;
import org.intergreen.site.RingFit;
import org.intergreen.sumo.scenario.Scenarios;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DescriptionTest {
    private static final String TWO_GROUPS = """
            {"num_signals": 2, "traffic_junction_id": "centre",
             "time_vectors": {"yellow": [3, 4], "amber": [0, 1.5], "min_green": [7, 8]},
             "green_interval_matrix": [[0, 5], [9, 0]],
             "conflict_matrix": [[0, 1], [1, 0]],
             "maximum_wait": [100, 200], "departure_rate": [2, 2],
             "SUMO_lane_mapping": [1, 0, 1, 0]}""";

    @TempDir
    Path folder;

    private Imported described(String json) {
        Scenarios.write(folder.resolve("test.desc.json"), json);
        return Imported.from(Scenarios.withAdditional(folder, "four-way", ""));
    }

    @Test
    void theDescriptionGivesGroupsAndRulesAndIsComparedWithTheProgramme() {
        Imported site = described(TWO_GROUPS);

        assertThat(site.names()).containsExactly("g0-east-and-west", "g1-north-and-south");
        assertThat(site.site().intergreens().ds(0, 1)).isEqualTo(50);
        assertThat(site.site().intergreens().ds(1, 0)).isEqualTo(90);
        assertThat(site.site().group(1).redAmberDs()).isEqualTo(15);
        assertThat(site.site().group(1).maxWaitDs()).isEqualTo(2000);
        assertThat(site.lane("north-1").saturationVph()).isEqualTo(1800);
        assertThat(site.assumptions()).contains("from g0-east-and-west to g1-north-and-south (5.0 s against 6.0 s).");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "[[0, 1], [1, 0]] | [[0, 1], [0, 0]] | conflict_matrix[0][1] is 1, but conflict_matrix[1][0] is 0",
                "[[0, 1], [1, 0]] | [[1, 0], [0, 1]] | conflicts with itself (1 means conflict)",
                "[[0, 1], [1, 0]] | [[0, 0], [0, 0]] | green_interval_matrix[0][1] is a time between groups that do not",
                "[1, 0, 1, 0]     | [1, 0, 1]        | SUMO_lane_mapping must be a list of 4, and has 3",
                "[1, 0, 1, 0]     | [1, 0, 2, 0]     | SUMO_lane_mapping[2] is 2, not a whole number from 0 to 1",
                "[1, 0, 1, 0]     | [1, 1, 1, 1]     | gives group 0 no link",
                "[3, 4]           | [3, -4]          | time_vectors.yellow[1] is -4, not a time",
                "min_green        | minGreen         | time_vectors.min_green is missing",
                "centre           | center           | traffic_junction_id is 'center', but the network has centre",
                "[100, 200]       | [10, 200]        | cannot be met",
                "[100, 200]       | [100, 200        | test.desc.json:5: not valid JSON"
            })
    void aFaultIsReportedWithItsPlace(String good, String bad, String message) {
        assertThatThrownBy(() -> described(TWO_GROUPS.replace(good, bad)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("test.desc.json", message);
    }

    @Test
    void aarhusKeepsItsRulesAndFitsNoRings() {
        Imported site = Imported.from(Scenarios.shared("aarhus"));

        assertThat(site.intergreenDs("g7-west-bike", "g3-south-right")).isEqualTo(90);
        assertThat(site.intergreenDs("g3-south-right", "g7-west-bike")).isEqualTo(20);
        assertThat(site.assumptions()).contains("forbids: g3-south-right with g4-south-bike");
        assertThat(RingFit.whyNot(site.site())).singleElement().asString().contains("red-amber of g0-north");
    }
}
