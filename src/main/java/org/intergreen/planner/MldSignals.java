package org.intergreen.planner;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.Literal;
import java.util.ArrayList;
import java.util.List;
import org.intergreen.site.Colour;

/**
 * The lamps of the paper's model, as CP-SAT variables and constraints.
 *
 * <p>The paper has a variable and a timer for each colour. Yellow and red-amber have exact lengths, so here they are
 * the steps after a green ends and before one starts, and a timer's limit is a clause over those steps. The legal
 * sequences are the same, and the solver is spared the integer timers.
 */
final class MldSignals {
    final CpModel model;
    final Timings timings;
    final int horizonS;

    /** By [group][step]. */
    final Literal[][] green;

    /** Green in this step and not in the one before. */
    final Literal[][] starts;

    /** Green in the step before and not in this one. */
    final Literal[][] ends;

    private final Sequencer sequencer;
    private final int controlHorizonS;

    /** The overlaps' groups, which have a green but no starts and ends of their own. */
    private final long following;

    /** The sequencer must have begun on these signals. */
    MldSignals(CpModel model, Sequencer sequencer, SignalState signals, int horizonS, int controlHorizonS) {
        this.model = model;
        this.sequencer = sequencer;
        this.horizonS = horizonS;
        this.controlHorizonS = controlHorizonS;
        timings = sequencer.timings;
        green = new Literal[timings.groups][horizonS];
        starts = new Literal[timings.groups][horizonS];
        ends = new Literal[timings.groups][horizonS];
        following = Groups.of(
                sequencer.overlaps().stream().map(overlap -> overlap.group).toList());
        sequencer.rewind();
        for (int group = 0; group < timings.groups; group++) {
            if (!Groups.has(following, group)) {
                addColourOrder(group, signals.lamps().get(group).colour() == Colour.GREEN);
                addMinimumTimes(group);
            }
        }
        for (int i = 0; i < timings.groups; i++) {
            for (int j = 0; j < timings.groups; j++) {
                if (Groups.has(timings.conflicts[i], j)) {
                    addIntergreen(i, j);
                } else if (Groups.has(timings.oncoming[i], j)) {
                    addYellowTrap(i, j);
                }
            }
        }
        if (timings.control == Control.PHASES) {
            new MldRings(this, sequencer.committed).add();
            sequencer.overlaps().forEach(overlap -> green[overlap.group] = new MldOverlaps(this).green(overlap));
        }
    }

    /** Steps that the running timers or the control horizon decide become constants. */
    private void addColourOrder(int group, boolean greenNow) {
        Schedule committed = sequencer.committed;
        boolean open = Groups.has(committed.open, group);
        int boundStartS = committed.lastStartS(group);
        int boundEndS = open ? sequencer.minimumEndS(group) : committed.lastEndS(group);
        int firstStartS = Math.max(sequencer.earliestStartS(group), boundEndS + timings.separationS[group][group]);
        for (long rest = timings.conflicts[group] & committed.open; rest != 0; rest = Groups.withoutFirst(rest)) {
            int other = Groups.first(rest);
            firstStartS = Math.max(firstStartS, sequencer.minimumEndS(other) + timings.separationS[other][group]);
        }
        // A walk under phase control ends by its own timer, which is no decision.
        int lastEndS = isTimedWalk(group) ? horizonS : controlHorizonS - 1;
        int lastStartS = controlHorizonS - 1 + timings.redAmberS[group];

        Literal before = constant(greenNow);
        for (int k = 0; k < horizonS; k++) {
            boolean mayStart = k >= firstStartS && k <= lastStartS;
            boolean mayEnd = k <= lastEndS && (open || k >= firstStartS + timings.minGreenS[group]);
            if (k < boundEndS || (!open && k < firstStartS)) {
                boolean isGreen = k >= boundStartS && k < boundEndS;
                boolean wasGreen = k == 0 ? greenNow : k > boundStartS && k <= boundEndS;
                green[group][k] = constant(isGreen);
                starts[group][k] = constant(isGreen && !wasGreen);
                ends[group][k] = constant(wasGreen && !isGreen);
            } else {
                starts[group][k] = mayStart ? model.newBoolVar("") : constant(false);
                ends[group][k] = mayEnd ? model.newBoolVar("") : constant(false);
                green[group][k] = mayStart || mayEnd ? switched(before, starts[group][k], ends[group][k]) : before;
            }
            before = green[group][k];
        }
    }

    private Literal switched(Literal before, Literal start, Literal end) {
        Literal now = model.newBoolVar("");
        model.addEquality(
                LinearExpr.newBuilder().add(now).add(end),
                LinearExpr.newBuilder().add(before).add(start));
        return now;
    }

    private boolean isTimedWalk(int group) {
        return timings.control == Control.PHASES
                && timings.site.phases().stream()
                        .anyMatch(phase -> phase.pedestrianGroup().orElse(-1) == group);
    }

    /** Minimum green, and a full yellow, a red and a full red-amber before the next green. */
    private void addMinimumTimes(int group) {
        for (int k = 0; k < horizonS; k++) {
            atMostOne(green[group][k].not(), starts[group], k - timings.minGreenS[group] + 1, k);
            atMostOne(green[group][k], ends[group], k - timings.separationS[group][group] + 1, k);
        }
    }

    private void atMostOne(Literal one, Literal[] others, int fromStep, int toStep) {
        List<Literal> literals = new ArrayList<>(List.of(one));
        for (int k = Math.max(0, fromStep); k <= toStep; k++) {
            if (!isFalse(others[k])) {
                literals.add(others[k]);
            }
        }
        if (literals.size() > 1) {
            model.addAtMostOne(literals);
        }
    }

    /**
     * While i is green, j is not, nor for the separation after. That covers the intergreen and keeps i's yellow and
     * j's red-amber apart. No green of j can hide between steps that are a minimum green apart.
     */
    private void addIntergreen(int i, int j) {
        for (int k = 0; k < horizonS; k++) {
            for (int aheadS = timings.separationS[i][j]; aheadS > 0; aheadS -= timings.minGreenS[j]) {
                notBoth(green[i][k], green[j][Math.min(k + aheadS, horizonS - 1)]);
            }
            if (i < j) {
                notBoth(green[i][k], green[j][k]);
            }
        }
    }

    private void addYellowTrap(int turn, int oncoming) {
        for (int k = 0; k < horizonS; k++) {
            atMostOne(green[oncoming][k], ends[turn], k - timings.yellowS[turn] + 1, k);
        }
    }

    void notBoth(Literal a, Literal b) {
        if (!isFalse(a) && !isFalse(b)) {
            model.addImplication(a, b.not());
        }
    }

    boolean isFalse(Literal literal) {
        return literal.getIndex() == model.falseLiteral().getIndex();
    }

    private Literal constant(boolean value) {
        return value ? model.trueLiteral() : model.falseLiteral();
    }

    /** The solver's answer, after the greens that the lamps were bound to. */
    Plan read(CpSolver solver) {
        sequencer.rewind();
        Schedule schedule = sequencer.schedule;
        for (int group = 0; group < timings.groups; group++) {
            for (int k = 0; k < horizonS && !Groups.has(following, group); k++) {
                boolean open = Groups.has(schedule.open, group);
                if (!open && solver.booleanValue(starts[group][k])) {
                    schedule.startGreen(group, k);
                } else if (open && solver.booleanValue(ends[group][k])) {
                    schedule.endGreen(group, k);
                }
            }
        }
        sequencer.overlaps().forEach(overlap -> overlap.follow(schedule));
        return schedule.toPlan(horizonS);
    }
}
