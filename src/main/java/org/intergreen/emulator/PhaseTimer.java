package org.intergreen.emulator;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.intergreen.site.Colour;
import org.intergreen.site.Phase;
import org.intergreen.site.Site;

/** Times one phase and its crossing. The ring says when a green starts and ends; the timer says when it may. */
final class PhaseTimer {
    private enum Interval {
        GREEN,
        YELLOW,
        RED_CLEAR,
        OFF
    }

    private final Phase phase;
    private final Demand demand;
    private final int[] timings;
    private final Set<PhaseControl> controls = EnumSet.noneOf(PhaseControl.class);

    private Interval interval = Interval.OFF;
    private Colour crossing = Colour.RED;

    // Each counts down to 0 and stays there.
    private int intervalLeftDs;
    private int gapLeftDs;
    private int maximumLeftDs;
    private int revertLeftDs;
    private int crossingLeftDs;

    /** Whether a serviceable conflicting call waited at the last tick, which is when the maximum runs. */
    private boolean opposed;

    PhaseTimer(Site site, Phase phase) {
        this.phase = phase;
        demand = new Demand(site, phase);
        timings = Arrays.stream(Timing.values())
                .mapToInt(timing -> timing.programmed(site, phase))
                .toArray();
    }

    Phase phase() {
        return phase;
    }

    Demand demand() {
        return demand;
    }

    @SuppressWarnings("EnumOrdinal")
    int timing(Timing timing) {
        return timings[timing.ordinal()];
    }

    /** An interval that is already running keeps its length. */
    @SuppressWarnings("EnumOrdinal")
    void setTiming(Timing timing, int stored) {
        timings[timing.ordinal()] = stored;
    }

    boolean has(PhaseControl control) {
        return controls.contains(control);
    }

    void set(PhaseControl control, boolean applied) {
        if (applied) {
            controls.add(control);
        } else {
            controls.remove(control);
        }
    }

    Colour colour() {
        return switch (interval) {
            case GREEN -> Colour.GREEN;
            case YELLOW -> Colour.YELLOW;
            case RED_CLEAR, OFF -> Colour.RED;
        };
    }

    Colour crossingColour() {
        return crossing;
    }

    boolean isGreen() {
        return interval == Interval.GREEN;
    }

    /** Green, yellow or red clearance. */
    boolean isOn() {
        return interval != Interval.OFF;
    }

    int clearanceDs() {
        return ds(Timing.YELLOW_CHANGE) + ds(Timing.RED_CLEAR);
    }

    boolean hasVehicleCall() {
        return demand.vehicle() || has(PhaseControl.CALL);
    }

    boolean hasPedestrianCall() {
        return phase.pedestrianGroup().isPresent() && (demand.pedestrian() || has(PhaseControl.PEDESTRIAN_CALL));
    }

    boolean isServiceable() {
        return !has(PhaseControl.OMIT) && (hasVehicleCall() || walkIsWanted());
    }

    boolean mayStart() {
        return !isOn() && revertLeftDs == 0;
    }

    boolean minimumsAreOver() {
        return isGreen() && intervalLeftDs == 0 && crossing == Colour.RED;
    }

    boolean mayEnd() {
        boolean maxedOut = opposed && maximumLeftDs == 0;
        return minimumsAreOver()
                && !has(PhaseControl.HOLD)
                && (hasGappedOut() || maxedOut || has(PhaseControl.FORCE_OFF));
    }

    void sense(List<Boolean> detectors) {
        demand.sense(detectors, isGreen(), crossing == Colour.GREEN);
    }

    /** Lets a tenth of a second pass. */
    void advance() {
        intervalLeftDs = countDown(intervalLeftDs);
        revertLeftDs = countDown(revertLeftDs);
        crossingLeftDs = countDown(crossingLeftDs);
        gapLeftDs = demand.extending() ? ds(Timing.PASSAGE) : countDown(gapLeftDs);
        maximumLeftDs = opposed ? countDown(maximumLeftDs) : ds(Timing.MAXIMUM);

        if (interval == Interval.YELLOW && intervalLeftDs == 0) {
            enter(Interval.RED_CLEAR, Timing.RED_CLEAR);
            revertLeftDs = redRevertDs();
        }
        if (interval == Interval.RED_CLEAR && intervalLeftDs == 0) {
            interval = Interval.OFF;
        }
        if (crossing == Colour.GREEN && crossingLeftDs == 0) {
            crossing = Colour.YELLOW;
            crossingLeftDs = ds(Timing.PEDESTRIAN_CLEAR);
        }
        if (crossing == Colour.YELLOW && crossingLeftDs == 0) {
            crossing = Colour.RED;
            crossingLeftDs = redRevertDs();
        }
    }

    /**
     * Tells a green phase whether a serviceable conflicting call waits. If none does and nobody steers the phase, a new
     * walk is served within this green: it might otherwise rest for ever with someone at the button.
     */
    void setOpposed(boolean conflictingCall) {
        opposed = conflictingCall;
        boolean steered = has(PhaseControl.HOLD) || has(PhaseControl.FORCE_OFF) || has(PhaseControl.OMIT);
        if (!opposed && !steered && crossing == Colour.RED && crossingLeftDs == 0 && walkIsWanted()) {
            startWalk();
        }
    }

    void startGreen() {
        enter(Interval.GREEN, Timing.MINIMUM_GREEN);
        demand.vehiclesServed();
        gapLeftDs = demand.extending() ? ds(Timing.PASSAGE) : 0;
        maximumLeftDs = ds(Timing.MAXIMUM);
        opposed = false;
        if (walkIsWanted()) {
            startWalk();
        }
    }

    void endGreen() {
        if (!hasGappedOut()) {
            demand.lockVehicle();
        }
        enter(Interval.YELLOW, Timing.YELLOW_CHANGE);
        controls.remove(PhaseControl.FORCE_OFF);
    }

    private boolean hasGappedOut() {
        return gapLeftDs == 0 && !demand.extending();
    }

    private boolean walkIsWanted() {
        return hasPedestrianCall() && !has(PhaseControl.PEDESTRIAN_OMIT);
    }

    private void startWalk() {
        crossing = Colour.GREEN;
        crossingLeftDs = ds(Timing.WALK);
        demand.pedestriansServed();
    }

    private void enter(Interval next, Timing length) {
        interval = next;
        intervalLeftDs = ds(length);
    }

    /** The unit's own red revert applies where the phase's is shorter. */
    private int redRevertDs() {
        return Math.max(ds(Timing.RED_REVERT), Timing.RED_REVERT_DS);
    }

    private int ds(Timing timing) {
        return timing.toDs(timing(timing));
    }

    private static int countDown(int leftDs) {
        return Math.max(0, leftDs - 1);
    }
}
