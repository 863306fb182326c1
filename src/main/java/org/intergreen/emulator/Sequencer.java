package org.intergreen.emulator;

import java.util.List;

/** Keeps the rings on one side of the barriers, and takes them across together. */
final class Sequencer {
    private final List<PhaseTimer> timers;
    private final List<Ring> rings;
    private final int sideCount;

    private int side;
    private boolean crossingBarrier;
    private int startUpLeftDs;

    Sequencer(List<PhaseTimer> timers) {
        this.timers = timers;
        rings = timers.stream()
                .map(timer -> timer.phase().ring())
                .distinct()
                .map(ring -> new Ring(timers.stream()
                        .filter(timer -> timer.phase().ring() == ring)
                        .toList()))
                .toList();
        sideCount =
                timers.stream().mapToInt(timer -> timer.phase().side()).max().orElseThrow() + 1;
        // Nothing is known of the lamps before power came on, so any phase may just have been green.
        startUpLeftDs = timers.stream().mapToInt(PhaseTimer::clearanceDs).max().orElseThrow();
    }

    boolean isNext(PhaseTimer timer) {
        return rings.stream().anyMatch(ring -> ring.isCommittedTo(timer));
    }

    boolean isAllRed() {
        return rings.stream().noneMatch(Ring::isTiming);
    }

    /**
     * Lets a tenth of a second pass.
     *
     * @param serving false to bring every ring to red as soon as its minimums allow, and keep it there
     */
    void advance(boolean serving) {
        timers.forEach(PhaseTimer::advance);
        if (startUpLeftDs > 0 && --startUpLeftDs > 0) {
            return;
        }
        startGreens(serving);
        if (crossingBarrier) {
            return;
        }
        if (serving) {
            endGreens();
        } else {
            stop();
        }
    }

    private void startGreens(boolean serving) {
        if (crossingBarrier && isAllRed()) {
            crossingBarrier = false;
            rings.forEach(Ring::barrierCrossed);
        }
        if (!crossingBarrier) {
            rings.forEach(ring -> ring.start(side, serving));
        }
    }

    private void endGreens() {
        boolean barrierIsWanted = rings.stream().anyMatch(ring -> ring.wantsBarrier(side));
        rings.forEach(ring -> ring.moveOn(side, barrierIsWanted));
        if (barrierIsWanted && rings.stream().allMatch(Ring::waitsAtBarrier)) {
            leaveSide();
            side = nextCalledSide();
            rings.forEach(ring -> ring.commitAcrossBarrier(side));
            // From rest in red there is nothing to clear.
            startGreens(true);
        }
    }

    private void stop() {
        rings.forEach(Ring::oppose);
        if (rings.stream().allMatch(Ring::mayStop)) {
            leaveSide();
        }
    }

    private void leaveSide() {
        rings.forEach(Ring::endGreen);
        crossingBarrier = true;
    }

    /** The present side comes last: a ring backs up only by going all the way round. */
    private int nextCalledSide() {
        for (int step = 1; step < sideCount; step++) {
            int candidate = (side + step) % sideCount;
            if (rings.stream().anyMatch(ring -> ring.hasServiceableCall(candidate))) {
                return candidate;
            }
        }
        return side;
    }
}
