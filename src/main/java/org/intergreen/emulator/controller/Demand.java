package org.intergreen.emulator.controller;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.intergreen.site.Detector;
import org.intergreen.site.Lane;
import org.intergreen.site.Phase;
import org.intergreen.site.Site;
import org.intergreen.wire.Ntcip;

/**
 * One phase's detectors, recalls and locked calls. A phase with no loop is on maximum recall and a crossing with no
 * button on pedestrian recall, since nothing else would ever serve them.
 */
final class Demand {
    // Bits of phaseOptions that no driver of ours reads.
    static final int NON_LOCKING = 1 << 5;
    static final int NO_SIMULTANEOUS_GAP = 1 << 11;

    private final int[] loops;
    private final int[] buttons;

    /** As {@code phaseOptions} holds them. */
    int options;

    private boolean occupied;
    private boolean vehicleLocked;
    private boolean pedestrianLocked;

    Demand(Site site, Phase phase) {
        List<Integer> crossing = phase.pedestrianGroup().stream().boxed().toList();
        loops = detectors(site, false, servedGroups(site, phase));
        buttons = detectors(site, true, crossing);
        options = Ntcip.OPTION_ENABLED
                | (phase.recall() ? Ntcip.OPTION_MINIMUM_RECALL : 0)
                | (loops.length == 0 ? Ntcip.OPTION_MAXIMUM_RECALL : 0)
                | (!crossing.isEmpty() && buttons.length == 0 ? Ntcip.OPTION_PEDESTRIAN_RECALL : 0);
    }

    /** An overlap's loops call the first phase that it includes. */
    private static List<Integer> servedGroups(Site site, Phase phase) {
        List<Integer> groups = new ArrayList<>(phase.groups());
        site.wiring().overlaps().stream()
                .filter(overlap -> overlap.phases().indexOf(phase.number()) == 0)
                .forEach(overlap -> groups.add(overlap.group()));
        return groups;
    }

    boolean has(int option) {
        return (options & option) != 0;
    }

    boolean isCalledBy(int detector) {
        return IntStream.concat(IntStream.of(loops), IntStream.of(buttons)).anyMatch(own -> own == detector);
    }

    /** Takes the inputs of one tick. A call does not lock while its movement is being served. */
    void sense(List<Boolean> detectors, boolean green, boolean walk) {
        occupied = anyOn(loops, detectors);
        vehicleLocked = !green && !has(NON_LOCKING) && (vehicleLocked || occupied);
        pedestrianLocked = !walk && (pedestrianLocked || anyOn(buttons, detectors));
    }

    /** Remembers a vehicle that the green ended on. */
    void lockVehicle() {
        vehicleLocked = true;
    }

    void vehiclesServed() {
        vehicleLocked = false;
    }

    void pedestriansServed() {
        pedestrianLocked = false;
    }

    boolean extending() {
        return occupied || has(Ntcip.OPTION_MAXIMUM_RECALL);
    }

    boolean vehicle() {
        return vehicleLocked || has(Ntcip.OPTION_MINIMUM_RECALL) || extending();
    }

    boolean pedestrian() {
        return pedestrianLocked || has(Ntcip.OPTION_PEDESTRIAN_RECALL);
    }

    boolean waitsAtButton(int detector) {
        return pedestrianLocked && IntStream.of(buttons).anyMatch(button -> button == detector);
    }

    private static boolean anyOn(int[] indices, List<Boolean> detectors) {
        for (int index : indices) {
            if (detectors.get(index)) {
                return true;
            }
        }
        return false;
    }

    private static int[] detectors(Site site, boolean pushButtons, List<Integer> groups) {
        return IntStream.range(0, site.detectors().size())
                .filter(index -> {
                    Detector detector = site.detectors().get(index);
                    return (detector.kind() == Detector.Kind.PUSH_BUTTON) == pushButtons
                            && leadsTo(site, detector.lane(), groups);
                })
                .toArray();
    }

    private static boolean leadsTo(Site site, int laneIndex, List<Integer> groups) {
        Lane lane = site.lanes().get(laneIndex);
        return lane.movements().stream()
                        .flatMap(movement -> movement.groups().stream())
                        .anyMatch(groups::contains)
                || lane.feeds().stream().anyMatch(next -> leadsTo(site, next, groups));
    }
}
