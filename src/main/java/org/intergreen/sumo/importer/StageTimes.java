package org.intergreen.sumo.importer;

import static org.intergreen.sumo.importer.Links.isGreen;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.intergreen.sumo.scenario.Programme;

/** Measures a stage programme, along every order in which its phases can run. */
final class StageTimes {
    /** A phase shorter than this only staggers starts and ends, unless it is the whole of some green. */
    private static final double SHORTEST_STAGE_S = 5;

    /** A phase in which only overlapping greens show is an all-red up to this length, and a stage beyond it. */
    private static final double LONGEST_ALL_RED_S = 10;

    /** Bounds the search through programmes whose phases can follow each other in very many orders. */
    private static final int MOST_PATHS = 10_000;

    private static final int NONE = -1;

    private final Links links;
    private final List<Programme.Phase> phases;
    private final List<String> states;
    private final BitSet transitions = new BitSet();
    private final int[][] clearancesDs;
    private final int[] untilNextStageDs;

    StageTimes(Links links) {
        this.links = links;
        this.phases = links.light().programme().phases();
        this.states = links.states();
        allPhases().filter(this::looksLikeTransition).forEach(transitions::set);
        int count = links.light().links().size();
        clearancesDs = new int[count][count];
        untilNextStageDs = new int[count];
        for (int link = 0; link < count; link++) {
            Arrays.fill(clearancesDs[link], NONE);
            measureClearances(link);
        }
    }

    /** The longest time from the end of one's green to the start of the other's, with only transitions between. */
    OptionalInt clearanceDs(List<Integer> ending, List<Integer> starting) {
        return ending.stream()
                .flatMapToInt(a -> starting.stream().mapToInt(b -> clearancesDs[a][b]))
                .filter(ds -> ds != NONE)
                .max();
    }

    /** The longest time from the end of any of these greens to the next stage, whoever is green in it. */
    int untilNextStageDs(List<Integer> ending) {
        return ending.stream().mapToInt(link -> untilNextStageDs[link]).max().orElse(0);
    }

    /** The longest that any of the links shows a letter without a break, or 0. */
    int longestDs(List<Integer> ofLinks, char letter) {
        return ofLinks.stream()
                .flatMap(link -> runs(phase -> states.get(phase).charAt(link) == letter).stream())
                .mapToInt(run ->
                        Rules.ceilDs(run.stream().mapToDouble(this::lengthS).sum()))
                .max()
                .orElse(0);
    }

    /** The shortest green that the programme can give a link; empty if it is always green. */
    OptionalDouble shortestGreenS(int link) {
        return greens(link).stream()
                .mapToDouble(run -> run.stream()
                        .map(phases::get)
                        .mapToDouble(phase -> phase.minDurationS().orElse(phase.durationS()))
                        .sum())
                .min();
    }

    /** The minDur that bounds a link's green: the longest within one green, and the shortest among its greens. */
    OptionalDouble minDurationS(int link) {
        return greens(link).stream()
                .flatMapToDouble(run ->
                        run.stream().flatMapToDouble(phase -> phases.get(phase).minDurationS().stream()).max().stream())
                .min();
    }

    /** One round of all phases, each as long as it can be. */
    double longestCycleS() {
        boolean fixed = links.light().programme().type().equals("static");
        return phases.stream()
                .mapToDouble(phase -> Math.max(
                        phase.durationS(), fixed ? 0 : phase.maxDurationS().orElse(0)))
                .sum();
    }

    private List<List<Integer>> greens(int link) {
        return runs(phase -> isGreen(states.get(phase), link));
    }

    /** Every unbroken series of phases that match, from one that follows a phase that does not. */
    private List<List<Integer>> runs(IntPredicate matches) {
        List<List<Integer>> runs = new ArrayList<>();
        for (List<Integer> path : paths(entered(matches), matches)) {
            int last = path.get(path.size() - 1);
            if (!matches.test(last)) {
                runs.add(path.subList(0, path.size() - 1));
            }
        }
        return runs;
    }

