package org.intergreen.planner;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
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

    public static final int MAX_WEIGHT = 100;

    /** The weights that the paper's authors ran. */
    public static final Weights PAPER = new Weights(1, 0.05, 6, 2, 0.01, Map.of(), Map.of());

    /**
     * The paper prices braking and pulling away as a stop, where the search plant counts them as delay already. Someone
     * on foot stands in the weather and is seen only at the kerb, so they count for more.
     */
    public static final Weights SEARCH = new Weights(1, 0.025, 0, 2, 0.01, Map.of(), Map.of(RoadUser.PEDESTRIAN, 1.5));

    public Weights {
        groups = Map.copyOf(groups);
        classes = Map.copyOf(classes);
        requireInRange("queue", queue);
        requireInRange("wait", waiting);
        requireInRange("stops", stops);
        requireInRange("flow", flow);
        requireInRange("not-green", notGreen);
        groups.forEach((name, value) -> requireInRange("group:" + name, value));
        classes.forEach((name, value) -> requireInRange("class:" + nameOf(name), value));
    }

    /**
     * With one weight changed. Its name is {@code queue}, {@code wait}, {@code stops}, {@code flow}, {@code not-green},
     * {@code group:NAME} or {@code class:NAME}.
     */
    public Weights with(String name, double value) {
        String[] parts = name.split(":", 2);
        String kind = parts[0].strip().toLowerCase(Locale.ROOT) + (parts.length == 2 ? ":" : "");
        return switch (kind) {
            case "queue" -> new Weights(value, waiting, stops, flow, notGreen, groups, classes);
            case "wait" -> new Weights(queue, value, stops, flow, notGreen, groups, classes);
            case "stops" -> new Weights(queue, waiting, value, flow, notGreen, groups, classes);
            case "flow" -> new Weights(queue, waiting, stops, value, notGreen, groups, classes);
            case "not-green" -> new Weights(queue, waiting, stops, flow, value, groups, classes);
            case "group:" -> new Weights(queue, waiting, stops, flow, notGreen, put(groups, parts[1], value), classes);
            case "class:" ->
                new Weights(queue, waiting, stops, flow, notGreen, groups, put(classes, roadUser(parts[1]), value));
            default ->
                throw new BadInputException("there is no weight '" + name
                        + "': choose from queue, wait, stops, flow, not-green, group:NAME, class:NAME");
        };
    }

    /** Every weight by the name that {@link #with} takes, without the multipliers that were never set. */
    public Map<String, Double> byName() {
        Map<String, Double> named = new TreeMap<>(
                Map.of("queue", queue, "wait", waiting, "stops", stops, "flow", flow, "not-green", notGreen));
        groups.forEach((group, value) -> named.put("group:" + group, value));
        classes.forEach((roadUser, value) -> named.put("class:" + nameOf(roadUser), value));
        return named;
    }

    private static RoadUser roadUser(String name) {
        return Arrays.stream(RoadUser.values())
                .filter(roadUser -> nameOf(roadUser).equalsIgnoreCase(name.strip()))
                .findFirst()
                .orElseThrow(() -> new BadInputException("there is no class '" + name + "': choose from "
                        + Arrays.stream(RoadUser.values()).map(Weights::nameOf).collect(Collectors.joining(", "))));
    }

    private static String nameOf(RoadUser roadUser) {
        return roadUser.name().toLowerCase(Locale.ROOT);
    }

    private static <K> Map<K, Double> put(Map<K, Double> multipliers, K key, double value) {
        Map<K, Double> changed = new HashMap<>(multipliers);
        changed.put(key, value);
        return changed;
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
