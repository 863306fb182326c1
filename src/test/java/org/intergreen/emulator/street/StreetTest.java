package org.intergreen.emulator.street;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.intergreen.emulator.RingSites;
import org.intergreen.site.SignalGroup;
import org.intergreen.site.Site;
import org.intergreen.sumo.OwnScenarios;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The conflict monitor's times. A script is a list of "ms group aspect", on a junction that is otherwise red. */
class StreetTest {
    private final List<String> trips = new ArrayList<>();

    private Street play(Site site, String script, boolean monitored) {
        Street street = new Street(site, 0, (atMs, kind, subject, value) -> {
            if (subject.equals("conflict-monitor")) {
                trips.add(atMs + " " + value);
            }
        });
        street.fitMonitor(monitored);
        List<Aspect> outputs = new ArrayList<>(Collections.nCopies(site.groupCount(), Aspect.RED));
        for (String step : script.split("; ", -1)) {
            String[] words = step.split(" ", -1);
            street.advanceTo(Long.parseLong(words[0]));
            outputs.set(
                    site.groups().stream().map(SignalGroup::name).toList().indexOf(words[1]),
                    Arrays.stream(Aspect.values())
                            .filter(aspect -> aspect.word().equals(words[2]))
                            .findFirst()
                            .orElseThrow());
            street.drive(outputs);
        }
        street.advanceTo(60_000);
        return street;
    }

    @ParameterizedTest
    @CsvSource({
        "0 2 green; 1000 4 green,                                           1300 conflict of 2 and 4",
        "0 2 green; 1000 P4 green,                                          1300 conflict of 2 and P4",
        "0 2 green; 1000 4 yellow; 1299 4 red,                              ",
        "0 2 green; 1000 4 yellow; 1200 4 red; 1865 4 yellow,               1965 conflict of 2 and 4",
        "0 2 green; 1000 4 yellow; 1200 4 red; 1866 4 yellow,               2166 conflict of 2 and 4",
        "0 2 green; 0 6 green; 0 P2 green,                                  ",
        "1000 2 dark; 1799 2 red,                                           ",
        "1000 2 dark; 1500 6 green,                                         1800 red fail on 2",
        "1000 2 red+green,                                                  1500 dual indication on 2",
        "1000 2 red-amber,                                                  1500 dual indication on 2",
        "0 2 green; 1000 2 yellow; 3700 2 red; 3700 4 green,                ",
        "0 2 green; 1000 2 yellow; 3699 2 red,                              3799 short yellow on 2: 2699 ms",
        "0 2 green; 1000 2 red,                                             1100 short yellow on 2: 0 ms",
        "0 2 green; 1000 2 dark; 1100 4 green,                              1200 short clearance from 2 to 4",
        "0 P2 green; 1000 P2 red,                                           "
    })
    void itTripsAtItsTimeAndNotBefore(String script, String trip) {
        Street street = play(RingSites.eightPhase(), script, true);

        assertThat(trips).isEqualTo(trip == null ? List.of() : List.of(trip));
        assertThat(street.shown().contains(Aspect.FLASH)).isEqualTo(trip != null);
    }

    @Test
    void redAmberIsLegalWhereTheSiteHasIt() {
        Site site = OwnScenarios.site("european");
        String group = site.groups().stream()
                .filter(each -> each.redAmberDs() > 0)
                .findFirst()
                .orElseThrow()
                .name();

        assertThat(play(site, "0 " + group + " red-amber; 2000 " + group + " green", true)
                        .latched())
                .isEmpty();
    }

    @Test
    void withoutItsMonitorTheCabinetShowsAConflict() {
        assertThat(play(RingSites.eightPhase(), "0 2 green; 0 4 green", false).shown())
                .filteredOn(aspect -> aspect == Aspect.GREEN)
                .hasSize(2);
    }
}
