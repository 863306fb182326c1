package org.intergreen.sumo.importer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.intergreen.site.Intergreens;
import org.intergreen.site.SignalGroup;
import org.intergreen.site.Site;
import org.intergreen.site.Tenths;
import org.intergreen.sumo.scenario.Programme;

/** Groups and times from a programme whose phases are states of the whole junction: static, actuated or delay_based. */
final class StageRules {
    static final int MIN_GREEN_DS = 50;
    static final int YELLOW_DS = 30;
    private static final double WALKING_MPS = 1.2;

    private final Links links;
    private final StageTimes times;
    private final Assumptions assumptions;
    private final List<Group> groups;

    private StageRules(Links links, Assumptions assumptions) {
        this.links = links;
        this.times = new StageTimes(links);
        this.assumptions = assumptions;
        List<Group> byApproach = formGroups(true);
        this.groups = byApproach.size() <= Site.MAX_GROUPS ? byApproach : formGroups(false);
        assumptions.add(
                byApproach.size() <= Site.MAX_GROUPS
                        ? "A group is the links of one approach and one kind of traffic that always show the same colour. A permissive turn across the traffic has its own."
                        : "A group is the links of one kind of traffic that always show the same colour, on any approach.");
    }

    static Rules derive(Links links, GroupNames names, Assumptions assumptions) {
        StageRules rules = new StageRules(links, assumptions);
        names.assign(rules.groups, false);
        rules.setColourTimes();
        rules.setMinimumGreens();
        Intergreens intergreens = Rules.matrix(rules.groups, rules::intergreenDs);
        assumptions.add("Where one green follows a conflicting one in the programme, the intergreen is the longest time"
                + " between them. Other conflicting pairs have the longer of the clearances out of the first and into"
                + " the second. None was calculated from distances.");
        assumptions.addFor(
                rules.groups.stream().filter(rules::hasNoClearance).toList(),
                "The programme has no clearance after %s. Where it gives no time, that of crossing at 1.2 m/s is assumed.");
        MaximumWait.assume(rules.groups, intergreens, Rules.ceilDs(rules.times.longestCycleS()), assumptions);
        return new Rules(rules.groups, intergreens, List.of(), links::endsAlone);
    }

    /**
     * For each phase, the groups whose main green it is: the phase in which most groups of the same lanes are green too,
     * so that none blocks another, and of those the longest.
     */
    static List<List<Integer>> stages(Links links, List<Group> groups) {
        List<Programme.Phase> phases = links.light().programme().phases();
        List<List<Integer>> stages = new ArrayList<>();
        phases.forEach(unused -> stages.add(new ArrayList<>()));
        for (int index = 0; index < groups.size(); index++) {
            Group group = groups.get(index);
            List<Integer> neighbours = links.withEntries().stream()
                    .filter(link -> links.entries(link).stream()
                            .anyMatch(entry -> links.entries(group.links).stream()
                                    .anyMatch(own -> own.from().equals(entry.from()))))
                    .toList();
            Comparator<Integer> byNeighbours = Comparator.comparingLong(phase -> neighbours.stream()
                    .filter(link -> Links.isGreen(links.states().get(phase), link))
                    .count());
            int member = index;
            IntStream.range(0, phases.size())
                    .boxed()
                    .filter(phase -> group.links.stream()
                            .anyMatch(link -> Links.isGreen(links.states().get(phase), link)))
                    .max(byNeighbours.thenComparingDouble(
                            phase -> phases.get(phase).durationS()))
                    .ifPresent(phase -> stages.get(phase).add(member));
        }
        return stages;
    }

    private List<Group> formGroups(boolean byApproach) {
        Map<List<Object>, List<Integer>> members = new LinkedHashMap<>();
        Set<Integer> taken = new HashSet<>();
        for (int link : links.withEntries()) {
            if (links.isEverGreen(link)) {
                List<Integer> signals = links.withSecondSignals(link).stream()
                        .filter(signal -> links.isEverGreen(signal) && taken.add(signal))
                        .toList();
                List<Object> key = List.of(
                        links.kind(List.of(link)),
                        byApproach ? links.approach(link) : Set.of(),
                        links.isPermissiveTurn(link),
                        signals.stream().map(links::sequence).distinct().toList());
                members.computeIfAbsent(key, unused -> new ArrayList<>()).addAll(signals);
            }
        }
        return members.values().stream()
                .map(signals -> new Group(links.kind(signals), signals))
                .toList();
    }

    private void setColourTimes() {
        for (Group group : groups) {
            group.yellowDs = times.longestDs(group.links, 'y');
            group.redAmberDs = times.longestDs(group.links, 'u');
        }
        int yellowDs = groups.stream()
                .filter(group -> !group.isPedestrian())
                .mapToInt(group -> group.yellowDs)
                .reduce(YELLOW_DS, Math::max);
        List<Group> withoutYellow = groups.stream()
                .filter(group -> group.kind == SignalGroup.Kind.VEHICLE && group.yellowDs == 0)
                .toList();
        withoutYellow.forEach(group -> group.yellowDs = yellowDs);
        assumptions.addFor(
                withoutYellow,
                "The programme never shows %s yellow. A yellow of " + Tenths.format(yellowDs) + " s is assumed.");
    }

    private void setMinimumGreens() {
        List<Group> assumed = new ArrayList<>();
        for (Group group : groups) {
            int link = group.links.get(0);
            OptionalDouble givenS = times.minDurationS(link);
            int shortestDs = (int) (times.shortestGreenS(link).orElse(MIN_GREEN_DS) * Tenths.PER_SECOND + 1e-6);
            if (givenS.isPresent()) {
                group.minGreenDs = Rules.ceilDs(givenS.getAsDouble());
            } else {
                group.minGreenDs = Math.min(MIN_GREEN_DS, shortestDs);
                assumed.add(group);
            }
            group.minGreenDs = Math.max(Tenths.PER_SECOND, group.minGreenDs);
        }
        assumptions.addFor(
                assumed,
                "The programme gives no minimum green for %s: it is 5 s, or the programme's shortest green if that is"
                        + " less.");
    }

    private int intergreenDs(Group ending, Group starting) {
        if (!links.conflict(ending.links, starting.links)) {
            return Intergreens.COMPATIBLE;
        }
        OptionalInt measured = times.clearanceDs(ending.links, starting.links);
        if (measured.isPresent()) {
            return Math.max(measured.getAsInt(), ending.yellowDs);
        }
        int longestDs = Math.max(ending.yellowDs + starting.redAmberDs, times.untilNextStageDs(ending.links));
        if (hasNoClearance(ending)) {
            longestDs = Math.max(longestDs, Rules.ceilDs(links.longestCrossingM(ending.links) / WALKING_MPS));
        }
        for (Group other : groups) {
            // The time that people take to clear a crossing says nothing about vehicles, nor the reverse.
            if (other.isPedestrian() == ending.isPedestrian()) {
                longestDs = Math.max(longestDs, measuredDs(other, starting));
            }
        }
        return longestDs;
    }

    /** Whether a crossing's green is followed at once by a stage, so that the programme shows no time to clear it. */
    private boolean hasNoClearance(Group group) {
        return group.isPedestrian() && times.untilNextStageDs(group.links) == 0;
    }

    /** Counts every change between groups that the programme keeps apart, whether or not their paths cross. */
    private int measuredDs(Group ending, Group starting) {
        return links.conflict(ending.links, starting.links)
                        || !links.greenTogether(ending.links.get(0), starting.links.get(0))
                ? times.clearanceDs(ending.links, starting.links).orElse(0)
                : 0;
    }
}
