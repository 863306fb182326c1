package org.intergreen.sumo;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.intergreen.sumo.Scene.Sighting;
import org.intergreen.sumo.scenario.Crossing;
import org.intergreen.sumo.traci.Command;
import org.intergreen.sumo.traci.Reply;
import org.intergreen.sumo.traci.TraciClient;
import org.intergreen.sumo.traci.TraciException;
import org.intergreen.sumo.traci.Value;
import org.intergreen.sumo.traci.Variable;
import org.intergreen.wire.RoadUser;

/** Fetches a {@link Scene} in two round trips: who is on the site's lanes, then all their details. */
final class Survey {
    /** A radar tells a lorry by its length, whatever class the scenario gives it. */
    private static final double LORRY_FROM_M = 7.5;
    /** Someone on a crossing is past the kerb, however little. */
    private static final double FIRST_STEP_M = 0.1;
    /** The next lights: a count, then each one's id, link index, distance and letter. */
    private static final int NEXT_LIGHT_FIELDS = 4;

    private final String tls;
    private final List<LaneMap.Stretch> stretches;
    private final List<LaneMap.Walk> walks;
    private final List<String> footEdges;
    private final List<Command> rollCall = new ArrayList<>();
    private Map<String, RoadUser> classes = Map.of();

    Survey(String tls, LaneMap lanes) {
        this.tls = tls;
        stretches = lanes.stretches();
        walks = lanes.walks();
        footEdges = walks.stream()
                .map(LaneMap.Walk::crossing)
                .flatMap(crossing -> Stream.of(crossing.lane(), crossing.start(), crossing.end()))
                .map(lane -> lane.edge())
                .distinct()
                .toList();
        rollCall.add(Command.get(Variable.LIGHT_STATE, tls));
        stretches.forEach(stretch -> rollCall.add(
                Command.get(Variable.LANE_VEHICLES, stretch.sumoLane().id())));
        footEdges.forEach(edge -> rollCall.add(Command.get(Variable.EDGE_PERSONS, edge)));
    }

    Scene take(TraciClient sumo) throws IOException {
        Reply present = sumo.exchange(rollCall);
        String state = present.next().text();
        Map<String, LaneMap.Stretch> vehicles = new LinkedHashMap<>();
        for (LaneMap.Stretch stretch : stretches) {
            present.next().texts().forEach(id -> vehicles.put(id, stretch));
        }
        Map<String, String> persons = new LinkedHashMap<>();
        for (String edge : footEdges) {
            present.next().texts().forEach(id -> persons.put(id, edge));
        }
        Reply details = sumo.exchange(questions(vehicles, persons));
        List<Sighting> sightings = new ArrayList<>();
        readVehicles(vehicles, details, sightings);
        readPersons(persons, details, sightings);
        return new Scene(state, sightings);
    }

    private List<Command> questions(Map<String, LaneMap.Stretch> vehicles, Map<String, String> persons) {
        List<Command> questions = new ArrayList<>();
        vehicles.forEach((id, stretch) -> {
            questions.add(Command.get(Variable.VEHICLE_LANE_POSITION, id));
            questions.add(Command.get(Variable.VEHICLE_SPEED, id));
            if (!stretch.isInsideJunction()) {
                questions.add(Command.get(Variable.VEHICLE_NEXT_LIGHTS, id));
            }
            if (!classes.containsKey(id)) {
                questions.add(Command.get(Variable.VEHICLE_CLASS, id));
                questions.add(Command.get(Variable.VEHICLE_LENGTH, id));
            }
        });
        for (String id : persons.keySet()) {
            questions.add(Command.get(Variable.PERSON_LANE_POSITION, id));
            questions.add(Command.get(Variable.PERSON_SPEED, id));
            questions.add(Command.get(Variable.PERSON_NEXT_EDGE, id));
        }
        return questions;
    }

    private void readVehicles(Map<String, LaneMap.Stretch> vehicles, Reply details, List<Sighting> sightings)
            throws TraciException {
        Map<String, RoadUser> seen = new HashMap<>();
        for (Map.Entry<String, LaneMap.Stretch> vehicle : vehicles.entrySet()) {
            LaneMap.Stretch stretch = vehicle.getValue();
            double distanceM = stretch.startM() - details.next().number();
            double speedMps = details.next().number();
            int link = stretch.isInsideJunction() ? stretch.link() : nextLink(details.next());
            RoadUser roadUser = classes.get(vehicle.getKey());
            if (roadUser == null) {
                roadUser = classify(details.next().text(), details.next().number());
            }
            seen.put(vehicle.getKey(), roadUser);
            sightings.add(new Sighting(vehicle.getKey(), roadUser, stretch.lane(), distanceM, speedMps, link));
        }
        classes = seen;
    }

    private int nextLink(Value lights) throws TraciException {
        for (int first = 1; first < lights.size(); first += NEXT_LIGHT_FIELDS) {
            if (lights.item(first).text().equals(tls)) {
                return (int) lights.item(first + 1).number();
            }
        }
        return Sighting.NO_LINK;
    }

    private static RoadUser classify(String vehicleClass, double lengthM) {
        return switch (vehicleClass) {
            case "bicycle" -> RoadUser.BICYCLE;
            case "bus", "coach", "tram" -> RoadUser.BUS;
            case "truck", "trailer" -> RoadUser.LORRY;
            default -> lengthM >= LORRY_FROM_M ? RoadUser.LORRY : RoadUser.CAR;
        };
    }

    private void readPersons(Map<String, String> persons, Reply details, List<Sighting> sightings)
            throws TraciException {
        for (Map.Entry<String, String> person : persons.entrySet()) {
            String id = person.getKey();
            String edge = person.getValue();
            double positionM = details.next().number();
            double speedMps = details.next().number();
            String nextEdge = details.next().text();
            for (LaneMap.Walk walk : walks) {
                Crossing crossing = walk.crossing();
                boolean on = crossing.lane().edge().equals(edge);
                if (on || crossing.lane().edge().equals(nextEdge)) {
                    boolean forward = on
                            ? crossing.end().edge().equals(nextEdge)
                            : crossing.start().edge().equals(edge);
                    double walkedM = forward ? positionM : crossing.lane().lengthM() - positionM;
                    sightings.add(new Sighting(
                            id,
                            RoadUser.PEDESTRIAN,
                            walk.lane(),
                            on ? -Math.max(FIRST_STEP_M, walkedM) : 0,
                            speedMps,
                            forward ? crossing.linkIndex() : crossing.reverseLinkIndex()));
                }
            }
        }
    }
}
