package org.intergreen.bench;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The controllers of one scenario side by side. The components' names are fields of bench.json. */
record Comparison(String scenario, List<Entry> controllers) {
    /** One run, which has either a summary or an error. */
    record Run(
            int seed,
            String folder,
            @Nullable Summary summary,
            @Nullable String error) {}

    /** A mean over seeds, and half the width of its 95% confidence interval. */
    record Estimate(int n, @Nullable Double mean, @Nullable Double ci95) {
        static Estimate of(double[] sample) {
            return new Estimate(sample.length, Statistics.mean(sample), Statistics.halfWidth95(sample));
        }
    }

    /** A figure, and its seed-by-seed difference from the baseline that does best on it. */
    record Metric(Estimate value, @Nullable String bestBaseline, Estimate difference) {}

    record Entry(
            String name,
            boolean baseline,
            Metric paperTimeLossS,
            Metric rescoDelayS,
            Metric finishedVehicles,
            List<Run> runs) {
        List<Summary> summaries() {
            return runs.stream().map(Run::summary).filter(Objects::nonNull).toList();
        }
    }

    private interface Figure extends Function<Summary, @Nullable Double> {}

    static Comparison of(String scenario, Map<Controller, List<Run>> runs) {
        Figure finished = summary -> (double) summary.traffic().vehicles().finished();
        return new Comparison(
                scenario,
                runs.entrySet().stream()
                        .map(entry -> new Entry(
                                entry.getKey().name(),
                                entry.getKey().isBaseline(),
                                metric(entry.getValue(), runs, Summary::paperTimeLossS, 1),
                                metric(entry.getValue(), runs, Summary::rescoDelayS, 1),
                                metric(entry.getValue(), runs, finished, -1),
                                List.copyOf(entry.getValue())))
                        .toList());
    }

    /** {@code sign} is 1 where less is better, and -1 where more is. */
    private static Metric metric(List<Run> runs, Map<Controller, List<Run>> all, Figure figure, int sign) {
        Map<Integer, Double> own = bySeed(runs, figure);
        Estimate value = Estimate.of(
                own.values().stream().mapToDouble(Double::doubleValue).toArray());
        // Means over different seeds do not compare, so baselines with the fewest missing runs go first.
        Comparator<Map<Integer, Double>> bestFirst = Comparator.<Map<Integer, Double>>comparingInt(
                        seeds -> -seeds.size())
                .thenComparingDouble(seeds -> sign
                        * seeds.values().stream()
                                .mapToDouble(Double::doubleValue)
                                .sum());
        return all.entrySet().stream()
                .filter(entry -> entry.getKey().isBaseline())
                .map(entry -> Map.entry(entry.getKey().name(), bySeed(entry.getValue(), figure)))
                .filter(entry -> !entry.getValue().isEmpty())
                .min(Map.Entry.comparingByValue(bestFirst))
                .map(best -> new Metric(value, best.getKey(), Estimate.of(differences(own, best.getValue()))))
                .orElseGet(() -> new Metric(value, null, Estimate.of(new double[0])));
    }

    private static double[] differences(Map<Integer, Double> own, Map<Integer, Double> other) {
        return own.entrySet().stream()
                .filter(seed -> other.containsKey(seed.getKey()))
                .mapToDouble(seed -> seed.getValue() - Objects.requireNonNull(other.get(seed.getKey())))
                .toArray();
    }

    private static Map<Integer, Double> bySeed(List<Run> runs, Figure figure) {
        Map<Integer, Double> values = new TreeMap<>();
        for (Run run : runs) {
            Double value = run.summary() == null ? null : figure.apply(run.summary());
            if (value != null) {
                values.put(run.seed(), value);
            }
        }
        return values;
    }
}
