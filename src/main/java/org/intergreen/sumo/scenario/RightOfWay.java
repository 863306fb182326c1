package org.intergreen.sumo.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.intergreen.sumo.scenario.SumoLane.Function;

/**
 * A junction's table of requests. SUMO numbers requests by incoming lane and then by connection, which has nothing to do
 * with a traffic light's link indices.
 */
final class RightOfWay {
    private final Junction junction;
    private final List<Element> requests;

    /** For each request, its connection and those of that connection's second signal. */
    private final List<List<Connection>> signals = new ArrayList<>();

    RightOfWay(Junction junction, Element element, Network network) {
        this.junction = junction;
        this.requests = element.children("request");
        for (String lane : element.words("incLanes")) {
            for (Connection connection : network.outgoing(lane)) {
                if (isRequest(connection)) {
                    signals.add(signalsAlong(connection, network));
                }
            }
        }
        if (hasFoeData() && requests.size() < signals.size()) {
            throw element.error("junction '" + junction.id() + "' has " + signals.size() + " connections but only "
                    + requests.size() + " requests");
        }
    }

    private static boolean isRequest(Connection connection) {
        return connection.from().function() == Function.WALKING_AREA
                ? connection.to().function() == Function.CROSSING
                : connection.to().function() != Function.WALKING_AREA;
    }

    private static List<Connection> signalsAlong(Connection connection, Network network) {
        List<Connection> along = new ArrayList<>(List.of(connection));
        connection.via().forEach(lane -> along.addAll(network.outgoing(lane.id())));
        if (connection.to().function() == Function.CROSSING) {
            along.addAll(network.outgoing(connection.to().id()));
        }
        return along.stream().filter(Connection::isSignalled).toList();
    }

    Junction junction() {
        return junction;
    }

    boolean hasFoeData() {
        return !requests.isEmpty();
    }

    boolean isControlledBy(String tls) {
        return signals.stream()
                .flatMap(List::stream)
                .anyMatch(signal -> signal.tls().equals(tls));
    }

    /** Visits the pairs of a light's link indices that the "foes" or the "response" column marks. */
    void forEachPair(String column, String tls, BiConsumer<Integer, Integer> visitor) {
        for (Element request : requests) {
            int row = request.integer("index");
            String bits = request.text(column);
            if (row < 0 || bits.length() < signals.size() || !bits.matches("[01]*")) {
                throw request.error(
                        "a request needs an index from 0, and in " + column + " a 0 or 1 for each connection");
            }
            for (int other = 0; other < signals.size() && row < signals.size(); other++) {
                // Request 0 is the rightmost digit.
                if (bits.charAt(bits.length() - 1 - other) == '1') {
                    for (int mine : linkIndices(row, tls)) {
                        linkIndices(other, tls).stream()
                                .filter(theirs -> theirs != mine)
                                .forEach(theirs -> visitor.accept(mine, theirs));
                    }
                }
            }
        }
    }

    private List<Integer> linkIndices(int request, String tls) {
        return signals.get(request).stream()
                .filter(signal -> signal.tls().equals(tls))
                .map(Connection::linkIndex)
                .toList();
    }
}
