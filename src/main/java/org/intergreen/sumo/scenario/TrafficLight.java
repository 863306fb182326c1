package org.intergreen.sumo.scenario;

import java.util.List;

/**
 * A traffic light, which may span several junctions.
 *
 * @param programme the one that SUMO starts with
 * @param links one for each index of the programme's state
 * @param hasFoeData whether the network says, at all its junctions, which connections cross
 */
public record TrafficLight(
        String id,
        Programme programme,
        List<Link> links,
        List<Crossing> crossings,
        List<Junction> junctions,
        boolean hasFoeData) {

    /**
     * One letter of the state.
     *
     * @param connections those that it controls: none if the index is unused, several if they share it. A second signal
     *     controls a connection that starts on an internal lane or on a crossing.
     * @param foes the link indices whose paths cross or merge with this one's, ascending; the relation is symmetric
     * @param givesWayTo those of its foes that it must let pass when it has no priority, ascending
     */
    public record Link(int index, List<Connection> connections, List<Integer> foes, List<Integer> givesWayTo) {}

    public Link link(int index) {
        return links.get(index);
    }
}
