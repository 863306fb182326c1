package org.intergreen.planner;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.intergreen.site.BadInputException;
import org.intergreen.site.FixedPlan;
import org.intergreen.site.Movement;
import org.intergreen.site.SignalGroup;
import org.intergreen.site.Site;
import org.intergreen.site.Tenths;

/**
 * Derives a fixed-time plan with one green for each group. A site holds no traffic counts, so the plan is the shortest
 * cycle that gives each group a useful green, with any slack going to the groups that have most lanes.
 */
public final class FixedPlans {
    private static final int THROUGH_GREEN_S = 25;
    private static final int TURN_GREEN_S = 10;
    private static final int MAX_CYCLE_S = 900;
    private static final double SOLVER_WORK = 2;

    private final Timings timings;
    private final CpModel model = new CpModel();
    private final IntVar cycle = model.newIntVar(1, MAX_CYCLE_S, "cycle");
    private final IntVar[] start;
    private final IntVar[] end;

    private FixedPlans(Timings timings) {
        this.timings = timings;
        start = new IntVar[timings.groups];
        end = new IntVar[timings.groups];
    }

    /** The site's own plan, or else a derived one. */
    public static FixedPlan of(Site site) {
        FixedPlan own = site.fixedPlan();
        if (own != null) {
            return own;
        }
        OrTools.load();
        Timings timings = Timings.of(site, Control.LAMPS);
        // Where the maximum waits leave no room for useful greens, shrink them towards the minimum.
        return IntStream.of(100, 60, 0)
                .mapToObj(percent -> new FixedPlans(timings).solve(percent))
                .flatMap(Optional::stream)
                .findFirst()
                .orElseThrow(() -> new BadInputException("site " + site.name()
                        + ": found no fixed-time plan that serves every group once a cycle within its maximum wait;"
                        + " raise the maximum waits, or give the site a plan of its own"));
    }

    private Optional<FixedPlan> solve(int percentOfUsefulGreen) {
        LinearExprBuilder cost = LinearExpr.newBuilder();
        long allLanes = 0;
        for (int group = 0; group < timings.groups; group++) {
            addGreen(group, usefulGreenS(group) * percentOfUsefulGreen / 100);
            long lanes = 1L + movementsOf(group).size();
            cost.addTerm(end[group], -lanes).addTerm(start[group], lanes);
            allLanes += lanes;
        }
        // A longer cycle gives every group more green: it must never pay.
        model.minimize(cost.addTerm(cycle, 2 * allLanes));
        model.addEquality(start[0], 0);
        for (int i = 0; i < timings.groups; i++) {
            for (int j = 0; j < timings.groups; j++) {
                if (i < j && Groups.has(timings.conflicts[i], j)) {
                    keepApart(i, j);
                } else if (Groups.has(timings.oncoming[i], j) && !alwaysGreen(i)) {
                    forbidYellowTrap(i, j);
                }
            }
        }
        CpSolver solver = OrTools.solver(SOLVER_WORK);
        solver.getParameters().setLinearizationLevel(0);
        return OrTools.solved(solver.solve(model)) ? Optional.of(read(solver)) : Optional.empty();
    }

    private void addGreen(int group, int usefulS) {
        start[group] = model.newIntVar(0, MAX_CYCLE_S, "start" + group);
        end[group] = model.newIntVar(0, 2 * MAX_CYCLE_S, "end" + group);
        model.addLessThan(start[group], cycle);
        model.addGreaterOrEqual(span(start[group], end[group], 0), Math.max(timings.minGreenS[group], usefulS));
        LinearExpr notGreen = span(end[group], start[group], 1);
        if (alwaysGreen(group)) {
            model.addEquality(notGreen, 0);
        } else {
            model.addGreaterOrEqual(notGreen, timings.separationS[group][group]);
            model.addLessOrEqual(notGreen, timings.site.group(group).maxWaitDs() / Tenths.PER_SECOND);
        }
    }

    private void keepApart(int i, int j) {
        BoolVar iFirst = model.newBoolVar("");
        order(i, j, iFirst);
        order(j, i, iFirst.not());
    }

    private void order(int first, int second, Literal when) {
        model.addGreaterOrEqual(span(end[first], start[second], 0), timings.separationS[first][second])
                .onlyEnforceIf(when);
        model.addGreaterOrEqual(span(end[second], start[first], 1), timings.separationS[second][first])
                .onlyEnforceIf(when);
    }

    /** The turn's yellow lies between an end and the next start of the oncoming green, in whichever cycle. */
    private void forbidYellowTrap(int turn, int oncoming) {
        List<Literal> cases = new ArrayList<>();
        for (int cycles = -1; cycles <= 2; cycles++) {
            BoolVar holds = model.newBoolVar("");
            model.addGreaterOrEqual(span(end[oncoming], end[turn], cycles), 0).onlyEnforceIf(holds);
            model.addGreaterOrEqual(span(end[turn], start[oncoming], 1 - cycles), timings.yellowS[turn])
                    .onlyEnforceIf(holds);
            cases.add(holds);
        }
        model.addBoolOr(cases);
    }

    /** The time from one moment to another that lies some cycles later. */
    private LinearExpr span(IntVar from, IntVar to, int cycles) {
        return LinearExpr.newBuilder()
                .add(to)
                .addTerm(cycle, cycles)
                .addTerm(from, -1)
                .build();
    }

    private boolean alwaysGreen(int group) {
        return timings.conflicts[group] == 0
                && Arrays.stream(timings.oncoming).noneMatch(oncoming -> Groups.has(oncoming, group));
    }

    private int usefulGreenS(int group) {
        if (timings.site.group(group).kind() != SignalGroup.Kind.VEHICLE) {
            return 0;
        }
        List<Movement> movements = movementsOf(group);
        boolean onlyTurns =
                !movements.isEmpty() && movements.stream().noneMatch(m -> m.turn() == Movement.Turn.THROUGH);
        return onlyTurns ? TURN_GREEN_S : THROUGH_GREEN_S;
    }

    private List<Movement> movementsOf(int group) {
        return timings.site.lanes().stream()
                .flatMap(lane -> lane.movements().stream())
                .filter(movement -> movement.groups().contains(group))
                .toList();
    }

    private FixedPlan read(CpSolver solver) {
        List<FixedPlan.Green> greens = new ArrayList<>();
        for (int group = 0; group < timings.groups; group++) {
            int startDs = (int) solver.value(start[group]) * Tenths.PER_SECOND;
            int endDs = (int) solver.value(end[group]) * Tenths.PER_SECOND;
            greens.add(new FixedPlan.Green(group, startDs, endDs - startDs));
        }
        return new FixedPlan((int) solver.value(cycle) * Tenths.PER_SECOND, greens);
    }
}
