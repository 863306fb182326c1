package org.intergreen.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.intergreen.bench.Comparison.Entry;
import org.intergreen.bench.Comparison.Estimate;
import org.intergreen.bench.Comparison.Metric;
import org.intergreen.bench.Drawing.Scale;

/** A comparison of controllers, for people: tables for the terminal and a page for the browser. */
final class BenchReport {
    private static final String KEY = "Means over the seeds, with 95% confidence intervals. \"vs best\" is the"
            + " seed-by-seed difference from the best baseline.";
    /** Anything less is printed as 0.0, which has no sign. */
    private static final double LEAST_SHOWN = 0.05;

    private static final int LEFT = 90;
    private static final int RIGHT = Drawing.WIDTH - 280;
    private static final int ROW = 24;
    private static final int TICKS = 8;

    private BenchReport() {}

    static List<String> brief(Bench.Results results) {
        List<String> lines = new ArrayList<>();
        for (Comparison comparison : results.scenarios()) {
            lines.addAll(Text.columns(table(comparison, comparison.scenario(), " +-")));
            lines.add("");
        }
        lines.add(KEY);
        lines.addAll(findings(results));
        return lines;
    }

    /** Failed runs, and runs in which our own control was at fault. A baseline's violations are not ours. */
    static List<String> findings(Bench.Results results) {
        List<String> findings = new ArrayList<>();
        for (Comparison comparison : results.scenarios()) {
            for (Entry entry : comparison.controllers()) {
                for (Comparison.Run run : entry.runs()) {
                    if (run.summary() == null) {
                        findings.add(run.folder() + " failed: " + run.error());
                    } else if (!entry.baseline() && run.summary().hasFinding()) {
                        findings.add(
                                run.folder() + ": " + run.summary().findings().get(0));
                    }
                }
            }
        }
        return findings;
    }

    static String html(Bench.Results results) throws IOException {
        Page page = new Page("Controllers compared");
        page.note("Seeds "
                + String.join(
                        ", ", results.seeds().stream().map(String::valueOf).toList()) + ". "
                + results.settings().describe());
        page.note(KEY + " An interval of a difference that spans zero shows no difference. Time loss is over finished"
                + " car trips. Delay adds the wait to enter the network, and is over all vehicles, finished or not."
                + " Our planners are blue and the baselines grey. Violations are summed over the seeds; decision"
                + " times are the worst seed's.");
        page.box("bad", findings(results));
        for (Comparison comparison : results.scenarios()) {
            page.heading(comparison.scenario());
            page.table(table(comparison, "Controller", " ± "));
            addChart(page, "Mean time loss of finished car trips (s)", comparison, Entry::paperTimeLossS);
            addChart(page, "Mean delay of all vehicles (s)", comparison, Entry::rescoDelayS);
            addChart(page, "Throughput: vehicles finished", comparison, Entry::finishedVehicles);
        }
        return page.html();
    }

    private static List<List<String>> table(Comparison comparison, String corner, String plusMinus) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of(
                corner,
                "Runs",
                "Time loss (s)",
                "vs best",
                "Delay (s)",
                "vs best",
                "Finished",
                "Violations",
                "Decision p50/p99 (ms)"));
        for (Entry entry : comparison.controllers()) {
            List<Summary> summaries = entry.summaries();
            rows.add(List.of(
                    entry.name(),
                    summaries.size() + "/" + entry.runs().size(),
                    estimate(entry.paperTimeLossS().value(), plusMinus),
                    difference(entry, entry.paperTimeLossS(), plusMinus),
                    estimate(entry.rescoDelayS().value(), plusMinus),
                    difference(entry, entry.rescoDelayS(), plusMinus),
                    Text.fixed(entry.finishedVehicles().value().mean(), 0),
                    summaries.isEmpty()
                            ? Text.NONE
                            : Integer.toString(summaries.stream()
                                    .mapToInt(Summary::violations)
                                    .sum()),
                    entry.baseline() || summaries.isEmpty()
                            ? Text.NONE
                            : worst(summaries, Summary.DecisionMillis::p50) + "/"
                                    + worst(summaries, Summary.DecisionMillis::p99)));
        }
        return rows;
    }

    private static String worst(List<Summary> summaries, ToDoubleFunction<Summary.DecisionMillis> figure) {
        return Text.fixed(
                summaries.stream()
                        .map(Summary::decisionMillis)
                        .mapToDouble(figure)
                        .max()
                        .orElseThrow(),
                1);
    }

    private static String estimate(Estimate estimate, String plusMinus) {
        return Text.fixed(estimate.mean(), 1)
                + (estimate.ci95() == null ? "" : plusMinus + Text.fixed(estimate.ci95(), 1));
    }

    private static String difference(Entry entry, Metric metric, String plusMinus) {
        if (entry.name().equals(metric.bestBaseline())) {
            return "best";
        }
        Double mean = metric.difference().mean();
        return (mean != null && mean >= LEAST_SHOWN ? "+" : "") + estimate(metric.difference(), plusMinus);
    }

    /** A bar from zero for each controller, with its interval as a whisker. */
    private static void addChart(Page page, String title, Comparison comparison, Function<Entry, Metric> figure) {
        List<Entry> entries = comparison.controllers();
        int bottom = entries.size() * ROW;
        Drawing drawing = new Drawing(title, bottom + ROW);
        double reach = entries.stream()
                .map(entry -> figure.apply(entry).value())
                .mapToDouble(value ->
                        Objects.requireNonNullElse(value.mean(), 0.0) + Objects.requireNonNullElse(value.ci95(), 0.0))
                .reduce(TICKS, Math::max);
        double every = Drawing.roundUp(reach / TICKS);
        Scale x = new Scale(0, Math.ceil(reach / every) * every, LEFT, RIGHT);
        for (double tick = 0; tick <= x.to(); tick += every) {
            drawing.line("grid", x.px(tick), 0, x.px(tick), bottom + 3);
            drawing.label("middle", x.px(tick), bottom + 12, Text.plain(tick));
        }
        for (int row = 0; row < entries.size(); row++) {
            Entry entry = entries.get(row);
            Metric metric = figure.apply(entry);
            double y = (row + 0.5) * ROW;
            drawing.name(LEFT - 8, y, entry.name());
            drawing.label("end", RIGHT + 95, y, estimate(metric.value(), " ± "));
            if (metric.difference().mean() != null) {
                String against =
                        entry.name().equals(metric.bestBaseline()) ? " baseline" : " vs " + metric.bestBaseline();
                drawing.label("start", RIGHT + 110, y, difference(entry, metric, " ± ") + against);
            }
            double mean = Objects.requireNonNullElse(metric.value().mean(), 0.0);
            drawing.box(entry.baseline() ? "baseline" : "series", LEFT, y - 8, x.px(mean), y + 8);
        }
        for (int row = 0; row < entries.size(); row++) {
            addWhisker(
                    drawing,
                    x,
                    (row + 0.5) * ROW,
                    figure.apply(entries.get(row)).value());
        }
        page.subheading(title);
        page.chart(drawing);
    }

    private static void addWhisker(Drawing drawing, Scale x, double y, Estimate value) {
        if (value.mean() != null && value.ci95() != null) {
            double left = x.px(Math.max(0, value.mean() - value.ci95()));
            double right = x.px(value.mean() + value.ci95());
            drawing.line("whisker", left, y, right, y);
            drawing.line("whisker", left, y - 4, left, y + 4);
            drawing.line("whisker", right, y - 4, right, y + 4);
        }
    }
}
