package org.intergreen.planner;

import java.util.Map;
import org.intergreen.site.BadInputException;
import org.intergreen.wire.RoadUser;

/**
 * What the planner minimises.
 *
 * @param queue cost of one vehicle delayed for one second
 * @param waiting cost, each second, of each second that a group's queue has stood at red
 * @param stops cost of one vehicle stopped
 * @param flow reward for one vehicle served within the horizon
 * @param notGreen cost of one group not green for one second
 * @param groups multipliers by group name; 1 where absent
 * @param classes multipliers by class of road user; 1 where absent
 */
public record Weights(
        double queue,
        double waiting,
        double stops,
        double flow,
        double notGreen,
        Map<String, Double> groups,
        Map<RoadUser, Double> classes) {

    private static final int MAX_WEIGHT = 100;

    /** The weights that the paper's authors ran. */
    public static final Weights PAPER = new Weights(1, 0.05, 6, 2, 0.01, Map.of(), Map.of());

    /** The paper prices braking and pulling away as a stop. The search plant counts them as delay already. */
    public static final Weights SEARCH = new Weights(1, 0.02, 1, 2, 0.01, Map.of(), Map.of());

    public Weights {
        groups = Map.copyOf(groups);
        classes = Map.copyOf(classes);
        requireInRange("queue", queue);
        requireInRange("wait", waiting);
        requireInRange("stops", stops);
        requireInRange("flow", flow);
        requireInRange("not-green", notGreen);
        groups.forEach((name, value) -> requireInRange("group " + name, value));
        classes.forEach((name, value) -> requireInRange("class " + name, value));
    }

    double ofGroup(String name) {
        return groups.getOrDefault(name, 1.0);
    }

    double ofClass(RoadUser roadUser) {
        return classes.getOrDefault(roadUser, 1.0);
    }

    private static void requireInRange(String name, double value) {
        if (!(value >= 0 && value <= MAX_WEIGHT)) {
            throw new BadInputException("the " + name + " weight is " + value + ": give 0 to " + MAX_WEIGHT);
        }
    }
}
