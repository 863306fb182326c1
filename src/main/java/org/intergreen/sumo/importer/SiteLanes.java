package org.intergreen.sumo.importer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.intergreen.site.Lane;
import org.intergreen.site.Movement;
import org.intergreen.site.Movement.Turn;
import org.intergreen.site.Point;
import org.intergreen.site.SignalGroup.Kind;
import org.intergreen.sumo.importer.Approaches.Stretch;
import org.intergreen.sumo.scenario.Connection;
import org.intergreen.sumo.scenario.Crossing;
import org.intergreen.sumo.scenario.Network;
import org.intergreen.sumo.scenario.SumoLane;

/** The site's lanes and crossings, and the SUMO lanes that make up each. */
final class SiteLanes {
    static final int VEHICLES_PER_HOUR = 1800;
    static final int BICYCLES_PER_HOUR = 3000;
    static final int PEOPLE_PER_HOUR = 7200;

    private final GivingWay givingWay;
    private final GroupNames names;
    private final Shapes shapes;
    private final List<Lane> lanes = new ArrayList<>();
    private final List<List<String>> sumoLanes = new ArrayList<>();
    private final Set<String> takenNames = new HashSet<>();

    SiteLanes(Network network, Links links, GivingWay givingWay, GroupNames names, Shapes shapes) {
        this.givingWay = givingWay;
        this.names = names;
        this.shapes = shapes;
        List<Connection> entries = links.entries(links.withEntries()).stream()
                .filter(entry -> Links.carriesVehicles(entry.from()) && isDriven(entry.linkIndex()))
                .toList();
        List<String> edges =
                entries.stream().map(entry -> entry.from().edge()).distinct().toList();
        List<SumoLane> stopLineLanes = entries.stream()
                .map(Connection::from)
                .distinct()
                .sorted(Comparator.<SumoLane>comparingInt(lane -> edges.indexOf(lane.edge()))
                        .thenComparingInt(SumoLane::index))
                .toList();
        List<Stretch> stretches = Approaches.find(network, links.light(), stopLineLanes);
        for (Stretch stretch : stretches) {
            List<Connection> ways = entries.stream()
                    .filter(entry -> entry.from().equals(stretch.last()))
                    .toList();
            add(
                    stretch,
                    movements(ways),
                    stretch.feeds.stream().map(stretches::indexOf).toList());
        }
        links.light().crossings().stream()
                .filter(crossing -> isDriven(crossing.linkIndex()))
                .forEach(this::add);
    }

    List<Lane> lanes() {
        return lanes;
    }

    List<List<String>> sumoLanes() {
        return sumoLanes;
    }

    private boolean isDriven(int link) {
        return !givingWay.groupsOf(link).isEmpty();
    }

    private void add(Stretch stretch, List<Movement> movements, List<Integer> feeds) {
        SumoLane last = stretch.last();
        Kind kind = Links.kind(last);
        Stretch stopLine = stretch;
        while (!stopLine.feeds.isEmpty()) {
            stopLine = stopLine.feeds.get(0);
        }
        String stem =
                names.side(stopLine.last()) + (kind == Kind.BICYCLE ? "-bike" : "") + (feeds.isEmpty() ? "" : "-up");
        int number = 1;
        while (!takenNames.add(stem + "-" + number)) {
            number++;
        }
        lanes.add(new Lane(
                stem + "-" + number,
                kind,
                movements,
                feeds,
                Shapes.round(stretch.endM),
                positive(stretch.lengthM),
                positive(last.speedMps()),
                kind == Kind.BICYCLE ? BICYCLES_PER_HOUR : VEHICLES_PER_HOUR,
                shapes.line(centreLine(stretch.lanes))));
        sumoLanes.add(stretch.lanes.stream().map(SumoLane::id).toList());
    }

    private void add(Crossing crossing) {
        List<Point> line = shapes.line(crossing.lane().shape());
        lanes.add(new Lane(
                GroupNames.unique(names.side(crossing.lane()) + "-crossing", takenNames),
                Kind.PEDESTRIAN,
                List.of(new Movement(Turn.THROUGH, givingWay.groupsOf(crossing.linkIndex()), List.of(), List.of())),
                List.of(),
                0,
                positive(crossing.lane().lengthM()),
                positive(crossing.lane().speedMps()),
                PEOPLE_PER_HOUR,
                line));
        sumoLanes.add(List.of(crossing.lane().id()));
    }

    /** One movement for each turn and set of groups, however many exit lanes it can take. */
    private List<Movement> movements(List<Connection> ways) {
        Map<List<Object>, List<Connection>> alike = new LinkedHashMap<>();
        for (Connection way : ways) {
            alike.computeIfAbsent(
                            List.of(Links.turn(way), givingWay.groupsOf(way.linkIndex())), unused -> new ArrayList<>())
                    .add(way);
        }
        return alike.values().stream().map(this::movement).toList();
    }

    private Movement movement(List<Connection> ways) {
        Connection first = ways.get(0);
        List<Point> from = first.from().shape();
        List<Point> path = new ArrayList<>(List.of(from.get(from.size() - 1)));
        path.addAll(centreLine(first.via()));
        path.add(first.to().shape().get(0));
        return new Movement(
                Links.turn(first),
                givingWay.groupsOf(first.linkIndex()),
                ways.stream()
                        .flatMap(way -> givingWay.yieldsOf(way.linkIndex()).stream())
                        .distinct()
                        .sorted()
                        .toList(),
                shapes.line(path));
    }

    private static List<Point> centreLine(List<SumoLane> chain) {
        return chain.stream().flatMap(lane -> lane.shape().stream()).toList();
    }

    private static double positive(double value) {
        return Math.max(0.1, Shapes.round(value));
    }
}
