package org.intergreen.traffic;

import org.intergreen.wire.RoadUser;

/**
 * How a typical member of a class moves. What differs from site to site is learnt on top of this.
 *
 * @param hardestBrakingMps2 if stopping for a yellow would take more, it goes on
 * @param spacingM front to front in a standing queue
 * @param headways how many of a car's headways it takes up in a queue that is moving off
 */
public record Dynamics(
        double accelerationMps2,
        double brakingMps2,
        double hardestBrakingMps2,
        double topSpeedMps,
        double spacingM,
        double headways) {

    private static final Dynamics CAR = new Dynamics(2.0, 4.0, 6, 45, 7, 1);
    private static final Dynamics HEAVY = new Dynamics(1.3, 3.5, 6, 25, 14, 1.5);
    private static final Dynamics BICYCLE = new Dynamics(1.0, 3.0, 6, 5.3, 2.2, 0.8);
    private static final Dynamics PEDESTRIAN = new Dynamics(1.5, 1.5, 6, 1.3, 0, 1);

    public static Dynamics of(RoadUser roadUser) {
        return switch (roadUser) {
            case CAR -> CAR;
            case BUS, LORRY -> HEAVY;
            case BICYCLE -> BICYCLE;
            case PEDESTRIAN -> PEDESTRIAN;
        };
    }

    /** The time still to be lost in accelerating from one speed to another. */
    public double accelerationLossS(double fromMps, double toMps) {
        double shortfall = Math.max(0, toMps - fromMps);
        return shortfall * shortfall / (2 * accelerationMps2 * toMps);
    }
}
