package org.intergreen.emulator.controller;

import java.util.List;
import org.intergreen.site.Colour;
import org.intergreen.site.Overlap;

/** A normal overlap: green with any included phase and on to the next one, and yellow with the last. */
final class OverlapTimer {
    private final Overlap overlap;
    private final List<PhaseTimer> included;

    private Colour colour = Colour.RED;
    private List<PhaseTimer> clearingWith = List.of();
    private int revertLeftDs;

    OverlapTimer(Overlap overlap, List<PhaseTimer> timers) {
        this.overlap = overlap;
        included = timers.stream()
                .filter(timer -> overlap.phases().contains(timer.phase().number()))
                .toList();
    }

    Overlap overlap() {
        return overlap;
    }

    Colour colour() {
        return colour;
    }

    void reset() {
        colour = Colour.RED;
    }

    /** Follows the phases, after they have had their tick. A yellow that has begun is never taken back. */
    void advance(Sequencer sequencer) {
        boolean green = included.stream().anyMatch(PhaseTimer::isGreen);
        revertLeftDs = Math.max(0, revertLeftDs - 1);
        if (colour == Colour.GREEN && !green && included.stream().noneMatch(sequencer::isNext)) {
            colour = Colour.YELLOW;
            clearingWith = included.stream().filter(OverlapTimer::isYellow).toList();
        } else if (colour == Colour.YELLOW && clearingWith.stream().noneMatch(OverlapTimer::isYellow)) {
            colour = Colour.RED;
            revertLeftDs = Timing.RED_REVERT_DS;
        } else if (colour == Colour.RED && green && revertLeftDs == 0) {
            colour = Colour.GREEN;
        }
    }

    private static boolean isYellow(PhaseTimer timer) {
        return timer.colour() == Colour.YELLOW;
    }
}
