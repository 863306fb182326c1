package org.intergreen.planner;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.Literal;
import java.util.ArrayList;
import java.util.List;
import org.intergreen.site.Phase;

/** Narrows the paper's free choice of groups to what a ring-and-barrier controller can be steered to do. */
final class MldRings {
    private final MldSignals signals;
    private final Schedule committed;
    private final CpModel model;
    private final Timings timings;
    private final List<Phase> phases;

    MldRings(MldSignals signals, Schedule committed) {
        this.signals = signals;
        this.committed = committed;
        model = signals.model;
        timings = signals.timings;
        phases = timings.site.phases();
    }

    void add() {
        for (int k = 0; k < signals.horizonS; k++) {
            Literal crossing = addBarrierCrossing(k);
            for (Phase phase : phases) {
                for (int group : phase.groups().subList(1, phase.groups().size())) {
                    model.addEquality(signals.green[group][k], signals.green[lead(phase)][k]);
                }
                addSuccessor(phase, k, crossing);
                if (phase.pedestrianGroup().isPresent()) {
                    addWalk(phase, phase.pedestrianGroup().getAsInt(), k);
                }
            }
        }
    }

    /** All rings leave together, none of them halfway to another phase. */
    private Literal addBarrierCrossing(int k) {
        BoolVar crossing = model.newBoolVar("");
        List<Literal> followed = new ArrayList<>(List.of(crossing.not()));
        for (Phase phase : phases) {
            int lead = lead(phase);
            signals.notBoth(crossing, signals.green[lead][k]);
            if (Groups.has(committed.open, lead) && committed.lastStartS(lead) > k) {
                model.addBoolOr(List.of(crossing.not()));
            }
            for (int earlier = Math.max(0, k - timings.clearanceS(phase) + 1); earlier < k; earlier++) {
                signals.notBoth(crossing, signals.ends[lead][earlier]);
            }
            if (!signals.isFalse(signals.ends[lead][k])) {
                followed.add(addCrossingFrom(phase, k, crossing));
            }
        }
        model.addBoolOr(followed);
        return crossing;
    }

    /** Returns whether this phase ends at the barrier and some other starts just as its clearance is over. */
    private Literal addCrossingFrom(Phase phase, int k, Literal crossing) {
        Literal ends = signals.ends[lead(phase)][k];
        int clearedS = k + timings.clearanceS(phase);
        BoolVar handsOver = model.newBoolVar("");
        model.addImplication(handsOver, ends);
        List<Literal> successors = new ArrayList<>(List.of(handsOver.not()));
        for (Phase other : phases) {
            if (timings.mayCrossBarrier(phase, other)) {
                successors.add(startsAt(other, clearedS));
            } else if (clearedS < signals.horizonS) {
                model.addBoolOr(List.of(crossing.not(), ends.not(), signals.green[lead(other)][clearedS].not()));
            }
        }
        model.addBoolOr(successors);
        return handsOver;
    }

    /** A green ends only towards a later phase of its ring, which starts as the clearance ends, or towards a barrier. */
    private void addSuccessor(Phase phase, int k, Literal crossing) {
        List<Literal> reasons = new ArrayList<>(List.of(signals.ends[lead(phase)][k].not(), crossing));
        for (Phase later : phases.subList(phases.indexOf(phase) + 1, phases.size())) {
            if (later.ring() == phase.ring() && later.side() == phase.side()) {
                reasons.add(startsAt(later, k + timings.clearanceS(phase)));
            }
        }
        model.addBoolOr(reasons);
    }

    /** A walk starts with its phase, lasts its set time, and keeps the phase green until it has cleared. */
    private void addWalk(Phase phase, int walk, int k) {
        int lead = lead(phase);
        model.addImplication(signals.starts[walk][k], signals.starts[lead][k]);
        if (k + timings.minGreenS[walk] < signals.horizonS) {
            model.addImplication(signals.starts[walk][k], signals.ends[walk][k + timings.minGreenS[walk]]);
        }
        for (int earlier = Math.max(0, k - timings.yellowS[walk]); earlier <= k; earlier++) {
            signals.notBoth(signals.green[walk][earlier], signals.ends[lead][k]);
        }
        if (k < committed.lastEndS(walk) + timings.yellowS[walk]) {
            model.addBoolOr(List.of(signals.ends[lead][k].not()));
        }
    }

    /** Beyond the horizon anything may start. */
    private Literal startsAt(Phase phase, int k) {
        return k < signals.horizonS ? signals.starts[lead(phase)][k] : model.trueLiteral();
    }

    private static int lead(Phase phase) {
        return phase.groups().get(0);
    }
}
