package org.intergreen.planner;

import org.intergreen.traffic.Dynamics;

/**
 * An arrival's figures for {@link LanePlant}, which tries it under a thousand schedules and cannot afford to divide.
 *
 * <p>A vehicle's <i>clearing time</i> is when it would have crossed the stop line had it always been moving as it does
 * once back up to speed. Delay is how much later that gets, so it includes braking and pulling away.
 */
final class Passage {
    /** The part of the time that it is too close to stop for which a vehicle is counted on to go through the start of a yellow. */
    private static final double YELLOW_USE = 0.45;

    final Arrival arrival;

    /** Its clearing time with nothing in its way. */
    final double freeClearS;

    /** When it would come to a halt at a red. */
    final double haltS;

    /** What a full stop costs it in pulling away again. */
    final double stopLossS;

    /** What the square of its speed at the line gains by starting one place further back in a queue. */
    final double runUpM2ps2;

    /** A green that ends more than this before it could clear is of no use to it. */
    final double missedAfterS;

    final double brakingMps2;
    private final double lineMps;
    private final double perAccelerating;
    private final double perBraking;
    private final double yellowPerMps;

    Passage(Arrival arrival) {
        this.arrival = arrival;
        Dynamics dynamics = arrival.dynamics();
        lineMps = arrival.lineMps();
        brakingMps2 = dynamics.brakingMps2();
        perAccelerating = 1 / (2 * dynamics.accelerationMps2() * lineMps);
        perBraking = 1 / (2 * brakingMps2 * lineMps);
        yellowPerMps = YELLOW_USE / (2 * dynamics.hardestBrakingMps2());
        freeClearS = arrival.crossS() + accelerationLossS(arrival.crossMps());
        haltS = arrival.standing() ? 0 : arrival.crossS() + arrival.crossMps() / (2 * brakingMps2);
        stopLossS = accelerationLossS(0);
        missedAfterS = arrival.cannotStop() ? Double.POSITIVE_INFINITY : stopLossS + overrunS(arrival.crossMps());
        runUpM2ps2 = 2 * dynamics.accelerationMps2() * dynamics.spacingM() * arrival.vehicles();
    }

    double accelerationLossS(double fromMps) {
        return (lineMps - fromMps) * (lineMps - fromMps) * perAccelerating;
    }

    /** From the start of a green to its clearing time, when it has been braking for the red and has this speed left. */
    double releaseS(double leftMps) {
        return leftMps * leftMps * perBraking + accelerationLossS(leftMps);
    }

    /** How long after the end of a green it still crosses, being too close to stop. */
    double overrunS(double speedMps) {
        return speedMps * yellowPerMps;
    }
}
