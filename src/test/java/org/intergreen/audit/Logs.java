package org.intergreen.audit;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.intergreen.site.Site;
import org.intergreen.sumo.OwnScenarios;

/** Event logs of the four-way junction: 4 s yellows, 6 s intergreens, phases 2 and 6 against 4 and 8. */
final class Logs {
    static final Site FOUR_WAY = OwnScenarios.site("four-way");
    static final AuditOptions USUAL = new AuditOptions(null, null, 600_000, null, null, null, List.of(), false);
    static final String HEADER = "TimeStamp,DeviceId,EventId,Parameter\n";
    static final LocalDateTime START = LocalDateTime.parse("2026-01-15T07:30:00.4");
    static final int CYCLE_S = 52;

    record Row(LocalDateTime time, int code, int parameter) {
        String stamp(String pattern) {
            return DateTimeFormatter.ofPattern(pattern, Locale.US).format(time);
        }
    }

    private Logs() {}

    static Row row(LocalDateTime start, double seconds, int code, int parameter) {
        return new Row(start.plusNanos(Math.round(seconds * 10) * 100_000_000), code, parameter);
    }

    static Row row(double seconds, int code, int parameter) {
        return row(START, seconds, code, parameter);
    }

    /** Each road has 20 s of green. */
    static List<Row> cycles(LocalDateTime start, int count) {
        int[][] events = {{0, 1}, {20, 7}, {20, 8}, {24, 9}, {24, 10}, {26, 11}, {26, 12}};
        List<Row> rows = new ArrayList<>();
        for (int half = 0; half < 2 * count; half++) {
            for (int[] event : events) {
                for (int phase = 2 + half % 2 * 2; phase <= 8; phase += 4) {
                    rows.add(row(start, half * CYCLE_S / 2.0 + event[0], event[1], phase));
                }
            }
        }
        return rows;
    }

    /** Three cycles, in which the second yellow of phase 2 ends 0.1 s early, at 75.9 s. */
    static List<Row> withShortYellow() {
        List<Row> rows = cycles(START, 3);
        rows.add(rows.indexOf(row(76, 9, 2)), row(75.9, 9, 2));
        return rows;
    }

    static String csv(List<Row> rows) {
        return csv(rows, HEADER, "yyyy-MM-dd HH:mm:ss.S", "%s,101,%d,%d");
    }

    static String csv(List<Row> rows, String header, String stamp, String layout) {
        StringBuilder text = new StringBuilder(header);
        rows.forEach(row -> text.append(String.format(Locale.ROOT, layout, row.stamp(stamp), row.code, row.parameter))
                .append('\n'));
        return text.toString();
    }

    static Report audit(Path folder, Site site, String text, AuditOptions options) {
        return audit(folder, site, text.getBytes(StandardCharsets.UTF_8), options);
    }

    static Report audit(Path folder, Site site, byte[] bytes, AuditOptions options) {
        try {
            return Audit.of(site, Files.write(folder.resolve("log"), bytes), options);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Each finding as its rule and groups. */
    static List<String> found(Report report) {
        return report.findings().stream()
                .map(finding -> finding.rule() + " " + String.join(" ", finding.groups()))
                .toList();
    }

    static List<String> skipped(Report report) {
        return report.coverage().skipped().stream().map(Report.Skipped::reason).toList();
    }
}
