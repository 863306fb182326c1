package org.intergreen.planner;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.intergreen.planner.Preview.Figures;
import org.intergreen.planner.Preview.Row;
import org.intergreen.planner.Preview.Verdict;
import org.intergreen.site.Site;
import org.intergreen.wire.RoadUser;

/** Compares what the same road users met in two replays. */
final class PreviewTable {
    private static final int BATCH_S = 60;
    private static final int LEAST_BATCHES = 3;
    private static final int LEAST_TRIPS = 5;
    private static final double LEAST_CHANGE_S = 0.5;

    record Outcome(Preview.Trip trip, int group, double delayS, double stoodS) {}

    private final List<Outcome> before;
    private final List<Outcome> after;
    private final int untilS;

    /** Both lists hold the same trips in the same order. Those due from {@code untilS} on are left out. */
    PreviewTable(List<Outcome> before, List<Outcome> after, int untilS) {
        this.before = before;
        this.after = after;
        this.untilS = untilS;
    }

    Row all() {
        return row("all", outcome -> true);
    }

    List<Row> byGroup(Site site) {
        return IntStream.range(0, site.groupCount())
                .mapToObj(group -> row(site.group(group).name(), outcome -> outcome.group() == group))
                .filter(row -> row.trips() > 0)
                .toList();
    }

    List<Row> byClass() {
        return Arrays.stream(RoadUser.values())
                .map(kind -> row(
                        kind.name().toLowerCase(Locale.ROOT),
                        outcome -> outcome.trip().roadUser() == kind))
                .filter(row -> row.trips() > 0)
                .toList();
    }

    private Row row(String name, Predicate<Outcome> belongs) {
        int[] trips = IntStream.range(0, before.size())
                .filter(n -> before.get(n).trip().atS() < untilS && belongs.test(before.get(n)))
                .toArray();
        Figures was = figures(before, trips);
        Figures is = figures(after, trips);
        double changeS = is.delayS() - was.delayS();

        // Those who share a queue share its luck, so minutes are the samples, and not road users.
        Map<Integer, Double> residualS = new TreeMap<>();
        for (int n : trips) {
            double ownS = after.get(n).delayS() - before.get(n).delayS();
            residualS.merge((int) (before.get(n).trip().atS() / BATCH_S), ownS - changeS, Double::sum);
        }
        int batches = residualS.size();
        double squares = residualS.values().stream().mapToDouble(s -> s * s).sum();
        double marginS = batches < 2 ? 0 : 2 * Math.sqrt(squares * batches / (batches - 1)) / trips.length;
        boolean clear = batches >= LEAST_BATCHES
                && trips.length >= LEAST_TRIPS
                && Math.abs(changeS) > Math.max(marginS, LEAST_CHANGE_S);
        Verdict verdict = !clear ? Verdict.UNCLEAR : changeS < 0 ? Verdict.GAINS : Verdict.LOSES;
        return new Row(name, trips.length, was, is, marginS, verdict);
    }

    private static Figures figures(List<Outcome> outcomes, int[] trips) {
        List<Outcome> own = Arrays.stream(trips).mapToObj(outcomes::get).toList();
        return new Figures(
                own.stream().mapToDouble(Outcome::delayS).average().orElse(0),
                own.stream().mapToInt(one -> one.stoodS() > 0 ? 1 : 0).average().orElse(0),
                own.stream().mapToDouble(Outcome::stoodS).max().orElse(0));
    }
}
