package org.intergreen.site.file;

import static org.assertj.core.api.Assertions.assertThat;

import org.intergreen.site.Site;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JurisdictionTest {
    private static String site(String jurisdiction, String road, String speed, String walk, String clearance) {
        return """
                version: 1
                name: crossing
                jurisdiction: %s
                groups:
                  road: {%s}
                  walk: {kind: pedestrian, %s}
                  bike: {kind: bicycle}
                conflicts: {road: walk, walk: road}
                intergreens: {road: {walk: 6}, walk: {road: %s}}
                lanes:
                  street: {group: road, speed: %s km/h}
                  crossing: {group: walk, length: 12}
                """.formatted(jurisdiction, road, walk, clearance, speed);
    }

    @ParameterizedTest
    @CsvSource({"us, 40, 0", "dk, 40, 20", "de, 30, 10", "uk, 30, 20", "generic, 30, 0"})
    void defaultsAreWithinTheirOwnLimits(String id, int yellowDs, int redAmberDs) {
        Site site = SiteFile.parse("site.yaml", site(id, "", "50", id.equals("us") ? "yellow: 9" : "", "12"));

        assertThat(site.group(0).yellowDs()).isEqualTo(yellowDs);
        assertThat(site.group(0).redAmberDs()).isEqualTo(redAmberDs);
    }

    @ParameterizedTest
    @CsvSource({
        "us, yellow, 3, 2.9, 50",
        "us, yellow, 6, 6.1, 50",
        "us, redAmber, 0, 0.1, 50",
        "dk, yellow, 4, 3.9, 50",
        "dk, redAmber, 2, 2.1, 50",
        "dk, minGreen, 6, 5.9, 50",
        "de, yellow, 3, 2.9, 50",
        "de, yellow, 4, 3.9, 60",
        "de, yellow, 5, 4.9, 70",
        "de, redAmber, 2, 2.1, 50",
        "uk, yellow, 3.2, 3.3, 50",
        "uk, minGreen, 7, 6.9, 50",
        "generic, yellow, 0.1, 0, 50"
    })
    void aTimeBeyondItsLimitNeedsAWaiverAndOneWithinItRefusesOne(
            String id, String limit, String within, String beyond, String speed) {
        String legal = site(id, limit + ": " + within, speed, "yellow: 9", "12");
        String illegal = site(id, limit + ": " + beyond, speed, "yellow: 9", "12");
        String waiver = "waivers: [{limit: " + limit + ", groups: road, reason: approved}]";

        assertThat(Samples.problems(legal)).isEmpty();
        assertThat(Samples.problems(illegal))
                .singleElement()
                .asString()
                .startsWith("site.yaml:5: " + limit + " of group 'road'");
        assertThat(Samples.problems(illegal + waiver)).isEmpty();
        assertThat(Samples.problems(legal + waiver))
                .singleElement()
                .asString()
                .contains(":13: the waiver is not needed");
    }

    @ParameterizedTest
    @CsvSource({
        "us, yellow: 9, 12, 11.9, pedestrianBuffer",
        "us, yellow: 5, 11.3, 11.2, clearanceTime",
        "dk, minGreen: 6, 8, 7.9, crossingTime",
        "de, yellow: 0, 10, 9.9, clearanceTime",
        "uk, yellow: 0, 10, 9.9, clearanceTime"
    })
    void pedestriansMustGetAcross(String id, String walk, String enough, String tooShort, String limit) {
        assertThat(Samples.problems(site(id, "", "50", walk, enough))).isEmpty();
        assertThat(Samples.problems(site(id, "", "50", walk, tooShort)))
                .singleElement()
                .asString()
                .startsWith("site.yaml:6: " + limit);
    }

    @Test
    void anUnconfirmedLimitSaysSo() {
        assertThat(Samples.problems(site("uk", "minGreen: 5", "50", "", "12")))
                .singleElement()
                .asString()
                .contains("unconfirmed");
    }
}
