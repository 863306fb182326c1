package org.intergreen.emulator.controller;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.intergreen.site.Colour;
import org.intergreen.site.Phase;
import org.intergreen.site.Site;
import org.intergreen.wire.Ntcip;

/** Times one phase and its crossing. The ring says when a green starts and ends; the timer says when it may. */
final class PhaseTimer {
    private enum Interval {
        GREEN,
        YELLOW,
        RED_CLEAR,
        OFF
    }

    /** What outranks detectors and remote controls. Minimum green, walk and every clearance always stand. */
    enum Duty {
        NORMAL,
        /** A preempt wants this phase green. */
        DWELL,
        /** A preempt wants this phase red. */
        BARRED,
        /** Every phase is called, and a green ends only at the push of the police panel's button. */
        MANUAL
    }

    static final int PLANS = 4;

    // The codes of ringStatus.
    static final int RED_REST = 6;
    private static final int MINIMUM = 0;
    private static final int EXTENSION = 1;
    private static final int MAXIMUM = 2;
    private static final int GREEN_REST = 3;
    private static final int YELLOW_CHANGE = 4;
    private static final int RED_CLEARANCE = 5;
    private static final int GAP_OUT = 1 << 3;
    private static final int MAX_OUT = 1 << 4;
    private static final int FORCED_OFF = 1 << 5;

    private final Phase phase;
    private final Unit unit;
    private final Demand demand;
    private final int[][] timings = new int[PLANS][];
    private final Set<PhaseControl> controls = EnumSet.noneOf(PhaseControl.class);

    private Interval interval = Interval.OFF;
    private Colour crossing = Colour.RED;
    private Duty duty = Duty.NORMAL;
    private boolean advanced;
    private int termination;

    /** Whether it has gapped out, and may not extend again while it waits for another ring. */
    private boolean gapStands;

    // Each counts down to 0 and stays there.
    private int intervalLeftDs;
    private int gapLeftDs;
    private int maximumLeftDs;
    private int revertLeftDs;
    private int crossingLeftDs;

    /** Whether a serviceable conflicting call waited at the last tick, which is when the maximum runs. */
    private boolean opposed;

    PhaseTimer(Site site, Phase phase, Unit unit) {
        this.phase = phase;
        this.unit = unit;
        demand = new Demand(site, phase);
        program(site);
    }

    /** Enters the site's times in every plan. */
    void program(Site site) {
        Arrays.setAll(
                timings,
                plan -> Arrays.stream(Timing.values())
                        .mapToInt(timing -> timing.programmed(site, phase))
                        .toArray());
    }

    /** Drops to red at once, which only flash can hide. Calls and programming stay. */
    void reset() {
        interval = Interval.OFF;
        crossing = Colour.RED;
        advanced = false;
    }

    int checksum() {
        return Arrays.deepHashCode(timings);
    }

    void assign(Duty newDuty) {
        duty = newDuty;
    }

    void advanceByHand() {
        advanced = isGreen();
    }

    Phase phase() {
        return phase;
    }

    Demand demand() {
        return demand;
    }

    @SuppressWarnings("EnumOrdinal")
    int timing(int plan, Timing timing) {
        return timings[plan - 1][timing.ordinal()];
    }

    /** An interval that is already running keeps its length. */
    @SuppressWarnings("EnumOrdinal")
    void setTiming(int plan, Timing timing, int stored) {
        timings[plan - 1][timing.ordinal()] = stored;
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
        return switch (duty) {
            case NORMAL -> !has(PhaseControl.OMIT) && (hasVehicleCall() || walkIsWanted());
            case DWELL, MANUAL -> true;
            case BARRED -> false;
        };
    }

    /** Whether it starts uncalled, to keep another ring company. */
    boolean entersWithOthers() {
        return duty == Duty.NORMAL && !has(PhaseControl.OMIT) && demand.has(Ntcip.OPTION_DUAL_ENTRY);
    }

    int ringStatus() {
        return switch (interval) {
            case GREEN -> greenStatus();
            case YELLOW -> YELLOW_CHANGE | termination;
            case RED_CLEAR -> RED_CLEARANCE | termination;
            case OFF -> RED_REST;
        };
    }

    private int greenStatus() {
        if (intervalLeftDs > 0) {
            return MINIMUM;
        }
        if (hasGappedOut()) {
            return GREEN_REST;
        }
        return demand.has(Ntcip.OPTION_MAXIMUM_RECALL) ? MAXIMUM : EXTENSION;
    }

    boolean mayStart() {
        return !isOn() && revertLeftDs == 0;
    }

    boolean minimumsAreOver() {
        return isGreen() && intervalLeftDs == 0 && crossing == Colour.RED;
    }

    boolean mayEnd() {
        return minimumsAreOver()
                && switch (duty) {
                    case NORMAL ->
                        !has(PhaseControl.HOLD) && (hasGappedOut() || hasMaxedOut() || has(PhaseControl.FORCE_OFF));
                    case DWELL, BARRED -> true;
                    case MANUAL -> advanced;
                };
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
        gapStands = opposed && intervalLeftDs == 0 && demand.has(Demand.NO_SIMULTANEOUS_GAP) && hasGappedOut();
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
        gapStands = false;
        if (walkIsWanted()) {
            startWalk();
        }
    }

    void endGreen() {
        if (!hasGappedOut()) {
            demand.lockVehicle();
        }
        termination = hasGappedOut() ? GAP_OUT : hasMaxedOut() ? MAX_OUT : FORCED_OFF;
        advanced = false;
        enter(Interval.YELLOW, Timing.YELLOW_CHANGE);
        controls.remove(PhaseControl.FORCE_OFF);
    }

    private boolean hasMaxedOut() {
        return opposed && maximumLeftDs == 0;
    }

    private boolean hasGappedOut() {
        return gapStands || (gapLeftDs == 0 && !demand.extending());
    }

    private boolean walkIsWanted() {
        boolean preempted = duty == Duty.DWELL || duty == Duty.BARRED;
        return !preempted && hasPedestrianCall() && !has(PhaseControl.PEDESTRIAN_OMIT);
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
        return timing.toDs(timing(unit.timingPlan, timing));
    }

    private static int countDown(int leftDs) {
        return Math.max(0, leftDs - 1);
    }
}
