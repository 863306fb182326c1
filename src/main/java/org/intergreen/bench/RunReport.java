package org.intergreen.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.intergreen.site.SignalGroup;
import org.intergreen.site.Site;
import org.jspecify.annotations.Nullable;

/** One run, for people: a few lines for the terminal and a page for the browser. */
final class RunReport {
    private static final int QUEUE_ROW = 40;
    private static final int DECISION_ROW = 110;
    private static final String CLEAN = "No violation in SUMO's record of the lamps.";

    private RunReport() {}

    static List<String> brief(Summary summary) {
        Summary.Trips vehicles = summary.traffic().vehicles();
        List<String> lines = new ArrayList<>();
        lines.add(title(summary) + ", " + period(summary));
        lines.add("Time loss of finished car trips: mean " + seconds(summary.paperTimeLossS()) + ", 95th percentile "
                + seconds(summary.traffic().cars().p95TimeLossS()));
        lines.add("Delay of all vehicles: mean " + seconds(summary.rescoDelayS()) + " (" + vehicles.finished()
                + " finished, " + vehicles.unfinished() + " unfinished, " + vehicles.undeparted() + " undeparted)");
        if (summary.traffic().cyclists().finished() > 0) {
            lines.add("Time loss of cyclists: mean "
                    + seconds(summary.traffic().cyclists().meanTimeLossS()));
        }
        if (summary.traffic().pedestrians().finished() > 0) {
            lines.add("Time loss of pedestrians: mean "
                    + seconds(summary.traffic().pedestrians().meanTimeLossS()));
        }
        if (summary.decisionMillis().count() > 0) {
            lines.add(decisions(summary.decisionMillis()));
        }
        lines.addAll(summary.hasFinding() ? summary.findings() : List.of(CLEAN));
        lines.addAll(summary.warnings());
        return lines;
    }

    static String html(Summary summary, List<JunctionRecord> records) throws IOException {
        Page page = new Page(title(summary));
        page.note(summary.sumo() + ", " + period(summary) + " in steps of " + Text.plain(summary.stepLengthS())
                + " s, without teleporting. " + summary.settings().describe());
        page.box(summary.hasFinding() ? "bad" : "good", summary.hasFinding() ? summary.findings() : List.of(CLEAN));
        page.box("warning", summary.warnings());
        Summary.Traffic traffic = summary.traffic();
        page.figures(List.of(
                List.of(seconds(summary.paperTimeLossS()), "mean time loss of cars"),
                List.of(seconds(traffic.cars().p95TimeLossS()), "95th percentile of that"),
                List.of(seconds(summary.rescoDelayS()), "mean delay, all vehicles"),
                List.of(Text.fixed(traffic.cars().meanStops(), 2), "stops per car"),
                List.of(Integer.toString(traffic.vehicles().finished()), "vehicles finished")));
        page.heading("All trips");
        page.note("Time loss is the time lost against driving or walking unhindered. It, stops and fuel are per"
                + " finished trip. Delay adds the wait to enter the network, and counts unfinished and undeparted trips"
                + " too. Cars include buses and lorries.");
        List<List<String>> rows = new ArrayList<>(List.of(tripHeader("Road users", "Undeparted")));
        addRows(rows, traffic, "", trips -> List.of(Integer.toString(trips.undeparted())));
        page.table(rows);
        TimeCharts charts = new TimeCharts(summary.beginS(), summary.endS());
        for (int i = 0; i < records.size(); i++) {
            addJunction(page, summary.junctions().get(i), records.get(i), charts);
        }
        return page.html();
    }

