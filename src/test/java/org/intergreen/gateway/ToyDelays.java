package org.intergreen.gateway;

import java.util.Arrays;
import org.intergreen.planner.PlannerSettings;
import org.intergreen.site.Site;

/** Lets tests of other packages run the gateway and its monitor in lockstep. */
public final class ToyDelays {
    private ToyDelays() {}

    /** For each group, the seconds that its vehicles stood. The same seed brings the same arrivals. */
    public static long[] standingS(Site site, PlannerSettings settings, long seed, double rateVps, int seconds) {
        double[] rates = new double[site.groupCount()];
        Arrays.fill(rates, rateVps);
        ToyRoad road = new ToyRoad(site, seed, rates);
        new Rig(site, settings).run(road, seconds);
        return road.standingS;
    }
}
