package org.intergreen.planner;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.Literal;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleSupplier;
import org.intergreen.traffic.Traffic;

/** One second's problem for CP-SAT. It shares nothing that changes, so it may be left to finish on another thread. */
record MldSolve(
        Timings timings, PlannerSettings settings, SignalState signals, Traffic traffic, DueTimes due, Plan warmStart) {

    /** In CP-SAT's deterministic time, which counts work and so gives the same answer on any computer. */
    private static final double SOLVER_WORK = 0.3;

    /** The best plan found within the budget of work and the seconds that are left once the model is built. */
    Optional<Plan> run(DoubleSupplier secondsLeft) {
        int horizonS = settings.predictionHorizonS();
        Sequencer sequencer = timings.newSequencer();
        sequencer.begin(signals);
        MldSignals lamps = new MldSignals(new CpModel(), sequencer, signals, horizonS, settings.controlHorizonS());
        GroupDemand demand = GroupDemand.of(timings.site, traffic, settings.weights(), horizonS);
        MldQueues.minimise(lamps, demand, due, settings.weights());
        hint(lamps);

        CpSolver solver = OrTools.solver(SOLVER_WORK);
        // The linear relaxation of this model is weak: clause learning alone proves the optimum sooner.
        solver.getParameters()
                .setLinearizationLevel(0)
                .setCpModelProbingLevel(0)
                .setSymmetryLevel(0)
                .setMaxTimeInSeconds(Math.max(0, secondsLeft.getAsDouble()));
        return OrTools.solved(solver.solve(lamps.model)) ? Optional.of(lamps.read(solver)) : Optional.empty();
    }

    /** Steps that nothing can change share a variable, and a variable takes one hint. */
    private void hint(MldSignals lamps) {
        Set<Integer> hinted = new HashSet<>(Set.of(
                lamps.model.trueLiteral().getIndex(), lamps.model.falseLiteral().getIndex()));
        for (int group = 0; group < lamps.green.length; group++) {
            for (int step = 0; step < lamps.horizonS; step++) {
                Literal green = lamps.green[group][step];
                if (hinted.add(green.getIndex())) {
                    lamps.model.addHint(green, warmStart.isGreen(group, step));
                }
            }
        }
    }
}