    private static void addJunction(Page page, Summary.Junction junction, JunctionRecord record, TimeCharts charts) {
        Site site = record.site();
        page.heading("Junction " + junction.site());
        page.subheading("Signal groups");
        page.note("A trip counts, whole, for the group whose stop line it crossed or was heading for."
                + " The last three columns are for the whole group. No halt is the share of vehicles that crossed"
                + " without having halted on the approach, and green is the share of the run.");
        List<List<String>> rows =
                new ArrayList<>(List.of(tripHeader("Group", "Longest wait / maximum (s)", "No halt (%)", "Green (%)")));
        for (Summary.Group group : junction.groups()) {
            List<String> figures = List.of(
                    group.longestWaitS() + " / " + Text.plain(group.maxWaitS()),
                    percent(group.noHaltShare()),
                    percent(group.greenShare()));
            addRows(rows, group.traffic(), group.name(), trips -> figures);
        }
        page.table(rows);
        page.subheading("Queues");
        page.note("Vehicles or people standing before each group's signal, as SUMO has them.");
        page.chart(charts.series(
                "Queues",
                site.groups().stream().map(SignalGroup::name).toList(),
                IntStream.range(0, site.groupCount())
                        .mapToObj(record.tally()::queue)
                        .toList(),
                QUEUE_ROW));
        double[] millis = record.decisionMillis().stream()
                .mapToDouble(Double::doubleValue)
                .toArray();
        if (millis.length > 0) {
            page.subheading("Decision times");
            page.note(decisions(Summary.DecisionMillis.of(millis)) + ". These depend on the computer and its load.");
            page.chart(charts.series("Decision times", List.of("milliseconds"), List.of(millis), DECISION_ROW));
        }
        page.subheading("Signal timeline");
        page.note("From SUMO's own record of the lamps.");
        page.chart(TimeCharts.legend());
        charts.timeline(site, record.lamps()).forEach(page::chart);
    }

    private static List<String> tripHeader(String first, String... last) {
        return join(
                List.of(
                        first,
                        "Finished",
                        "Unfinished",
                        "Mean time loss (s)",
                        "95th percentile (s)",
                        "Mean delay (s)",
                        "Stops",
                        "Fuel (g)"),
                List.of(last));
    }

    /** A row for each kind of road user that there is, and at least one. */
    private static void addRows(
            List<List<String>> rows,
            Summary.Traffic traffic,
            String group,
            Function<Summary.Trips, List<String>> last) {
        List<Summary.Trips> kinds = List.of(traffic.cars(), traffic.cyclists(), traffic.pedestrians());
        List<String> names = List.of("cars", "cyclists", "pedestrians");
        boolean unused = kinds.stream().allMatch(trips -> trips.count() == 0);
        for (int i = 0; i < (unused ? 1 : kinds.size()); i++) {
            Summary.Trips trips = kinds.get(i);
            if (unused || trips.count() > 0) {
                String kind = unused ? "no trips" : names.get(i);
                rows.add(join(
                        List.of(
                                group.isEmpty() ? kind : group + " (" + kind + ")",
                                Integer.toString(trips.finished()),
                                Integer.toString(trips.unfinished()),
                                Text.fixed(trips.meanTimeLossS(), 1),
                                Text.fixed(trips.p95TimeLossS(), 1),
                                Text.fixed(trips.meanDelayS(), 1),
                                Text.fixed(trips.meanStops(), 2),
                                Text.fixed(trips.meanFuelG(), 1)),
                        last.apply(trips)));
            }
        }
    }

    private static List<String> join(List<String> first, List<String> last) {
        return Stream.concat(first.stream(), last.stream()).toList();
    }

    private static String percent(@Nullable Double share) {
        return share == null ? Text.NONE : Text.fixed(100 * share, 0);
    }

    private static String title(Summary summary) {
        return summary.scenario() + " under " + summary.planner() + ", seed " + summary.seed();
    }

    private static String period(Summary summary) {
        return Text.plain(summary.beginS()) + " to " + Text.plain(summary.endS()) + " s";
    }

    private static String decisions(Summary.DecisionMillis millis) {
        return "Decision time: median " + Text.fixed(millis.p50(), 1) + " ms, 99th percentile "
                + Text.fixed(millis.p99(), 1) + " ms, longest " + Text.fixed(millis.max(), 1) + " ms";
    }

    private static String seconds(@Nullable Double value) {
        return value == null ? Text.NONE : Text.fixed(value, 1) + " s";
    }
}
