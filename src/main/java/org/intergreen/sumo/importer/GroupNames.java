package org.intergreen.sumo.importer;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.intergreen.site.Movement.Turn;
import org.intergreen.site.SignalGroup.Kind;
import org.intergreen.sumo.scenario.Connection;
import org.intergreen.sumo.scenario.SumoLane;

/** Names from the side that traffic comes from and the way it turns: north, north-left, east-bike, west-crossing. */
final class GroupNames {
    private static final List<String> FOUR_POINTS = List.of("north", "east", "south", "west");
    private static final List<String> EIGHT_POINTS =
            List.of("north", "northeast", "east", "southeast", "south", "southwest", "west", "northwest");
    private static final double SAME_ARM_DEGREES = 30;

    private final Links links;
    private final Shapes shapes;
    private final List<String> compass;

    GroupNames(Links links, Shapes shapes) {
        this.links = links;
        this.shapes = shapes;
        List<Double> arms = links.entries(links.withEntries()).stream()
                .map(Connection::from)
                .filter(Links::carriesVehicles)
                .map(Shapes::comesFrom)
                .toList();
        boolean ambiguous = arms.stream()
                .anyMatch(a -> arms.stream()
                        .anyMatch(b -> Shapes.between(a, b) > SAME_ARM_DEGREES
                                && point(FOUR_POINTS, a).equals(point(FOUR_POINTS, b))));
        this.compass = ambiguous ? EIGHT_POINTS : FOUR_POINTS;
    }

    /** The name if it is free, or else the name with the first free number; either way it is then taken. */
    static String unique(String name, Set<String> taken) {
        String candidate = name;
        for (int number = 2; !taken.add(candidate); number++) {
            candidate = name + "-" + number;
        }
        return candidate;
    }

    /** The side of the junction that a lane comes from, or that a crossing lies on. */
    String side(SumoLane lane) {
        return point(
                compass, lane.function() == SumoLane.Function.CROSSING ? shapes.liesAt(lane) : Shapes.comesFrom(lane));
    }

    void assign(List<Group> groups, boolean numbered) {
        Set<String> taken = new HashSet<>();
        for (int i = 0; i < groups.size(); i++) {
            Group group = groups.get(i);
            String base = base(group);
            boolean alone =
                    groups.stream().filter(other -> base(other).equals(base)).count() == 1;
            group.name = unique((numbered ? "g" + i + "-" : "") + base + (alone ? "" : turnSuffix(group)), taken);
        }
    }

    private String base(Group group) {
        List<Connection> entries = links.entries(group.links);
        // A turn that overlaps from another approach does not name the group.
        List<Connection> through = entries.stream()
                .filter(entry -> Links.turn(entry) == Turn.THROUGH)
                .toList();
        String sides = (through.isEmpty() ? entries : through)
                .stream()
                        .map(entry -> side(Links.origin(entry)))
                        .distinct()
                        .sorted(Comparator.comparingInt(compass::indexOf))
                        .limit(2)
                        .collect(Collectors.joining("-and-"));
        if (group.kind == Kind.VEHICLE) {
            return sides;
        }
        return sides + (group.kind == Kind.BICYCLE ? "-bike" : "-crossing");
    }

    private String turnSuffix(Group group) {
        Set<Turn> turns = links.entries(group.links).stream().map(Links::turn).collect(Collectors.toSet());
        if (turns.contains(Turn.THROUGH)) {
            return "";
        }
        if (turns.contains(Turn.LEFT)) {
            return turns.contains(Turn.RIGHT) ? "-turns" : "-left";
        }
        return turns.contains(Turn.RIGHT) ? "-right" : "-u-turn";
    }

    private static String point(List<String> points, double bearing) {
        return points.get(Math.floorMod(Math.round(bearing * points.size() / 360), points.size()));
    }
}
