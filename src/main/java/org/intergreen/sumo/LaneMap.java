package org.intergreen.sumo;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.intergreen.site.Lane;
import org.intergreen.site.SignalGroup;
import org.intergreen.site.Site;
import org.intergreen.site.SumoMapping;
import org.intergreen.sumo.scenario.Connection;
import org.intergreen.sumo.scenario.Crossing;
import org.intergreen.sumo.scenario.Network;
import org.intergreen.sumo.scenario.SumoLane;
import org.intergreen.sumo.scenario.TrafficLight;

/** Which site lane each SUMO lane belongs to, and how far it lies from the stop line. */
final class LaneMap {
    /**
     * A SUMO lane that sensors cover.
     *
     * @param startM distance from its start to the stop line; 0 or less inside the junction
     * @param link the link whose way across the junction it is part of, or none before the stop line
     */
    record Stretch(SumoLane sumoLane, int lane, double startM, int link) {
        double endM() {
            return startM - sumoLane.lengthM();
        }

        boolean isInsideJunction() {
            return link != Scene.Sighting.NO_LINK;
        }
    }

    /** A crossing and its site lane. */
    record Walk(Crossing crossing, int lane) {}

    private final Map<String, Stretch> stretches = new LinkedHashMap<>();
    private final List<Walk> walks = new ArrayList<>();

    LaneMap(Site site, SumoMapping mapping, Network network, TrafficLight light) {
        for (int index = 0; index < site.lanes().size(); index++) {
            Lane lane = site.lanes().get(index);
            List<String> ids = mapping.lanes().get(index);
            if (lane.kind() != SignalGroup.Kind.PEDESTRIAN) {
                addApproach(index, lane.endM(), ids, network);
                continue;
            }
            for (Crossing crossing : light.crossings()) {
                if (ids.contains(crossing.lane().id())) {
                    walks.add(new Walk(crossing, index));
                }
            }
        }
        for (Stretch from : stretches()) {
            for (Connection way : network.outgoing(from.sumoLane().id())) {
                Stretch to = stretches.get(way.to().id());
                if (way.isSignalled() && way.tls().equals(light.id())) {
                    addInternal(way, from.lane(), 0, way.linkIndex());
                } else if (to != null) {
                    addInternal(way, from.lane(), to.startM() + way.viaLengthM(), Scene.Sighting.NO_LINK);
                }
            }
        }
    }

    private void addApproach(int lane, double endM, List<String> ids, Network network) {
        double distanceM = endM;
        for (int i = ids.size() - 1; i >= 0; i--) {
            SumoLane sumoLane = network.lane(ids.get(i)).orElseThrow();
            if (i + 1 < ids.size()) {
                String next = ids.get(i + 1);
                distanceM += network.outgoing(sumoLane.id()).stream()
                        .filter(way -> way.to().id().equals(next))
                        .findFirst()
                        .orElseThrow()
                        .viaLengthM();
            }
            distanceM += sumoLane.lengthM();
            stretches.putIfAbsent(sumoLane.id(), new Stretch(sumoLane, lane, distanceM, Scene.Sighting.NO_LINK));
        }
    }

    private void addInternal(Connection way, int lane, double startM, int link) {
        double distanceM = startM;
        for (SumoLane internal : way.via()) {
            stretches.putIfAbsent(internal.id(), new Stretch(internal, lane, distanceM, link));
            distanceM -= internal.lengthM();
        }
    }

    List<Stretch> stretches() {
        return List.copyOf(stretches.values());
    }

    List<Walk> walks() {
        return List.copyOf(walks);
    }
}
