package org.intergreen.planner;

import java.util.List;
import org.intergreen.site.Lane;
import org.intergreen.site.Site;
import org.intergreen.site.Tenths;
import org.intergreen.traffic.Approach;
import org.intergreen.traffic.Traffic;
import org.intergreen.traffic.Vehicle;

/**
 * Traffic as the paper's model sees it: one queue for each group, and arrivals at constant speed. Vehicles are counted
 * in tenths, since a lane discharges about half a vehicle a step and a shared lane splits its vehicles between groups.
 */
final class GroupDemand {
    static final int UNITS_PER_VEHICLE = 10;

    private static final double SECONDS_PER_HOUR = 3600;

    final int[] queue;
    final int[][] arrivals;
    final int[] maxFlow;
    final int[] waitS;

    /** The group's multiplier, times the mean multiplier of the classes that approach it. */
    final double[] multiplier;

    GroupDemand(int groups, int horizonS) {
        queue = new int[groups];
        arrivals = new int[groups][horizonS];
        maxFlow = new int[groups];
        waitS = new int[groups];
        multiplier = new double[groups];
    }

    static GroupDemand of(Site site, Traffic traffic, Weights weights, int horizonS) {
        GroupDemand demand = new GroupDemand(site.groupCount(), horizonS);
        for (int group = 0; group < site.groupCount(); group++) {
            demand.count(site, group, traffic, weights);
        }
        return demand;
    }

    private void count(Site site, int group, Traffic traffic, Weights weights) {
        int horizonS = arrivals[group].length;
        double queued = 0;
        double[] arriving = new double[horizonS];
        double flowVps = 0;
        double seen = 0;
        double weighted = 0;
        for (Approach approach : traffic.approaches()) {
            Lane lane = site.lanes().get(approach.lane());
            double laneShare = shareOf(group, lane, approach.movementShares());
            flowVps += laneShare * lane.saturationVph() / SECONDS_PER_HOUR;
            for (Vehicle vehicle : approach.vehicles()) {
                double share = vehicle.movement() == Vehicle.UNKNOWN
                        ? laneShare
                        : (serves(group, lane, vehicle.movement()) ? 1 : 0);
                double vehicles = vehicle.distanceM() < 0 ? 0 : share * vehicle.probability();
                if (vehicle.isQueued()) {
                    queued += vehicles;
                } else if (vehicles > 0 && vehicle.distanceM() < vehicle.speedMps() * horizonS) {
                    arriving[(int) (vehicle.distanceM() / vehicle.speedMps())] += vehicles;
                }
                seen += vehicles;
                weighted += vehicles * weights.ofClass(vehicle.roadUser());
            }
        }
        waitS[group] = traffic.waitDs().get(group) / Tenths.PER_SECOND;
        queue[group] = Math.max(units(queued), waitS[group] > 0 ? 1 : 0);
        for (int step = 0; step < horizonS; step++) {
            arrivals[group][step] = units(arriving[step]);
        }
        maxFlow[group] = Math.max(1, units(flowVps));
        multiplier[group] = weights.ofGroup(site.group(group).name()) * (seen > 0 ? weighted / seen : 1);
    }

    private static double shareOf(int group, Lane lane, List<Double> movementShares) {
        double share = 0;
        for (int movement = 0; movement < movementShares.size(); movement++) {
            share += serves(group, lane, movement) ? movementShares.get(movement) : 0;
        }
        return share;
    }

    /** The model has one queue for a vehicle, so a turn with two groups counts for the first. */
    private static boolean serves(int group, Lane lane, int movement) {
        return lane.movements().get(movement).groups().get(0) == group;
    }

    private static int units(double vehicles) {
        return (int) Math.round(vehicles * UNITS_PER_VEHICLE);
    }
}
