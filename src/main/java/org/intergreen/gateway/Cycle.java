package org.intergreen.gateway;

import java.util.List;
import org.intergreen.monitor.Request;
import org.intergreen.planner.Plan;
import org.intergreen.planner.PlannerSettings;
import org.intergreen.planner.SignalState;
import org.intergreen.traffic.Alarm;
import org.intergreen.traffic.Traffic;

/**
 * The outcome of one second's control cycle.
 *
 * @param signals the lamps that the plan starts from
 * @param traffic the traffic that it was made for
 * @param queues for each group, the estimated number standing at its signal
 * @param alarms the sensor faults that stand at present
 * @param decisionNanos how long estimating and planning took
 */
public record Cycle(
        Request request,
        PlannerSettings settings,
        SignalState signals,
        Traffic traffic,
        Plan plan,
        List<Double> queues,
        List<Alarm> alarms,
        long decisionNanos) {
    public Cycle {
        queues = List.copyOf(queues);
        alarms = List.copyOf(alarms);
    }
}
