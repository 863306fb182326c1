package org.intergreen.gateway;

import java.util.List;
import org.intergreen.monitor.Request;
import org.intergreen.planner.Plan;
import org.intergreen.traffic.Alarm;

/**
 * The outcome of one second's control cycle.
 *
 * @param queues for each group, the estimated number standing at its signal
 * @param alarms the sensor faults that stand at present
 * @param decisionNanos how long estimating and planning took
 */
public record Cycle(Request request, Plan plan, List<Double> queues, List<Alarm> alarms, long decisionNanos) {
    public Cycle {
        queues = List.copyOf(queues);
        alarms = List.copyOf(alarms);
    }
}