    private void measureClearances(int link) {
        IntPredicate notGreen = phase -> !isGreen(states.get(phase), link);
        for (List<Integer> path : paths(entered(notGreen), notGreen.and(transitions::get))) {
            int last = path.get(path.size() - 1);
            List<Integer> between = path.subList(0, path.size() - 1);
            int gapDs = Rules.ceilDs(between.stream().mapToDouble(this::lengthS).sum());
            untilNextStageDs[link] = Math.max(untilNextStageDs[link], gapDs);
            for (int other = 0; other < clearancesDs.length; other++) {
                int starting = other;
                IntPredicate green = phase -> isGreen(states.get(phase), starting);
                if (green.test(last) && between.stream().noneMatch(green::test)) {
                    clearancesDs[link][other] = Math.max(clearancesDs[link][other], gapDs);
                }
            }
        }
    }

    /** The phases that match and can follow one that does not. */
    private List<Integer> entered(IntPredicate matches) {
        return allPhases()
                .filter(matches.negate())
                .flatMap(this::successors)
                .filter(matches)
                .distinct()
                .boxed()
                .toList();
    }

    /** The paths from the starts that repeat no phase, and in which all phases but the last are passable. */
    private List<List<Integer>> paths(List<Integer> starts, IntPredicate passable) {
        List<List<Integer>> paths = new ArrayList<>();
        Deque<List<Integer>> open = new ArrayDeque<>();
        starts.forEach(start -> open.add(List.of(start)));
        while (!open.isEmpty() && paths.size() < MOST_PATHS) {
            List<Integer> path = open.remove();
            paths.add(path);
            int last = path.get(path.size() - 1);
            if (passable.test(last)) {
                successors(last).filter(next -> !path.contains(next)).forEach(next -> {
                    List<Integer> longer = new ArrayList<>(path);
                    longer.add(next);
                    open.add(longer);
                });
            }
        }
        return paths;
    }

    private boolean looksLikeTransition(int phase) {
        String state = states.get(phase);
        List<Integer> greens = allLinks()
                .filter(link -> isGreen(state, link) && !links.sequence(link).matches("[Gg]+"))
                .boxed()
                .toList();
        if (greens.isEmpty() || state.contains("y") || state.contains("u")) {
            return true;
        }
        Programme.Phase times = phases.get(phase);
        if (times.maxDurationS().orElse(0) > times.minDurationS().orElse(times.durationS())) {
            return false;
        }
        List<String> before = allPhases()
                .filter(other -> successors(other).anyMatch(next -> next == phase))
                .mapToObj(states::get)
                .toList();
        List<String> after = successors(phase).mapToObj(states::get).toList();
        IntPredicate starts = link -> before.stream().anyMatch(other -> other.charAt(link) != state.charAt(link));
        IntPredicate ends = link -> after.stream().anyMatch(other -> !isGreen(other, link));
        if (greens.stream().anyMatch(link -> starts.and(ends).test(link))) {
            return false;
        }
        if (times.durationS() < SHORTEST_STAGE_S) {
            return true;
        }
        boolean onlyOverlaps = greens.stream().noneMatch(link -> starts.or(ends).test(link));
        return (onlyOverlaps && times.durationS() <= LONGEST_ALL_RED_S)
                || before.stream().anyMatch(other -> onlyWalksEnd(other, state));
    }

    /** The phase in which people finish crossing while the traffic beside them keeps green. */
    private boolean onlyWalksEnd(String before, String state) {
        return !before.equals(state)
                && allLinks()
                        .filter(link -> before.charAt(link) != state.charAt(link))
                        .allMatch(link -> links.isPedestrian(link) && !isGreen(state, link));
    }

    private double lengthS(int phase) {
        return Math.max(
                phases.get(phase).durationS(), phases.get(phase).minDurationS().orElse(0));
    }

    private IntStream successors(int phase) {
        List<Integer> next = phases.get(phase).next();
        return next.isEmpty()
                ? IntStream.of((phase + 1) % phases.size())
                : next.stream().mapToInt(Integer::intValue);
    }

    private IntStream allPhases() {
        return IntStream.range(0, phases.size());
    }

    private IntStream allLinks() {
        return IntStream.range(0, links.light().links().size());
    }
}
