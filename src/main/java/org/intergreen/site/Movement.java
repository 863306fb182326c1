package org.intergreen.site;

import java.util.List;

/**
 * One way out of a lane across its stop line.
 *
 * @param groups a green on any one of these lets it go; a protected-permissive turn has two
 * @param yieldsTo groups whose traffic it must find a gap in
 * @param path its way across the junction, for drawing; may be empty
 */
public record Movement(Turn turn, List<Integer> groups, List<Integer> yieldsTo, List<Point> path) {

    public enum Turn {
        THROUGH,
        LEFT,
        RIGHT,
        U_TURN
    }

    public Movement {
        groups = List.copyOf(groups);
        yieldsTo = List.copyOf(yieldsTo);
        path = List.copyOf(path);
    }
}
