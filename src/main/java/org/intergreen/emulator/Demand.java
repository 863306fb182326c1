package org.intergreen.emulator;

import java.util.List;
import java.util.stream.IntStream;
import org.intergreen.site.Detector;
import org.intergreen.site.Lane;
import org.intergreen.site.Phase;
import org.intergreen.site.Site;

/**
 * One phase's detectors, recalls and locked calls. A phase with no loop is on maximum recall and a crossing with no
 * button on pedestrian recall, since nothing else would ever serve them.
 */
final class Demand {
    private final int[] loops;
    private final int[] buttons;
    private final boolean minimumRecall;
    private final boolean pedestrianRecall;
    private boolean occupied;
    private boolean vehicleLocked;
    private boolean pedestrianLocked;

    Demand(Site site, Phase phase) {
        List<Integer> crossing = phase.pedestrianGroup().stream().boxed().toList();
        loops = detectors(site, false, phase.groups());
        buttons = detectors(site, true, crossing);
        minimumRecall = phase.recall();
        pedestrianRecall = !crossing.isEmpty() && buttons.length == 0;
    }

    /** Takes the inputs of one tick. A call does not lock while its movement is being served. */
    void sense(List<Boolean> detectors, boolean green, boolean walk) {
        occupied = anyOn(loops, detectors);
        vehicleLocked = !green && (vehicleLocked || occupied);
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
        return occupied || maximumRecall();
    }

    boolean vehicle() {
        return vehicleLocked || minimumRecall || extending();
    }

    boolean pedestrian() {
        return pedestrianLocked || pedestrianRecall;
    }

    boolean waitsAtButton(int detector) {
        return pedestrianLocked && IntStream.of(buttons).anyMatch(button -> button == detector);
    }

    boolean minimumRecall() {
        return minimumRecall;
    }

    boolean maximumRecall() {
        return loops.length == 0;
    }

    boolean pedestrianRecall() {
        return pedestrianRecall;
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
