package org.intergreen.sumo.importer;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.intergreen.site.Intergreens;
import org.intergreen.site.Movement.Turn;
import org.intergreen.sumo.scenario.Connection;

/** Who gives way to whom among groups that may be green together. */
final class GivingWay {
    private static final double ONCOMING_DEGREES = 135;

    private final Links links;
    private final Rules rules;
    private final List<Group> groups;

    GivingWay(Links links, Rules rules) {
        this.links = links;
        this.rules = rules;
        this.groups = rules.groups();
    }

    /** The groups whose green lets a link go, its own first. */
    List<Integer> groupsOf(int link) {
        return IntStream.concat(
                        indices().filter(i -> groups.get(i).links.contains(link)),
                        indices().filter(i -> groups.get(i).permissiveLinks.contains(link)))
                .boxed()
                .toList();
    }

    /** The groups whose traffic that of a link must find a gap in, among those that {@link #assign} listed. */
    List<Integer> yieldsOf(int link) {
        List<Integer> own = groupsOf(link);
        return indices()
                .filter(to -> !own.contains(to))
                .filter(to ->
                        own.stream().anyMatch(from -> groups.get(from).yieldsTo.contains(to) && yields(link, from, to)))
                .boxed()
                .toList();
    }

    /**
     * Sets each group's yieldsTo, which brings the yellow-trap rule with it. A turn across oncoming traffic always gets
     * it. A merge does not where the programme itself ends the one before the other.
     */
    void assign(Assumptions assumptions) {
        List<String> traps = new ArrayList<>();
        List<String> merges = new ArrayList<>();
        for (int i = 0; i < groups.size(); i++) {
            Group group = groups.get(i);
            for (int j = 0; j < groups.size(); j++) {
                int from = i;
                int to = j;
                Group other = groups.get(to);
                List<Integer> yielding = group.allLinks().stream()
                        .filter(link -> yields(link, from, to))
                        .toList();
                if (yielding.isEmpty()) {
                    continue;
                }
                if (other.isPedestrian() || !rules.endsAlone().test(group, other)) {
                    group.yieldsTo.add(to);
                } else if (yielding.stream().anyMatch(link -> crossesOncoming(link, other))) {
                    group.yieldsTo.add(to);
                    traps.add(group.name + " before " + other.name);
                } else {
                    merges.add(group.name + " to " + other.name);
                }
            }
        }
        assumptions.addListing(traps, "The programme has a yellow trap, which this site forbids: it can end %s.");
        assumptions.addListing(
                merges,
                "Traffic gives way from %s, but not to oncoming traffic, and the programme ends the first while the"
                        + " second is green. That is no yellow trap, so it is not listed under yieldsTo.");
    }

    /**
     * Groups that yield to each other must end together, which takes equal yellows. The shorter is lengthened rather
     * than a trap left unguarded, and its intergreens grow with it so that no red clearance shrinks.
     */
    Rules withEqualYellows(Assumptions assumptions) {
        int[] givenDs = groups.stream().mapToInt(group -> group.yellowDs).toArray();
        for (int round = 0; round < groups.size(); round++) {
            for (int i = 0; i < groups.size(); i++) {
                Group group = groups.get(i);
                for (int to : group.yieldsTo) {
                    if (groups.get(to).yieldsTo.contains(i)) {
                        group.yellowDs = Math.max(group.yellowDs, groups.get(to).yellowDs);
                    }
                }
            }
        }
        assumptions.addFor(
                indices()
                        .filter(i -> groups.get(i).yellowDs > givenDs[i])
                        .mapToObj(groups::get)
                        .toList(),
                "Groups that give way to each other must end together, so the yellow of %s is lengthened to match,"
                        + " and the intergreens that follow it.");
        Intergreens intergreens = Rules.matrix(groups, (ending, starting) -> {
            int from = groups.indexOf(ending);
            int ds = rules.intergreens().ds(from, groups.indexOf(starting));
            return ds == Intergreens.COMPATIBLE ? ds : ds + ending.yellowDs - givenDs[from];
        });
        return new Rules(groups, intergreens, rules.phases(), rules.endsAlone());
    }

    private boolean yields(int link, int from, int to) {
        return from != to
                && !rules.intergreens().conflict(from, to)
                && groups.get(to).links.stream().anyMatch(foe -> links.givesWay(link, foe));
    }

    private boolean crossesOncoming(int link, Group other) {
        List<Connection> priority = links.entries(
                other.links.stream().filter(foe -> links.givesWay(link, foe)).toList());
        return links.entries(link).stream()
                .filter(entry -> Links.turn(entry) != Turn.THROUGH)
                .anyMatch(entry -> priority.stream()
                        .anyMatch(foe -> Links.turn(foe) == Turn.THROUGH
                                && Shapes.between(Shapes.comesFrom(entry.from()), Shapes.comesFrom(foe.from()))
                                        > ONCOMING_DEGREES));
    }

    private IntStream indices() {
        return IntStream.range(0, groups.size());
    }
}
