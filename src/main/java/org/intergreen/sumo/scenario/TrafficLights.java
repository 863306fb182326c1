package org.intergreen.sumo.scenario;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.intergreen.site.BadInputException;
import org.intergreen.sumo.scenario.SumoLane.Function;

/** Joins a programme to the connections and junctions that it controls. */
final class TrafficLights {
    private TrafficLights() {}

    static TrafficLight assemble(String id, Programme programme, NetworkFile.Contents net) {
        List<Connection> connections = net.signalled().stream()
                .filter(connection -> connection.tls().equals(id))
                .toList();
        int count = programme.linkCount();
        for (Connection connection : connections) {
            if (connection.linkIndex() >= count) {
                throw new BadInputException(programme.place() + ": the states of traffic light '" + id + "' have "
                        + count + " letters, but lane '" + connection.from().id() + "' uses link index "
                        + connection.linkIndex());
            }
        }
        List<RightOfWay> junctions = net.junctions().stream()
                .filter(junction -> junction.isControlledBy(id))
                .toList();
        List<BitSet> foes = Stream.generate(BitSet::new).limit(count).toList();
        List<BitSet> givesWay = Stream.generate(BitSet::new).limit(count).toList();
        for (RightOfWay junction : junctions) {
            for (String column : List.of("foes", "response")) {
                junction.forEachPair(column, id, (a, b) -> {
                    foes.get(a).set(b);
                    foes.get(b).set(a);
                });
            }
            junction.forEachPair("response", id, (a, b) -> givesWay.get(a).set(b));
        }
        List<TrafficLight.Link> links = IntStream.range(0, count)
                .mapToObj(index -> new TrafficLight.Link(
                        index,
                        connections.stream()
                                .filter(connection -> connection.linkIndex() == index)
                                .toList(),
                        foes.get(index).stream().boxed().toList(),
                        givesWay.get(index).stream().boxed().toList()))
                .toList();
        return new TrafficLight(
                id,
                programme,
                links,
                crossings(connections, net.network()),
                junctions.stream().map(RightOfWay::junction).toList(),
                !junctions.isEmpty() && junctions.stream().allMatch(RightOfWay::hasFoeData));
    }

    private static List<Crossing> crossings(List<Connection> connections, Network network) {
        List<Crossing> crossings = new ArrayList<>();
        for (Connection onto : connections) {
            List<Connection> off = network.outgoing(onto.to().id());
            if (onto.to().function() == Function.CROSSING && !off.isEmpty()) {
                Connection far = off.get(0);
                int reverse = far.isSignalled() ? far.linkIndex() : onto.linkIndex();
                crossings.add(new Crossing(onto.to(), onto.from(), far.to(), onto.linkIndex(), reverse));
            }
        }
        return List.copyOf(crossings);
    }
}
