package org.intergreen.planner;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.intergreen.site.Movement;
import org.intergreen.site.Site;
import org.intergreen.site.Tenths;
import org.intergreen.traffic.Traffic;

/** One replay: the real planner in a loop with a model of the lamps and the road. */
final class PreviewRun {
    private final Planner planner;
    private final PreviewLamps lamps;
    private final List<PreviewLane> lanes;
    private final int[] waitDs;
    private int nowS;

    PreviewRun(Preview.Recording recording, PlannerSettings settings) {
        Site site = recording.site();
        PlannerSettings repeatable = new PlannerSettings(
                settings.kind(),
                settings.weights(),
                settings.predictionHorizonS(),
                settings.controlHorizonS(),
                Optional.empty());
        planner = Planner.create(site, recording.control(), repeatable, () -> 0);
        lamps = new PreviewLamps(site, recording.control());
        lanes = recording.approaches().stream()
                .map(approach -> new PreviewLane(
                        site.lanes().get(approach.lane()),
                        approach,
                        recording.trips().stream()
                                .filter(trip -> trip.lane() == approach.lane())
                                .sorted(Comparator.comparingDouble(Preview.Trip::atS))
                                .toList()))
                .toList();
        waitDs = new int[site.groupCount()];
    }

    /** One decision, and the second that follows it. */
    void step() {
        Traffic traffic = new Traffic(
                lanes.stream().map(PreviewLane::seen).toList(),
                Arrays.stream(waitDs).boxed().toList());
        lamps.follow(planner.plan(lamps.state(), traffic));
        for (int n = 0; n * PreviewLane.STEP_S < 1; n++) {
            for (PreviewLane lane : lanes) {
                lane.advance(nowS + n * PreviewLane.STEP_S, lamps, this::isOpposed);
            }
        }
        countWaits();
        nowS++;
    }

    private boolean isOpposed(Movement movement) {
        return lanes.stream().anyMatch(lane -> lane.threatens(movement.yieldsTo(), lamps));
    }

    private void countWaits() {
        boolean[] waiting = new boolean[waitDs.length];
        for (PreviewLane lane : lanes) {
            boolean standing = lane.hasSomeoneStanding();
            for (Movement movement : lane.lane.movements()) {
                waiting[movement.groups().get(0)] |= standing && !lamps.anyGreen(movement.groups());
            }
        }
        Arrays.setAll(waitDs, group -> waiting[group] ? waitDs[group] + Tenths.PER_SECOND : 0);
    }

    boolean isOver() {
        return lanes.stream().allMatch(PreviewLane::isOver);
    }

    SignalState signals() {
        return lamps.state();
    }

    List<PreviewTable.Outcome> outcomes() {
        return lanes.stream().flatMap(lane -> lane.outcomes(nowS).stream()).toList();
    }
}
