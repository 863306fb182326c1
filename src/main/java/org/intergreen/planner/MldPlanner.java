package org.intergreen.planner;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.Literal;
import java.util.HashSet;
import java.util.Set;
import java.util.function.LongSupplier;
import org.intergreen.traffic.Traffic;
import org.jspecify.annotations.Nullable;

/** The paper's planner: its mixed logical dynamical model, solved by CP-SAT every second. */
final class MldPlanner implements Planner {
    /** In CP-SAT's deterministic time. */
    private static final double SOLVER_WORK = Double.parseDouble(System.getProperty("work", "0.1"));

    /** CP-SAT looks at its clock only now and then, so it gets this share of the time that is left. */
    private static final double SOLVER_SHARE_OF_DEADLINE = 0.7;

    private final Timings timings;
    private final PlannerSettings settings;
    private final LongSupplier clockNanos;
    private final Sequencer sequencer;
    private @Nullable Plan last;

    MldPlanner(Timings timings, PlannerSettings settings, LongSupplier clockNanos) {
        this.timings = timings;
        this.settings = settings;
        this.clockNanos = clockNanos;
        sequencer = timings.newSequencer();
        OrTools.load();
    }

    @Override
    public Plan plan(SignalState signals, Traffic traffic) {
        long beganNanos = clockNanos.getAsLong();
        int horizonS = settings.predictionHorizonS();
        DueTimes due = new DueTimes(timings, traffic);
        sequencer.begin(signals);
        Plan carriedOn = carryOn(due);

        MldSignals lamps = new MldSignals(new CpModel(), sequencer, signals, horizonS, settings.controlHorizonS());
        GroupDemand demand = GroupDemand.of(timings.site, traffic, settings.weights(), horizonS);
        MldQueues.minimise(lamps, demand, due, settings.weights());
        hint(lamps, carriedOn);

        CpSolver solver = OrTools.solver(SOLVER_WORK);
        solver.getParameters()
                .setLinearizationLevel(Integer.getInteger("lin", 1))
                .setCpModelPresolve(Boolean.getBoolean("pre"))
                .setCpModelProbingLevel(Integer.getInteger("probe", 0))
                .setSymmetryLevel(0);
        double leftS = settings.deadline()
                .map(deadline -> (deadline.toNanos() - (clockNanos.getAsLong() - beganNanos)) / 1e9)
                .orElse(Double.POSITIVE_INFINITY);
        solver.getParameters().setMaxTimeInSeconds(leftS * SOLVER_SHARE_OF_DEADLINE);
        last = leftS > 0 && OrTools.solved(solver.solve(lamps.model)) ? lamps.read(solver) : carriedOn;
        return last;
    }

    /**
     * The last plan a second on, made legal for the lamps as they now are. It is the solver's warm start, and the
     * answer when the solver has none in time, so it also serves groups that are falling due.
     */
    private Plan carryOn(DueTimes due) {
        int horizonS = settings.predictionHorizonS();
        for (int step = 0; last != null && step + 1 < horizonS; step++) {
            long starting = 0;
            for (int group = 0; group < timings.groups; group++) {
                starting |= last.isGreen(group, step + 1) && !last.isGreen(group, step) ? Groups.of(group) : 0;
            }
            sequencer.start(starting, step);
        }
        if (due.lateS(sequencer.schedule, horizonS) > 0) {
            sequencer.rewind();
            due.soonestFirst().stream()
                    .filter(group -> sequencer.schedule.nextGreenS(group) == Schedule.OPEN)
                    .forEachOrdered(sequencer::serve);
        }
        return sequencer.schedule.toPlan(horizonS);
    }

    private static void hint(MldSignals lamps, Plan plan) {
        Set<Integer> hinted = new HashSet<>(Set.of(
                lamps.model.trueLiteral().getIndex(), lamps.model.falseLiteral().getIndex()));
        for (int group = 0; group < lamps.green.length; group++) {
            for (int step = 0; step < lamps.horizonS; step++) {
                Literal green = lamps.green[group][step];
                if (hinted.add(green.getIndex())) {
                    lamps.model.addHint(green, plan.isGreen(group, step));
                }
            }
        }
    }
}
