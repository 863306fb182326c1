package org.intergreen.gateway;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.intergreen.cabinet.PhaseCommand;
import org.intergreen.planner.Plan;
import org.intergreen.planner.SignalState;
import org.intergreen.site.Colour;
import org.intergreen.site.Phase;
import org.intergreen.site.Site;
import org.intergreen.site.Tenths;

/**
 * Turns a plan's first step into phase controls. A green is held until the plan ends it and then forced off, and every
 * phase but those that come next is omitted, which leaves the controller a single choice.
 */
final class PhaseSteering {
    private final Site site;
    private final SignalState signals;
    private final Plan plan;

    private PhaseSteering(Site site, SignalState signals, Plan plan) {
        this.site = site;
        this.signals = signals;
        this.plan = plan;
    }

    static PhaseCommand of(Site site, SignalState signals, Plan plan) {
        return new PhaseSteering(site, signals, plan).command();
    }

    private PhaseCommand command() {
        Set<Integer> hold = new HashSet<>();
        Set<Integer> forceOff = new HashSet<>();
        Set<Integer> omit = new HashSet<>();
        Set<Integer> call = new HashSet<>();
        Set<Integer> walkOmit = new HashSet<>();
        Set<Integer> walkCall = new HashSet<>();
        for (Phase phase : site.phases()) {
            boolean green = lamp(phase).colour() == Colour.GREEN;
            int startS = plan.nextGreenS(lead(phase)).orElse(Integer.MAX_VALUE);
            boolean next = !green && comesNext(phase, startS);
            if (green && startS != 0) {
                forceOff.add(phase.number());
            } else if (green || next) {
                hold.add(phase.number());
            }
            if (next) {
                call.add(phase.number());
            } else if (!hold.contains(phase.number())) {
                omit.add(phase.number());
            }
            phase.pedestrianGroup()
                    .ifPresent(walk -> (next && plan.isGreen(walk, startS) ? walkCall : walkOmit).add(phase.number()));
        }
        return new PhaseCommand(hold, forceOff, omit, call, walkOmit, walkCall);
    }

    /** Whether the phase starts as soon as the clearances that are running, or begin now, are over. */
    private boolean comesNext(Phase phase, int startS) {
        boolean allEnding = site.phases().stream()
                .noneMatch(other -> lamp(other).colour() == Colour.GREEN && plan.isGreen(lead(other), 0));
        List<Phase> rivals = site.phases().stream()
                .filter(other -> !other.equals(phase) && !other.concurrentWith(phase))
                .toList();
        // At a barrier it waits for every ring. A ring that stands idle starts the moment it is called.
        boolean atBarrier = allEnding && rivals.stream().anyMatch(other -> clearanceLeftS(other) > 0);
        int clearS = (atBarrier ? site.phases() : rivals)
                .stream().mapToInt(this::clearanceLeftS).max().orElse(0);
        return startS <= clearS
                && rivals.stream()
                        .allMatch(other -> plan.nextGreenS(lead(other)).orElse(Integer.MAX_VALUE) > startS);
    }

    private int clearanceLeftS(Phase phase) {
        int clearanceS = Tenths.ceilSeconds(phase.clearanceDs(site));
        return Math.max(0, clearanceS - lamp(phase).sinceGreenDs() / Tenths.PER_SECOND);
    }

    private SignalState.Lamp lamp(Phase phase) {
        return signals.lamps().get(lead(phase));
    }

    private static int lead(Phase phase) {
        return phase.groups().get(0);
    }
}
