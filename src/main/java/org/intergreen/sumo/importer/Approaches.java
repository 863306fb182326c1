package org.intergreen.sumo.importer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import org.intergreen.sumo.scenario.Connection;
import org.intergreen.sumo.scenario.Network;
import org.intergreen.sumo.scenario.SumoLane;
import org.intergreen.sumo.scenario.TrafficLight;

/** Finds the lanes that lead to a traffic light's stop lines. */
final class Approaches {
    static final int REACH_M = 500;

    /** SUMO lanes that follow each other with no choice, in the direction of travel. */
    static final class Stretch {
        final List<SumoLane> lanes = new ArrayList<>();
        final List<Stretch> feeds = new ArrayList<>();
        final double endM;
        double lengthM;

        private Stretch(SumoLane lane, double endM) {
            this.lanes.add(lane);
            this.endM = endM;
            this.lengthM = lane.lengthM();
        }

        SumoLane last() {
            return lanes.get(lanes.size() - 1);
        }
    }

    private record Step(SumoLane lane, double gapM) {}

    private record Reached(SumoLane lane, double endM) {}

    private final Network network;

    /** Traffic on the light's own exits is leaving, even if it could come round again. */
    private final Set<String> exits = new HashSet<>();

    private final Map<String, Stretch> found = new LinkedHashMap<>();

    private Approaches(Network network, TrafficLight light) {
        this.network = network;
        light.links().stream()
                .flatMap(link -> link.connections().stream())
                .forEach(connection -> exits.add(connection.to().edge()));
    }

    /** A stretch for each stop-line lane, in their order, and then those further upstream, nearest first. */
    static List<Stretch> find(Network network, TrafficLight light, List<SumoLane> stopLineLanes) {
        Approaches approaches = new Approaches(network, light);
        approaches.search(stopLineLanes);
        return approaches.mergeChains();
    }

    /** A lane feeds only lanes that were found before it, so the feeds form no loop. */
    private void search(List<SumoLane> stopLineLanes) {
        PriorityQueue<Reached> open = new PriorityQueue<>(Comparator.comparingDouble(Reached::endM)
                .thenComparing(reached -> reached.lane().id()));
        stopLineLanes.forEach(lane -> found.put(lane.id(), new Stretch(lane, 0)));
        found.values().forEach(stretch -> expand(stretch, open));
        while (!open.isEmpty()) {
            Reached next = open.remove();
            if (!found.containsKey(next.lane().id())) {
                Stretch stretch = new Stretch(next.lane(), next.endM());
                found.put(next.lane().id(), stretch);
                expand(stretch, open);
            }
        }
        Set<Stretch> earlier = new HashSet<>();
        for (Stretch stretch : found.values()) {
            earlier.add(stretch);
            for (Step step : stepsInto(stretch.last())) {
                Stretch feeder = found.get(step.lane().id());
                if (feeder != null && !earlier.contains(feeder) && !feeder.feeds.contains(stretch)) {
                    feeder.feeds.add(stretch);
                }
            }
        }
    }

    private void expand(Stretch stretch, PriorityQueue<Reached> open) {
        for (Step step : stepsInto(stretch.last())) {
            double endM = stretch.endM + stretch.lengthM + step.gapM();
            if (endM < REACH_M) {
                open.add(new Reached(step.lane(), endM));
            }
        }
    }

    /** Follows connections, and the lane changes into a bay that none enters and out of a lane that simply ends. */
    private List<Step> stepsInto(SumoLane lane) {
        List<Connection> incoming = network.incoming(lane.id());
        if (incoming.isEmpty()) {
            incoming = neighbours(lane).stream()
                    .map(neighbour -> network.incoming(neighbour.id()))
                    .filter(connections -> !connections.isEmpty())
                    .findFirst()
                    .orElse(List.of());
        }
        List<Step> steps = new ArrayList<>();
        for (Connection connection : incoming) {
            SumoLane from = connection.from();
            if (connection.direction() != 't' && mayFeed(from)) {
                steps.add(new Step(from, connection.viaLengthM()));
                neighbours(from).stream()
                        .filter(other -> network.outgoing(other.id()).isEmpty())
                        .forEach(other -> steps.add(new Step(other, connection.viaLengthM())));
            }
        }
        return steps;
    }

    private boolean mayFeed(SumoLane lane) {
        return Links.carriesVehicles(lane)
                && !exits.contains(lane.edge())
                && network.outgoing(lane.id()).stream().noneMatch(Connection::isSignalled);
    }

    /** The other lanes of the same edge and kind, nearest first. */
    private List<SumoLane> neighbours(SumoLane lane) {
        return network.lanesOfEdge(lane.edge()).stream()
                .filter(other -> other.index() != lane.index() && Links.kind(other) == Links.kind(lane))
                .sorted(Comparator.comparingInt(other -> Math.abs(other.index() - lane.index())))
                .toList();
    }

    private List<Stretch> mergeChains() {
        List<Stretch> stretches = new ArrayList<>(found.values());
        for (Stretch upstream : found.values()) {
            if (upstream.feeds.size() == 1 && continuesInto(upstream, upstream.feeds.get(0), stretches)) {
                Stretch downstream = upstream.feeds.get(0);
                downstream.lanes.add(0, upstream.last());
                downstream.lengthM = upstream.endM + upstream.lengthM - downstream.endM;
                stretches.remove(upstream);
                stretches.forEach(other -> other.feeds.replaceAll(fed -> fed.equals(upstream) ? downstream : fed));
            }
        }
        return stretches;
    }

    private boolean continuesInto(Stretch upstream, Stretch downstream, List<Stretch> stretches) {
        SumoLane from = upstream.last();
        SumoLane to = downstream.lanes.get(0);
        return stretches.stream()
                                .filter(other -> other.feeds.contains(downstream))
                                .count()
                        == 1
                && network.outgoing(from.id()).stream()
                        .anyMatch(connection -> connection.to().equals(to))
                && Links.kind(from) == Links.kind(to)
                && from.speedMps() == to.speedMps();
    }
}
