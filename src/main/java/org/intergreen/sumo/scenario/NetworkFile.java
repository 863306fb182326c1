package org.intergreen.sumo.scenario;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.intergreen.site.Point;

/** Reads a .net.xml. */
final class NetworkFile {
    private final Map<String, SumoLane> lanes = new LinkedHashMap<>();
    private final Map<String, SumoLane> lanesByPlace = new HashMap<>();
    private final Map<List<String>, Set<String>> classLists = new HashMap<>();
    private final List<Element> connections = new ArrayList<>();
    private final List<Element> junctions = new ArrayList<>();

    private NetworkFile() {}

    /** What the file holds beside its programmes. */
    record Contents(Network network, List<Connection> signalled, List<RightOfWay> junctions) {}

    static Contents read(Path file, Consumer<Element> programmes) {
        NetworkFile reader = new NetworkFile();
        Element root = XmlFile.read(file, element -> {
            switch (element.name()) {
                case "edge" -> reader.addEdge(element);
                case "connection" -> reader.connections.add(element);
                case "junction" -> reader.junctions.add(element);
                case "tlLogic" -> programmes.accept(element);
                default -> {}
            }
        });
        if (!root.name().equals("net")) {
            throw root.error("a SUMO network starts with <net>, not <" + root.name() + ">");
        }
        return reader.assemble(Set.of("true", "1").contains(root.text("lefthand", "false")));
    }

    private void addEdge(Element edge) {
        SumoLane.Function function = switch (edge.text("function", "normal")) {
            case "internal" -> SumoLane.Function.INTERNAL;
            case "crossing" -> SumoLane.Function.CROSSING;
            case "walkingarea" -> SumoLane.Function.WALKING_AREA;
            default -> SumoLane.Function.NORMAL;
        };
        for (Element element : edge.children("lane")) {
            SumoLane lane = new SumoLane(
                    element.text("id"),
                    edge.text("id"),
                    element.integer("index"),
                    function,
                    element.number("length"),
                    element.number("speed"),
                    element.shape("shape"),
                    classLists.computeIfAbsent(element.words("allow"), Set::copyOf),
                    classLists.computeIfAbsent(element.words("disallow"), Set::copyOf));
            if (lane.shape().isEmpty() || lane.lengthM() < 0 || lane.speedMps() < 0) {
                throw element.error("lane '" + lane.id() + "' has no shape, or a negative length or speed");
            }
            lanes.put(lane.id(), lane);
            lanesByPlace.put(lane.edge() + " " + lane.index(), lane);
        }
    }

    private Contents assemble(boolean leftHand) {
        Map<String, Element> onward = new HashMap<>();
        connections.forEach(element -> onward.put(end(element, "from").id(), element));
        List<Connection> all = connections.stream()
                .map(element -> new Connection(
                        end(element, "from"),
                        end(element, "to"),
                        direction(element),
                        via(element, onward),
                        element.text("tl", ""),
                        Math.max(Connection.NO_LINK, element.integer("linkIndex", Connection.NO_LINK))))
                .toList();
        Network network = new Network(lanes, all, leftHand);
        List<RightOfWay> signalledJunctions = junctions.stream()
                .filter(element -> !element.text("type", "").equals("internal"))
                .filter(element -> element.words("incLanes").stream()
                        .flatMap(lane -> network.outgoing(lane).stream())
                        .anyMatch(Connection::isSignalled))
                .map(element -> new RightOfWay(junction(element), element, network))
                .toList();
        return new Contents(
                network, all.stream().filter(Connection::isSignalled).toList(), signalledJunctions);
    }

    private static Junction junction(Element element) {
        return new Junction(
                element.text("id"), new Point(element.number("x"), element.number("y")), element.shape("shape"));
    }

    /** SUMO writes T for a U-turn in left-hand traffic, and "invalid" where it cannot tell. */
    private static char direction(Element connection) {
        return switch (connection.text("dir", "s")) {
            case "l", "r", "L", "R" -> connection.text("dir").charAt(0);
            case "t", "T" -> 't';
            default -> 's';
        };
    }

    private SumoLane end(Element connection, String side) {
        int index = connection.integer(side + "Lane");
        SumoLane lane = lanesByPlace.get(connection.text(side) + " " + index);
        if (lane == null) {
            throw connection.error("the network has no lane " + index + " on edge '" + connection.text(side) + "'");
        }
        return lane;
    }

    private List<SumoLane> via(Element connection, Map<String, Element> onward) {
        List<SumoLane> via = new ArrayList<>();
        Element step = connection;
        while (step != null && !step.text("via", "").isEmpty()) {
            SumoLane lane = lanes.get(step.text("via"));
            if (lane == null || via.contains(lane)) {
                throw step.error("via lane '" + step.text("via") + "' is missing or leads back to itself");
            }
            via.add(lane);
            step = onward.get(lane.id());
        }
        return via;
    }
}
