package org.intergreen.planner;

import static org.intergreen.planner.GroupDemand.UNITS_PER_VEHICLE;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import java.util.ArrayList;
import java.util.List;

/**
 * The traffic of the paper's model (flow, queue, stops and wait), its maximum wait and its cost, on given lamps.
 *
 * <p>Each state equation is stated as a lower bound. No weight is negative and the cost never falls as a queue or a
 * wait grows, so an optimum meets the bounds exactly.
 */
final class MldQueues {
    /** CP-SAT's objective is whole numbers: this many for a cost of 1. */
    static final int COST_SCALE = 10_000;

    /** The cost of each second past a maximum wait, above anything that traffic can weigh. */
    static final long OVERDUE_COST = 1_000_000;

    private final MldSignals signals;
    private final CpModel model;
    private final GroupDemand demand;
    private final Weights weights;
    private final LinearExprBuilder cost = LinearExpr.newBuilder();

    private MldQueues(MldSignals signals, GroupDemand demand, Weights weights) {
        this.signals = signals;
        this.demand = demand;
        this.weights = weights;
        model = signals.model;
    }

    static void minimise(MldSignals signals, GroupDemand demand, DueTimes due, Weights weights) {
        MldQueues queues = new MldQueues(signals, demand, weights);
        for (int group = 0; group < signals.timings.groups; group++) {
            queues.addGroup(group);
            queues.addMaximumWait(group, Math.max(0, due.dueS(group)));
        }
        signals.model.minimize(queues.cost);
    }

    private void addGroup(int group) {
        double perUnit = demand.multiplier[group] / UNITS_PER_VEHICLE;
        LinearArgument queue = LinearExpr.constant(demand.queue[group]);
        LinearArgument wait = LinearExpr.constant(demand.waitS[group]);
        int mostQueued = demand.queue[group];
        int longestWaitS = demand.waitS[group];
        for (int k = 0; k < signals.horizonS; k++) {
            Literal green = signals.green[group][k];
            int arrivals = demand.arrivals[group][k];
            mostQueued += arrivals;
            addCost(green.not(), weights.stops() * perUnit * arrivals);
            addCost(green.not(), weights.notGreen() * demand.multiplier[group]);
            if (mostQueued == 0) {
                continue;
            }
            // q = q[k-1] + arrivals - f, where f = min(maxFlow, green * (arrivals + q[k-1])).
            IntVar nextQueue = model.newIntVar(0, mostQueued, "");
            model.addGreaterOrEqual(
                    LinearExpr.newBuilder().add(nextQueue).addTerm(green, Math.min(demand.maxFlow[group], mostQueued)),
                    LinearExpr.newBuilder().add(queue).add(arrivals));
            if (arrivals > 0) {
                model.addGreaterOrEqual(nextQueue, LinearExpr.term(green.not(), arrivals));
            }
            queue = nextQueue;
            addCost(queue, weights.queue() * perUnit);

            // w = (w[k-1] + 1) * notGreen * (q > 0).
            IntVar nextWait = model.newIntVar(0, ++longestWaitS, "");
            Literal queued = model.newBoolVar("");
            model.addEquality(queue, 0).onlyEnforceIf(queued.not());
            model.addGreaterThan(queue, 0).onlyEnforceIf(queued);
            model.addGreaterThan(nextWait, wait).onlyEnforceIf(new Literal[] {green.not(), queued});
            wait = nextWait;
            addCost(wait, weights.waiting() * demand.multiplier[group]);
        }
        // The flows add up to all that queued or arrived, less what is left at the end.
        addCost(queue, weights.flow() * perUnit);
        addCost(LinearExpr.constant(mostQueued), -weights.flow() * perUnit);
    }

    /** It outranks every other cost, but cannot leave the model without an answer when a group is overdue already. */
    private void addMaximumWait(int group, int dueS) {
        List<Literal> served = new ArrayList<>();
        for (int k = 0; k < signals.horizonS && dueS < signals.horizonS; k++) {
            served.add(signals.green[group][k]);
            if (k >= dueS) {
                Literal overdue = model.newBoolVar("");
                model.addBoolOr(served).onlyEnforceIf(overdue.not());
                addCost(overdue, (double) OVERDUE_COST);
            }
        }
    }

    private void addCost(LinearArgument term, double weight) {
        cost.addTerm(term, Math.round(weight * COST_SCALE));
    }
}
