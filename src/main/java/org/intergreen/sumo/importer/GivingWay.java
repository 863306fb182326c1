package org.intergreen.sumo.importer;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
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

    /** The groups whose traffic that of a link must find a gap in. */
    List<Integer> yieldsOf(int link) {
        List<Integer> own = groupsOf(link);
        return indices()
                .filter(to -> !own.contains(to) && own.stream().anyMatch(from -> yields(link, from, to)))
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
                        + " second is green. The yellow-trap rule is not applied there.");
        dropMutualYields(assumptions);
    }

    /** Groups that yield to each other must end together, which takes equal yellows. */
    private void dropMutualYields(Assumptions assumptions) {
        List<String> dropped = new ArrayList<>();
        for (int i = 0; i < groups.size(); i++) {
            for (int j = 0; j < groups.size(); j++) {
                Group a = groups.get(i);
                Group b = groups.get(j);
                if (a.yellowDs > b.yellowDs && a.yieldsTo.contains(j) && b.yieldsTo.contains(i)) {
                    boolean keepFirst = a.allLinks().stream().anyMatch(link -> crossesOncoming(link, b))
                            && b.allLinks().stream().noneMatch(link -> crossesOncoming(link, a));
                    (keepFirst ? b : a).yieldsTo.remove(keepFirst ? i : j);
                    dropped.add(keepFirst ? b.name + " to " + a.name : a.name + " to " + b.name);
                }
            }
        }
        assumptions.addListing(
                dropped,
                "Groups with unequal yellows give way to each other. The yellow-trap rule is not applied from %s; make"
                        + " the yellows equal and add it.");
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
