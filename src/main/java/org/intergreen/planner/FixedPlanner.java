package org.intergreen.planner;

import org.intergreen.site.FixedPlan;
import org.intergreen.site.Tenths;
import org.intergreen.traffic.Traffic;

/** Follows a fixed-time plan under signal-group control, from whatever the lamps show. */
final class FixedPlanner implements Planner {
    private final LampSequencer sequencer;
    private final FixedPlan fixed;
    private final int horizonS;
    private long positionDs;

    FixedPlanner(Timings timings, FixedPlan fixed, int horizonS) {
        sequencer = new LampSequencer(timings);
        this.fixed = fixed;
        this.horizonS = horizonS;
    }

    @Override
    public Plan plan(SignalState signals, Traffic traffic) {
        sequencer.begin(signals);
        for (int step = 0; step < horizonS; step++) {
            long wanted = wantedAt(step);
            sequencer.stop(~wanted, step);
            sequencer.start(wanted, step);
        }
        // The plan's clock stands still while the rules hold a green back, so that no green is ever skipped.
        boolean inStep = true;
        for (long rest = wantedAt(0); rest != 0; rest = Groups.withoutFirst(rest)) {
            inStep &= sequencer.schedule.nextGreenS(Groups.first(rest)) == 0;
        }
        positionDs += inStep ? Tenths.PER_SECOND : 0;
        return sequencer.schedule.toPlan(horizonS);
    }

    private long wantedAt(int step) {
        long wanted = 0;
        for (int group = 0; group < sequencer.timings.groups; group++) {
            wanted |= fixed.isGreen(group, positionDs + (long) step * Tenths.PER_SECOND) ? Groups.of(group) : 0;
        }
        return wanted;
    }
}
