package org.intergreen.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.intergreen.monitor.MonitorState;
import org.intergreen.monitord.OperatingMode;
import org.intergreen.site.BadInputException;
import org.intergreen.site.Detector;
import org.intergreen.site.FailureMode;
import org.intergreen.site.Overlap;
import org.intergreen.site.SignalGroup;
import org.intergreen.site.Site;
import org.intergreen.site.Wiring;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EventLogTest {
    @TempDir
    Path state;

    @Test
    void logsPhasesByTheirNumbersWithDetectors() {
        try (Stand stand = new Stand(Stand.site("four-way"), state)) {
            stand.show("rrrr", 10);
            stand.show("grrr", 60, 4);
            stand.show("yrrr", 40);
            stand.show("rrrr", 20);
            stand.show("rgrr", 1);

            assertThat(stand.csv(Source.REAL))
                    .startsWith("TimeStamp,DeviceId,EventId,Parameter\n2026-03-26 22:00:00.0,1,184,0\n");
            assertThat(String.join(" | ", stand.events()))
                    .isEqualTo(
                            "00.0 184,0 | 00.0 173,2 | 01.0 0,4 | 01.0 1,4 | 01.0 82,5 | 07.0 7,4 | 07.0 8,4 | 07.0 81,5"
                                    + " | 11.0 9,4 | 11.0 10,4 | 13.0 11,4 | 13.0 12,4 | 13.0 0,2 | 13.0 1,2");
        }
    }

    @Test
    void logsGroupsByChannelAndWalksAndButtonsByTheirOwnCodes() {
        Site plain = Stand.site("european");
        Map<Integer, Integer> channels =
                IntStream.range(0, plain.groupCount()).boxed().collect(Collectors.toMap(g -> g, g -> g + 20));
        Site site = plain.withWiring(new Wiring(List.of(), channels, FailureMode.FLASH));
        int walk = IntStream.range(0, site.groupCount())
                .filter(group -> site.group(group).kind() == SignalGroup.Kind.PEDESTRIAN)
                .findFirst()
                .orElseThrow();
        Detector button = site.detectors().stream()
                .filter(detector -> detector.kind() == Detector.Kind.PUSH_BUTTON)
                .findFirst()
                .orElseThrow();
        try (Stand stand = new Stand(site, state)) {
            for (char colour : "rgyr".toCharArray()) {
                char[] lamps = "r".repeat(site.groupCount()).toCharArray();
                lamps[0] = colour;
                lamps[walk] = colour;
                int[] pressed = colour == 'y' ? new int[] {site.detectors().indexOf(button)} : new int[0];
                stand.show(new String(lamps), 10, pressed);
            }
            assertThat(String.join(" | ", stand.events()))
                    .isEqualTo(
                            ("00.0 184,0 | 00.0 173,2 | 01.0 1,20 | 01.0 21,W | 02.0 7,20 | 02.0 8,20 | 02.0 22,W | 02.0 90,B"
                                            + " | 03.0 9,20 | 03.0 10,20 | 03.0 23,W | 03.0 89,B")
                                    .replace("W", "" + (walk + 20))
                                    .replace("B", "" + button.input()));
        }
    }

    @Test
    void logsAnOverlapByItsNumber() {
        Site plain = Stand.site("four-way");
        Site site = plain.withPhases(plain.phases().subList(0, 3))
                .withWiring(new Wiring(List.of(new Overlap(3, 2, List.of(4))), Map.of(), FailureMode.FLASH));
        try (Stand stand = new Stand(site, state)) {
            for (String lamps : List.of("rrrr", "rrgr", "rryr", "rrrr", "rr-r")) {
                stand.show(lamps, 30);
            }
            assertThat(stand.events())
                    .containsExactly(
                            "00.0 184,0",
                            "00.0 173,2",
                            "03.0 61,3",
                            "06.0 63,3",
                            "09.0 64,3",
                            "11.0 65,3",
                            "12.0 66,3");
        }
    }

    @Test
    void marksWhatItDidNotSeeAndInventsNoChange() {
        try (Stand stand = new Stand(Stand.site("four-way"), state)) {
            stand.show("grrr", 10);
            stand.show(null, 50);
            stand.show("rgrr", 10);
            stand.show(stand.status("yyyy", "flash", List.of()), 10);
            stand.show("grrr", 10);
            stand.show(stand.status("grrg", "preemption", List.of()), 10);
            stand.show("grrg", 10);
            stand.pass(4);
            stand.show("yrrg", 6);
            stand.begin(OperatingMode.SHADOW);
            stand.show("rgrr", 10);

            assertThat(String.join(" | ", stand.events()))
                    .isEqualTo(
                            "00.0 184,0 | 00.0 173,2 | 00.9 182,0 | 06.0 184,0 | 07.0 173,1 | 08.0 173,2 | 09.0 102,1 | 09.0 0,6 | 09.0 1,6 | 10.0 104,1"
                                    + " | 10.9 182,0 | 11.4 7,4 | 11.4 8,4 | 11.5 184,0 | 11.9 182,0 | 12.0 184,0");
        }
    }

    @Test
    void theFlashBeforeOurStartUpIsOneEvent() {
        try (Stand stand = new Stand(Stand.site("european"), state)) {
            stand.monitor = Stand.monitor(MonitorState.Mode.STARTING, null);
            for (int half = 0; half < 10; half++) {
                stand.show((half % 2 == 0 ? "y" : "-").repeat(stand.site.groupCount()), 5);
            }

            assertThat(stand.events())
                    .filteredOn(event -> event.contains(" 173,"))
                    .containsExactly("00.0 173,7");
        }
    }

    @Test
    void aLateStampMovesNothingButAStepIsMarkedEvenOutsideTheRange() {
        try (Stand stand = new Stand(Stand.site("four-way"), state)) {
            stand.show("rrrr", 10);
            stand.now = stand.now.plusSeconds(5);
            stand.show("rrrr", 1, 0);
            stand.now = stand.now.minusSeconds(5);
            stand.show("rrrr", 289, 0);
            stand.show("rrrr", 10, 0, 1);
            stand.now = stand.now.minusSeconds(50);
            stand.show("rrrr", 200, 0, 1);
            stand.show("rrrr", 1, 1);

            assertThat(stand.events())
                    .containsExactly("00.0 184,0", "00.0 173,2", "01.0 82,1", "30.0 82,2", "43.0 181,0", "01.0 81,1");
            Range twice = new Range(Stand.START.plusSeconds(1), Stand.START.plusSeconds(2));
            assertThat(Stand.text(stand.history.events(Source.REAL, twice, ZoneOffset.UTC, "1"))
                            .lines()
                            .skip(1)
                            .map(row -> row.substring(24)))
                    .containsExactly("82,1", "181,0", "81,1");
        }
    }

    @Test
    void theDetectorTableKeepsAUsersTextAsText() {
        try (Stand stand = new Stand(Stand.site("four-way"), state)) {
            assertThat(Stand.text(stand.history.detectors(Source.REAL, "101")).lines())
                    .hasSize(9)
                    .startsWith("DeviceId,Phase,Parameter,Function", "101,4,1,Presence")
                    .endsWith("101,6,8,Advance");
            assertThat(Stand.text(stand.history.detectors(Source.REAL, "=SUM(1,\"2\")")))
                    .contains("\n\"'=SUM(1,\"\"2\"\")\",4,1,Presence\n");
            assertThatThrownBy(() -> stand.history.detectors(Source.REAL, "a\nb"))
                    .isInstanceOf(BadInputException.class);
        }
    }

    @Test
    void aSessionThatWasDatedLateDoesNotSendTheNextOneBack() {
        try (Stand stand = new Stand(Stand.site("four-way"), state)) {
            stand.now = stand.now.plusMillis(500);
            stand.show("rrrr", 1);
            stand.now = stand.now.minusMillis(500);
            stand.show("rrrr", 30);
            stand.begin(OperatingMode.SHADOW);
            stand.show("rrrr", 10);
            assertThat(stand.events()).endsWith("03.5 182,0", "03.5 184,0");
        }
    }
}
