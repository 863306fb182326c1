package org.intergreen.site.file;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.intergreen.site.Site;
import org.intergreen.site.text.Words;

/**
 * Finds maximum waits that no controller could keep with traffic at every signal. A wait runs from the end of a group's
 * green to the start of its next. Both tests are necessary conditions, so a site that can be run is never refused.
 *
 * <ol>
 *   <li>Every group must at some time wait out each group that it conflicts with.
 *   <li>Of groups that all conflict with each other, at least one must wait out all the others. Not each of them: an
 *       impatient group can be served twice in a round.
 * </ol>
 */
final class MaxWaitCheck {
    private static final int SEARCH_STEPS_PER_GROUP = 300;
    private static final int MAX_EXACT_ROUND = 8;

    /** The predicate completes a sentence about the group's maximum wait. */
    record Finding(int group, String predicate) {}

    private final Site site;
    private final long[] conflicts;
    private final List<Finding> findings = new ArrayList<>();
    private long blamed;
    private int stepsLeft;

    private MaxWaitCheck(Site site) {
        this.site = site;
        conflicts = IntStream.range(0, site.groupCount())
                .mapToLong(group -> Gaps.conflicting(site, group)
                        .mapToLong(other -> 1L << other)
                        .sum())
                .toArray();
    }

    static List<Finding> of(Site site) {
        MaxWaitCheck check = new MaxWaitCheck(site);
        IntStream.range(0, site.groupCount()).forEach(check::checkPairs);
        IntStream.range(0, site.groupCount()).forEach(check::checkRounds);
        return check.findings;
    }

    private void checkPairs(int group) {
        Gaps.conflicting(site, group)
                .boxed()
                .max(Comparator.comparingInt(other -> waitOutDs(group, other)))
                .ifPresent(other -> {
                    if (waitOutDs(group, other) > site.group(group).maxWaitDs()) {
                        blame(
                                group,
                                1L << group,
                                "the shortest green of " + quoted(other) + " with the gaps before and after it takes "
                                        + Words.seconds(waitOutDs(group, other)));
                    }
                });
    }

    private int waitOutDs(int group, int other) {
        return Gaps.effectiveDs(site, group, other) + stepDs(other, group);
    }

    /** Looks for a round that is too long even for this group, among the groups that are no more patient. */
    private void checkRounds(int group) {
        long candidates = 0;
        for (int other : members(conflicts[group])) {
            if (longestRoundDs(other) <= longestRoundDs(group)) {
                candidates |= 1L << other;
            }
        }
        stepsLeft = SEARCH_STEPS_PER_GROUP;
        grow(group, 1L << group, candidates & ~blamed);
    }

    private void grow(int group, long clique, long candidates) {
        if (candidates == 0 && Long.bitCount(clique) > 2) {
            checkRound(group, clique);
        }
        // Every largest set holds the first candidate or one that does not conflict with it.
        long branches = candidates == 0 ? 0 : candidates & ~conflicts[Long.numberOfTrailingZeros(candidates)];
        long left = candidates;
        for (int next : members(branches)) {
            if ((blamed & clique) != 0 || stepsLeft-- <= 0) {
                return;
            }
            grow(group, clique | 1L << next, left & conflicts[next]);
            left &= ~(1L << next);
        }
    }

    private void checkRound(int group, long clique) {
        int[] members = members(clique);
        int inListedOrderDs = IntStream.range(0, members.length)
                .map(i -> stepDs(members[i], members[(i + 1) % members.length]))
                .sum();
        if (inListedOrderDs <= longestRoundDs(group)) {
            return;
        }
        int roundDs = members.length <= MAX_EXACT_ROUND ? shortestRoundDs(members) : cheapestStepsDs(members);
        if (roundDs > longestRoundDs(group)) {
            String names = Arrays.stream(members).mapToObj(this::quoted).collect(Collectors.joining(", "));
            blame(
                    group,
                    clique,
                    names
                            + " all conflict, so one of them must wait for all the others, and none may wait that long; a round takes at least "
                            + Words.seconds(roundDs) + ", of which " + quoted(group) + " would wait "
                            + Words.seconds(roundDs - site.group(group).minGreenDs()));
        }
    }

    /** Held and Karp's method: the shortest way from the first member through each subset to each last member. */
    private int shortestRoundDs(int[] members) {
        int all = (1 << members.length) - 1;
        int[][] bestDs = new int[all + 1][members.length];
        for (int[] row : bestDs) {
            Arrays.fill(row, Integer.MAX_VALUE / 2);
        }
        bestDs[1][0] = 0;
        for (int served = 1; served < all; served += 2) {
            for (int last : members(served)) {
                for (int next : members(all & ~served)) {
                    int[] row = bestDs[served | 1 << next];
                    row[next] = Math.min(row[next], bestDs[served][last] + stepDs(members[last], members[next]));
                }
            }
        }
        return IntStream.range(1, members.length)
                .map(last -> bestDs[all][last] + stepDs(members[last], members[0]))
                .min()
                .orElseThrow();
    }

    private int cheapestStepsDs(int[] members) {
        return Arrays.stream(members)
                .map(from -> Arrays.stream(members)
                        .filter(to -> to != from)
                        .map(to -> stepDs(from, to))
                        .min()
                        .orElseThrow())
                .sum();
    }

    /** From the start of one green to the earliest start of the next. */
    private int stepDs(int from, int to) {
        return site.group(from).minGreenDs() + Gaps.effectiveDs(site, from, to);
    }

    private long longestRoundDs(int group) {
        return (long) site.group(group).maxWaitDs() + site.group(group).minGreenDs();
    }

    private void blame(int group, long involved, String why) {
        blamed |= involved;
        findings.add(new Finding(
                group, "is " + Words.seconds(site.group(group).maxWaitDs()) + " and cannot be met: " + why));
    }

    private String quoted(int group) {
        return Words.quote(site.group(group).name());
    }

    private static int[] members(long set) {
        int[] members = new int[Long.bitCount(set)];
        long left = set;
        for (int i = 0; i < members.length; i++) {
            members[i] = Long.numberOfTrailingZeros(left);
            left &= left - 1;
        }
        return members;
    }
}
