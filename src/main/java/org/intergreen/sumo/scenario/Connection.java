package org.intergreen.sumo.scenario;

import java.util.List;

/**
 * A way from the end of one lane to the start of another.
 *
 * @param direction SUMO's letter: s straight, l left, r right, t U-turn, L and R partly left and right
 * @param via the internal lanes between the two, in order; empty in a network without internal links
 * @param tls the traffic light that controls it, or empty
 * @param linkIndex its place in that light's state, or {@link #NO_LINK}
 */
public record Connection(SumoLane from, SumoLane to, char direction, List<SumoLane> via, String tls, int linkIndex) {
    public static final int NO_LINK = -1;

    public Connection {
        via = List.copyOf(via);
    }

    public boolean isSignalled() {
        return !tls.isEmpty() && linkIndex != NO_LINK;
    }

    public double viaLengthM() {
        return via.stream().mapToDouble(SumoLane::lengthM).sum();
    }
}
