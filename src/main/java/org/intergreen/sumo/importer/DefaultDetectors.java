package org.intergreen.sumo.importer;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.intergreen.site.Detector;
import org.intergreen.site.Lane;
import org.intergreen.site.SignalGroup.Kind;

/** The loops and push buttons that an ordinary actuated junction would have. */
final class DefaultDetectors {
    static final String ASSUMPTION = "All detectors are assumed: a 5 m loop 1 m behind each stop line, a 2 m loop 4 s"
            + " of travel upstream where there is room, and a push button at each crossing.";

    /** SUMO's vehicles wait with their front about a metre behind the line. */
    private static final double SETBACK_M = 1;

    private static final double STOP_LINE_LOOP_M = 5;
    private static final double ADVANCE_LOOP_M = 2;
    private static final double ADVANCE_S = 4;
    private static final double CYCLING_MPS = 5;

    /** All that a cabinet can number. Stop-line loops come first, so it is advance loops that are left out. */
    private static final int MAX_INPUTS = 255;

    private final List<Lane> lanes;
    private final List<Detector> loops = new ArrayList<>();
    private final Set<Integer> withAdvanceLoop = new HashSet<>();

    private DefaultDetectors(List<Lane> lanes) {
        this.lanes = lanes;
    }

    static List<Detector> of(List<Lane> lanes) {
        DefaultDetectors detectors = new DefaultDetectors(lanes);
        List<Detector> buttons = new ArrayList<>();
        List<Integer> stopLines = new ArrayList<>();
        for (int index = 0; index < lanes.size(); index++) {
            Lane lane = lanes.get(index);
            if (lane.kind() == Kind.PEDESTRIAN) {
                buttons.add(new Detector(
                        lane.name() + "-button", Detector.Kind.PUSH_BUTTON, index, 0, 0, buttons.size() + 1));
            } else if (lane.hasStopLine()) {
                stopLines.add(index);
                double setbackM = lane.lengthM() < 2 * SETBACK_M ? 0 : SETBACK_M;
                double lengthM = Math.min(STOP_LINE_LOOP_M, lane.lengthM() - setbackM);
                detectors.addLoop("-stop", Detector.Kind.STOP_LINE, index, setbackM, lengthM);
            }
        }
        for (int index : stopLines) {
            Lane lane = lanes.get(index);
            double speedMps =
                    Math.min(lane.speedLimitMps(), lane.kind() == Kind.BICYCLE ? CYCLING_MPS : Double.MAX_VALUE);
            detectors.addAdvanceLoops(index, Math.max(2 * STOP_LINE_LOOP_M, Math.rint(speedMps * ADVANCE_S)));
        }
        List<Detector> all = new ArrayList<>(detectors.loops);
        all.addAll(buttons);
        return all;
    }

    private void addAdvanceLoops(int index, double wantedM) {
        Lane lane = lanes.get(index);
        // The wanted place may lie inside a junction, between this lane and the one that it feeds.
        double distanceM = Math.max(wantedM, Math.ceil(lane.endM()));
        if (distanceM + ADVANCE_LOOP_M <= lane.endM() + lane.lengthM()) {
            if (withAdvanceLoop.add(index)) {
                addLoop("-advance", Detector.Kind.ADVANCE, index, distanceM, ADVANCE_LOOP_M);
            }
            return;
        }
        for (int feeder = 0; feeder < lanes.size(); feeder++) {
            if (lanes.get(feeder).feeds().contains(index)) {
                addAdvanceLoops(feeder, wantedM);
            }
        }
    }

    private void addLoop(String suffix, Detector.Kind kind, int lane, double distanceM, double lengthM) {
        if (loops.size() == MAX_INPUTS) {
            return;
        }
        loops.add(new Detector(
                lanes.get(lane).name() + suffix, kind, lane, distanceM, Shapes.round(lengthM), loops.size() + 1));
    }
}
