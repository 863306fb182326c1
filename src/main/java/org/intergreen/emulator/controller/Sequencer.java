package org.intergreen.emulator.controller;

import java.util.List;
import java.util.stream.IntStream;
import org.intergreen.site.Intergreens;

/** Keeps the rings on one side of the barriers, and takes them across together. */
final class Sequencer {
    private final List<PhaseTimer> timers;
    private final List<Ring> rings;
    private final Unit unit;
    private final int sideCount;
    private final int longestIntergreenDs;

    private int side;
    private boolean crossingBarrier;
    private boolean stopped;
    private int startUpLeftDs;

    Sequencer(List<PhaseTimer> timers, Unit unit, Intergreens intergreens) {
        this.timers = timers;
        this.unit = unit;
        int size = intergreens.size();
        longestIntergreenDs = IntStream.range(0, size * size)
                .map(cell -> intergreens.ds(cell / size, cell % size))
                .reduce(0, Math::max);
        rings = timers.stream()
                .map(timer -> timer.phase().ring())
                .distinct()
                .map(ring -> new Ring(
                        ring,
                        timers.stream()
                                .filter(timer -> timer.phase().ring() == ring)
                                .toList()))
                .toList();
        sideCount =
                timers.stream().mapToInt(timer -> timer.phase().side()).max().orElseThrow() + 1;
        // Nothing is known of the lamps before power came on, so any phase may just have been green.
        startUpLeftDs = longestClearanceDs();
    }

    /** Flash may have cut a walk short, so afterwards all stay red for the site's longest intergreen. */
    void leaveFlash() {
        // A tick more, since flash may end just before one.
        startUpLeftDs = Math.max(longestClearanceDs(), longestIntergreenDs) + 1;
        stopped = false;
    }

    private int longestClearanceDs() {
        return timers.stream().mapToInt(PhaseTimer::clearanceDs).max().orElseThrow();
    }

    int ringStatus(int number) {
        return rings.stream()
                .filter(ring -> ring.number() == number)
                .mapToInt(Ring::status)
                .findFirst()
                .orElse(PhaseTimer.RED_REST);
    }

    boolean isNext(PhaseTimer timer) {
        return rings.stream().anyMatch(ring -> ring.isCommittedTo(timer));
    }

    private boolean isAllRed() {
        return rings.stream().noneMatch(Ring::isTiming);
    }

    /**
     * Lets a tenth of a second pass.
     *
     * @param serving false to bring every ring to red as soon as its minimums allow, and keep it there
     */
    void advance(boolean serving) {
        timers.forEach(PhaseTimer::advance);
        if (serving && stopped) {
            leaveFlash();
            return;
        }
        if (startUpLeftDs > 0 && --startUpLeftDs > 0) {
            stopped = !serving;
            return;
        }
        if (!crossingBarrier && isAtRest()) {
            followSequence();
        }
        startGreens(serving);
        stopped = !serving && isAtRest();
        if (crossingBarrier) {
            return;
        }
        if (serving) {
            endGreens();
        } else {
            stop();
        }
    }

    /** Whether every ring has cleared, and none has a phase next. */
    boolean isAtRest() {
        return isAllRed() && timers.stream().noneMatch(this::isNext);
    }

    private void followSequence() {
        rings.forEach(ring -> ring.reorder(unit.sequences.order(unit.sequence(), ring.number())));
    }

    private void startGreens(boolean serving) {
        if (crossingBarrier && isAllRed()) {
            crossingBarrier = false;
            rings.forEach(Ring::barrierCrossed);
        }
        if (crossingBarrier) {
            return;
        }
        if (serving && isAtRest() && rings.stream().anyMatch(ring -> ring.hasServiceableCall(side))) {
            commit();
        }
        rings.forEach(ring -> ring.start(side, serving));
    }

    private void commit() {
        rings.forEach(ring -> ring.commitAcrossBarrier(side));
        rings.forEach(ring -> ring.enterWithOthers(side));
    }

    private void endGreens() {
        boolean barrierIsWanted = rings.stream().anyMatch(ring -> ring.wantsBarrier(side));
        rings.forEach(ring -> ring.moveOn(side, barrierIsWanted));
        if (barrierIsWanted && rings.stream().allMatch(Ring::waitsAtBarrier)) {
            leaveSide();
            side = nextCalledSide();
            followSequence();
            commit();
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
