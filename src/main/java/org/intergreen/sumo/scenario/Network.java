package org.intergreen.sumo.scenario;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The lanes of a SUMO network and the connections between them. */
public final class Network {
    private final Map<String, SumoLane> lanes;
    private final Map<String, List<SumoLane>> edges = new HashMap<>();
    private final Map<String, List<Connection>> outgoing = new HashMap<>();
    private final Map<String, List<Connection>> incoming = new HashMap<>();
    private final boolean leftHand;

    Network(Map<String, SumoLane> lanes, List<Connection> connections, boolean leftHand) {
        this.lanes = lanes;
        this.leftHand = leftHand;
        lanes.values().forEach(lane -> file(edges, lane.edge(), lane));
        for (Connection connection : connections) {
            file(outgoing, connection.from().id(), connection);
            if (connection.from().function() != SumoLane.Function.INTERNAL) {
                file(incoming, connection.to().id(), connection);
            }
        }
    }

    private static <T> void file(Map<String, List<T>> index, String key, T value) {
        index.computeIfAbsent(key, unused -> new ArrayList<>()).add(value);
    }

    public Optional<SumoLane> lane(String id) {
        return Optional.ofNullable(lanes.get(id));
    }

    public List<SumoLane> lanesOfEdge(String edge) {
        return Collections.unmodifiableList(edges.getOrDefault(edge, List.of()));
    }

    /** The connections that leave a lane of any function, in the file's order. */
    public List<Connection> outgoing(String lane) {
        return Collections.unmodifiableList(outgoing.getOrDefault(lane, List.of()));
    }

    /** The connections into a lane, each from its true start: internal lanes appear only as their {@code via}. */
    public List<Connection> incoming(String lane) {
        return Collections.unmodifiableList(incoming.getOrDefault(lane, List.of()));
    }

    public boolean leftHand() {
        return leftHand;
    }
}
