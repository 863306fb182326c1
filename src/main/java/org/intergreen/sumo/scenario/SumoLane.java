package org.intergreen.sumo.scenario;

import java.util.List;
import java.util.Set;
import org.intergreen.site.Point;

/**
 * A lane of the network.
 *
 * @param index its place on its edge, from 0 at the kerb
 * @param lengthM the length that positions on it are measured in, which may differ from its shape's
 * @param shape its centre line in the network's coordinates
 * @param allow the only vehicle classes that may use it; empty if it is open to all but {@code disallow}
 */
public record SumoLane(
        String id,
        String edge,
        int index,
        Function function,
        double lengthM,
        double speedMps,
        List<Point> shape,
        Set<String> allow,
        Set<String> disallow) {

    public enum Function {
        NORMAL,
        INTERNAL,
        CROSSING,
        WALKING_AREA
    }

    private static final List<String> MOTOR_CLASSES = List.of(
            "passenger",
            "private",
            "emergency",
            "authority",
            "army",
            "vip",
            "hov",
            "taxi",
            "bus",
            "coach",
            "delivery",
            "truck",
            "trailer",
            "motorcycle",
            "evehicle",
            "tram",
            "rail_urban",
            "rail",
            "rail_electric",
            "rail_fast",
            "ship",
            "custom1",
            "custom2");

    public boolean allows(String vehicleClass) {
        return allow.isEmpty()
                ? !disallow.contains(vehicleClass) && !disallow.contains("all")
                : allow.contains(vehicleClass) || allow.contains("all");
    }

    /** Whether anything heavier than a moped may use it. */
    public boolean allowsMotorVehicles() {
        return MOTOR_CLASSES.stream().anyMatch(this::allows);
    }

    public boolean allowsCycles() {
        return allows("bicycle") || allows("moped");
    }
}
