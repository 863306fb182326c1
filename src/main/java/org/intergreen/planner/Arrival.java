package org.intergreen.planner;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.intergreen.site.Lane;
import org.intergreen.traffic.Approach;
import org.intergreen.traffic.Dynamics;
import org.intergreen.traffic.Vehicle;
import org.intergreen.wire.RoadUser;

/**
 * A vehicle, or a fraction of one, with its passage worked out for a green light and an empty road.
 *
 * @param vehicles how much of a headway it takes up
 * @param weight what a second of its delay counts for, before the group's multiplier
 * @param crossS when it would cross the stop line, or did
 * @param crossMps how fast it would be there
 * @param lineMps the speed that it would have there if it had never been held up
 * @param inside whether it is past the stop line already
 * @param cannotStop whether it is too close to stop for a yellow that starts now
 */
record Arrival(
        double vehicles,
        double weight,
        int movement,
        Dynamics dynamics,
        double crossS,
        double crossMps,
        double lineMps,
        boolean standing,
        boolean inside,
        boolean cannotStop) {

    /** Drivers stop about this far short of the line. */
    private static final double STOP_SHORT_M = 1.5;

    /** Unseen traffic counts for less the later it comes, since plans will have adapted to it by then. */
    private static final double DISCOUNT_S = 55;

    /** Unseen traffic is an even trickle here, which overstates its delay: real greens will be fitted round it. */
    private static final double UNSEEN_WEIGHT = 0.7;

    /** Everything that will come to a stop line, in order: what is seen, and unseen traffic up to the given time. */
    static List<Arrival> of(Lane lane, Approach approach, Weights weights, double untilS) {
        record Placed(double orderS, Arrival arrival) {}
        List<Placed> placed = new ArrayList<>();
        double aheadS = Double.NEGATIVE_INFINITY;
        for (Vehicle vehicle : approach.vehicles()) {
            Arrival arrival = seen(vehicle, approach, weights);
            // No one overtakes in the stop-line lane or in a queue; further back they may.
            boolean inLine = vehicle.distanceM() <= lane.lengthM() || vehicle.isQueued();
            double orderS = Math.max(aheadS, arrival.crossS);
            aheadS = inLine ? orderS : aheadS;
            placed.add(new Placed(orderS, arrival));
        }
        for (Arrival arrival : unseen(lane, approach, weights, untilS)) {
            placed.add(new Placed(Math.max(aheadS, arrival.crossS), arrival));
        }
        placed.sort(Comparator.comparingDouble(Placed::orderS));
        return withMovements(placed.stream().map(Placed::arrival).toList(), approach.movementShares());
    }

    private static Arrival seen(Vehicle vehicle, Approach approach, Weights weights) {
        Dynamics dynamics = vehicle.dynamics();
        double speedMps = vehicle.speedMps();
        double cruiseMps = Math.max(0.5, vehicle.cruiseMps());
        double lineMps = Math.min(approach.lineSpeedMps(), cruiseMps);
        double distanceM = Math.max(0, vehicle.distanceM() - (vehicle.isQueued() ? STOP_SHORT_M : 0));
        double accelerate = dynamics.accelerationMps2();
        double brake = dynamics.brakingMps2();

        // It speeds up to a peak, cruises there if there is room, and slows to the line's speed.
        double fromMps = Math.min(speedMps, cruiseMps);
        double flatOutMps = Math.sqrt(fromMps * fromMps + 2 * accelerate * distanceM);
        double crossMps = Math.min(flatOutMps, lineMps);
        double reachableMps =
                Math.sqrt((brake * flatOutMps * flatOutMps + accelerate * crossMps * crossMps) / (accelerate + brake));
        double peakMps = Math.max(fromMps, Math.min(cruiseMps, reachableMps));
        double crossS = distanceM == 0
                ? Math.min(0, vehicle.distanceM()) / Math.max(speedMps, lineMps)
                : distanceM / peakMps
                        + dynamics.accelerationLossS(fromMps, peakMps)
                        + Math.min(
                                distanceM / peakMps,
                                (peakMps - crossMps) * (peakMps - crossMps) / (2 * brake * peakMps));
        return new Arrival(
                vehicle.probability(),
                vehicle.probability() * weights.ofClass(vehicle.roadUser()),
                vehicle.movement(),
                dynamics,
                crossS,
                crossMps,
                lineMps,
                vehicle.isQueued(),
                vehicle.distanceM() < 0,
                !vehicle.isQueued() && speedMps * speedMps > 2 * dynamics.hardestBrakingMps2() * distanceM);
    }

    /** The mean flow, in parcels of about half a vehicle, and coarser ones far ahead. */
    private static List<Arrival> unseen(Lane lane, Approach approach, Weights weights, double untilS) {
        RoadUser typical = Vehicle.typicalOf(lane);
        double rateVps = approach.inflows().stream()
                .mapToDouble(Approach.Inflow::rateVps)
                .sum();
        double firstS = approach.inflows().stream()
                .mapToDouble(Approach.Inflow::afterS)
                .min()
                .orElse(untilS);
        double finestS = Math.max(2, Math.min(8, 0.5 / rateVps));
        List<Arrival> parcels = new ArrayList<>();
        double parcelS;
        for (double fromS = firstS; fromS < untilS; fromS += parcelS) {
            parcelS = Math.max(finestS, fromS / 10);
            double vehicles = 0;
            for (Approach.Inflow inflow : approach.inflows()) {
                vehicles += inflow.rateVps() * Math.max(0, Math.min(parcelS, fromS + parcelS - inflow.afterS()));
            }
            double crossS = fromS + parcelS / 2;
            double weight = UNSEEN_WEIGHT * vehicles * weights.ofClass(typical) * Math.exp(-crossS / DISCOUNT_S);
            double lineMps = approach.lineSpeedMps();
            if (vehicles > 0.001) {
                parcels.add(new Arrival(
                        vehicles,
                        weight,
                        Vehicle.UNKNOWN,
                        Dynamics.of(typical),
                        crossS,
                        lineMps,
                        lineMps,
                        false,
                        false,
                        false));
            }
        }
        return parcels;
    }

    /** Deals out the movements that are not known, so that each stretch of the queue has the lane's shares. */
    private static List<Arrival> withMovements(List<Arrival> arrivals, List<Double> shares) {
        double[] owed = new double[shares.size()];
        List<Arrival> dealt = new ArrayList<>();
        for (Arrival arrival : arrivals) {
            int movement = arrival.movement;
            if (movement == Vehicle.UNKNOWN) {
                movement = 0;
                for (int m = 0; m < owed.length; m++) {
                    owed[m] += shares.get(m) * arrival.vehicles;
                    movement = owed[m] > owed[movement] ? m : movement;
                }
                owed[movement] -= arrival.vehicles;
            }
            dealt.add(arrival.taking(movement));
        }
        return dealt;
    }

    private Arrival taking(int known) {
        return new Arrival(vehicles, weight, known, dynamics, crossS, crossMps, lineMps, standing, inside, cannotStop);
    }
}
