package org.intergreen.history;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.SplittableRandom;
import org.intergreen.audit.Audit;
import org.intergreen.audit.AuditOptions;
import org.intergreen.audit.Report;
import org.intergreen.gateway.Gateway;
import org.intergreen.monitord.OperatingMode;
import org.intergreen.planner.Control;
import org.intergreen.planner.PlannerSettings;
import org.intergreen.site.Site;
import org.intergreen.traffic.Sensors;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Legal lamps must stay legal in the export, however badly they were seen. */
class ExportAuditTest {
    private static final Site SITE = Stand.site("four-way");

    @TempDir
    Path state;

    private long streetDs;

    private Report audit(Stand stand, Range range, ZoneId zone) throws IOException {
        Path file = Files.writeString(
                state.resolve("events.csv"), Stand.text(stand.history.events(Source.REAL, range, zone, "1")));
        AuditOptions.Numbers numbers =
                stand.control == Control.LAMPS ? AuditOptions.Numbers.CHANNELS : AuditOptions.Numbers.PHASES;
        return Audit.of(SITE, file, new AuditOptions(null, null, 3_600_000, null, null, numbers, List.of(), false));
    }

    private static void start(Stand stand, Control control) {
        stand.control = control;
        stand.show("rrrr", 1);
        PlannerSettings fixed = PlannerSettings.defaults(PlannerSettings.Kind.FIXED);
        stand.plan(new Gateway(SITE, control, fixed, Sensors.LOOPS).cycle(0), List.of());
        stand.pass(20);
    }

    private void watch(Stand stand, int forDs, String outranking) {
        for (int n = 0; n < forDs; n++) {
            String lamps = outranking.equals("flash") ? (n % 10 < 5 ? "yyyy" : "----") : Street.lampsAt(streetDs);
            stand.show(stand.status(lamps, outranking, List.of()), 1);
            streetDs++;
        }
    }

    private void lookAway(Stand stand, int forDs) {
        stand.pass(forDs);
        streetDs += forDs;
    }

    @ParameterizedTest
    @EnumSource(Control.class)
    void findsNothingAcrossGapsFlashPreemptionClockStepsAndRestarts(Control control) throws IOException {
        SplittableRandom random = new SplittableRandom(11);
        Instant now = Instant.parse("2026-10-24T23:50:00Z");
        for (int run = 0; run < 4; run++) {
            try (Stand stand = new Stand(SITE, state)) {
                stand.now = now;
                start(stand, control);
                for (int n = 0; n < 100; n++) {
                    watch(stand, 1 + random.nextInt(400), "");
                    switch (random.nextInt(12)) {
                        case 0 -> lookAway(stand, 11 + random.nextInt(500));
                        case 1 -> watch(stand, 1 + random.nextInt(200), "flash");
                        case 2 -> watch(stand, 1 + random.nextInt(200), "preemption");
                        case 3 -> watch(stand, 1 + random.nextInt(200), "manual control");
                        case 4 -> stand.begin(OperatingMode.CABINET);
                        case 5 -> stand.now = stand.now.plusSeconds(random.nextInt(200) - 100);
                        default -> lookAway(stand, 1 + random.nextInt(9));
                    }
                }
                Range part = new Range(now.plusSeconds(333), now.plusSeconds(1234));
                assertThat(audit(stand, part, ZoneOffset.UTC).findings()).isEmpty();
                assertThat(audit(stand, Stand.ALWAYS, ZoneOffset.UTC).findings())
                        .isEmpty();
                assertThat(audit(stand, Stand.ALWAYS, ZoneId.of("Europe/Copenhagen"))
                                .findings())
                        .isEmpty();
                now = stand.now.plusSeconds(7);
            }
        }
    }

    @ParameterizedTest
    @EnumSource(Control.class)
    void stillFindsAShortYellow(Control control) throws IOException {
        try (Stand stand = new Stand(SITE, state)) {
            start(stand, control);
            watch(stand, 920, "");
            streetDs += 10;
            watch(stand, 600, "");
            assertThat(audit(stand, Stand.ALWAYS, ZoneOffset.UTC).findings().toString())
                    .containsIgnoringCase("yellow");
        }
    }
}
