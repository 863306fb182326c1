package org.intergreen.emulator.controller;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.intergreen.wire.Ntcip;

/**
 * Emergency vehicle preempts, one for each side of the barriers. Each dwells in the last phase that the site lists for
 * each ring on its side, which is normally the through movement. The lowest number that is called wins.
 */
final class Preemption {
    private static final int MINIMUM_DWELL_DS = 50;
    private static final int NONE = 0;

    private final List<PhaseTimer> timers;
    private final List<List<PhaseTimer>> dwellPhases = new ArrayList<>();

    /** By preempt number: the cabinet's input, and {@code preemptControlState}. */
    final BitSet inputs = new BitSet();

    final BitSet remoteCalls = new BitSet();

    private int active = NONE;
    private int state = Ntcip.PREEMPT_NOT_ACTIVE;
    private int dwellLeftDs;

    Preemption(List<PhaseTimer> timers) {
        this.timers = timers;
        timers.stream().map(timer -> timer.phase().side()).distinct().sorted().forEach(side -> {
            Map<Integer, PhaseTimer> lastByRing = new LinkedHashMap<>();
            timers.stream()
                    .filter(timer -> timer.phase().side() == side)
                    .forEach(timer -> lastByRing.put(timer.phase().ring(), timer));
            dwellPhases.add(List.copyOf(lastByRing.values()));
        });
    }

    int count() {
        return dwellPhases.size();
    }

    List<Integer> dwellPhases(int number) {
        return dwellPhases.get(number - 1).stream()
                .map(timer -> timer.phase().number())
                .toList();
    }

    /** The preempt in service, or 0. */
    int active() {
        return active;
    }

    /** As {@code preemptState} gives it. */
    int state(int number) {
        if (number == active) {
            return state;
        }
        return isCalled(number) ? Ntcip.PREEMPT_NOT_ACTIVE_WITH_CALL : Ntcip.PREEMPT_NOT_ACTIVE;
    }

    /** Whether a preempt chooses the phases. */
    boolean rules() {
        return active != NONE && state != Ntcip.PREEMPT_EXIT_STARTED;
    }

    boolean dwellsIn(PhaseTimer timer) {
        return dwellPhases.get(active - 1).contains(timer);
    }

    void dropRemoteCalls() {
        remoteCalls.clear();
    }

    /** Lets a tenth of a second pass. */
    void advance() {
        if (state == Ntcip.PREEMPT_EXIT_STARTED) {
            active = NONE;
            state = Ntcip.PREEMPT_NOT_ACTIVE;
        }
        int called = firstCalled();
        if (called != NONE && (active == NONE || called < active)) {
            active = called;
            state = Ntcip.PREEMPT_ENTRY_STARTED;
        }
        if (state == Ntcip.PREEMPT_ENTRY_STARTED
                && dwellPhases.get(active - 1).stream().allMatch(PhaseTimer::isGreen)) {
            state = Ntcip.PREEMPT_DWELL;
            dwellLeftDs = MINIMUM_DWELL_DS;
        } else if (state == Ntcip.PREEMPT_DWELL) {
            dwellLeftDs = Math.max(0, dwellLeftDs - 1);
            if (dwellLeftDs == 0 && !isCalled(active)) {
                exit();
            }
        }
    }

    /** The dwell phases are the exit phases too. Every other is called, since queues may stand clear of the loops. */
    private void exit() {
        state = Ntcip.PREEMPT_EXIT_STARTED;
        timers.stream()
                .filter(timer -> !timer.isGreen())
                .forEach(timer -> timer.demand().lockVehicle());
    }

    private int firstCalled() {
        for (int number = 1; number <= count(); number++) {
            if (isCalled(number)) {
                return number;
            }
        }
        return NONE;
    }

    private boolean isCalled(int number) {
        return inputs.get(number) || remoteCalls.get(number);
    }
}
