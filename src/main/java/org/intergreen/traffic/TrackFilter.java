package org.intergreen.traffic;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.intergreen.site.Site;
import org.intergreen.site.Tenths;
import org.intergreen.wire.RoadUser;
import org.intergreen.wire.Track;

/**
 * Turns frames of tracks into steady targets: it smooths as much as the sensor's own noise calls for, carries missed
 * objects on for a few seconds, and drops doubles.
 */
final class TrackFilter {
    private static final int COAST_DS = 30;
    private static final double MAX_SPEED_MPS = 70;

    /** How far a vehicle's own changes of pace take it from a prediction one second ahead, as variances. */
    private static final double DRIFT_M2 = 0.5;

    private static final double DRIFT_MPS2 = 1.5;

    /** One object's history, for those who learn from it. */
    static final class Trail {
        final Target target;

        /** In the frame before; equal to the present distance in its first frame. */
        double earlierDistanceM;

        boolean isNew = true;
        boolean hasStood;
        double standingForS;

        /** The places that it has passed through, for {@link LaneShares}. */
        final List<Integer> cells = new ArrayList<>();

        /** Whether it has told {@link TurnShares} all that it can. */
        boolean turnCounted;

        private long seenDs;
        private Track reading;
        private double varianceM2;

        private Trail(Target target, Track reading, long seenDs, double varianceM2) {
            this.target = target;
            this.reading = reading;
            this.seenDs = seenDs;
            this.varianceM2 = varianceM2;
            earlierDistanceM = target.distanceM;
        }

        boolean justCrossed() {
            return earlierDistanceM >= 0 && target.distanceM < 0;
        }
    }

    private final Map<String, Integer> laneByName = new HashMap<>();
    private final Map<String, Trail> trails = new LinkedHashMap<>();
    private final Mean noiseM2 = new Mean(0, 1, 500);
    private long frameDs;

    TrackFilter(Site site) {
        for (int lane = 0; lane < site.lanes().size(); lane++) {
            laneByName.put(site.lanes().get(lane).name(), lane);
        }
    }

    /** Objects on unknown lanes or with impossible figures are left out. */
    List<Trail> update(long nowDs, List<Track> frame) {
        double elapsedS = (double) (nowDs - frameDs) / Tenths.PER_SECOND;
        trails.values().removeIf(trail -> nowDs - trail.seenDs > COAST_DS);
        trails.values().forEach(trail -> predict(trail, elapsedS));
        List<Track> unknown = new ArrayList<>();
        for (Track track : frame) {
            Integer lane = laneByName.get(track.lane());
            if (lane == null || !Double.isFinite(track.distanceM()) || !(Math.abs(track.speedMps()) < MAX_SPEED_MPS)) {
                continue;
            }
            Trail trail = trails.get(track.id());
            if (trail == null) {
                unknown.add(track);
            } else if (trail.seenDs < nowDs) {
                correct(trail, track, lane, nowDs);
            }
        }
        unknown.forEach(track -> admit(track, laneByName.getOrDefault(track.lane(), 0), nowDs));
        for (Trail trail : trails.values()) {
            if (trail.seenDs < nowDs && trail.earlierDistanceM >= 0) {
                // Only a sighting takes it over the stop line: it may as well have stopped there.
                trail.target.distanceM = Math.max(0, trail.target.distanceM);
            }
            trail.standingForS = trail.target.isStanding() ? trail.standingForS + elapsedS : 0;
            trail.hasStood |= trail.target.isStanding();
        }
        trails.values().removeIf(trail -> trail.seenDs < nowDs && trail.target.distanceM < 0);
        frameDs = nowDs;
        return List.copyOf(trails.values());
    }

    private static void predict(Trail trail, double elapsedS) {
        trail.isNew = false;
        trail.earlierDistanceM = trail.target.distanceM;
        trail.target.distanceM -= trail.target.speedMps * elapsedS;
        trail.varianceM2 += DRIFT_M2 * elapsedS;
    }

    private void correct(Trail trail, Track track, int lane, long nowDs) {
        Target target = trail.target;
        if (track.roadUser() != RoadUser.PEDESTRIAN && Math.abs(track.speedMps()) < 2 && trail.target.speedMps < 2) {
            // A vehicle that barely moves shows the sensor's noise alone: two readings, so twice the variance.
            double movedM = (trail.reading.speedMps() + track.speedMps()) / 2 * (nowDs - trail.seenDs) / 10;
            double residualM = track.distanceM() - trail.reading.distanceM() + movedM;
            noiseM2.add(Math.min(50, residualM * residualM / 2));
        }
        double noise = noiseM2.value();
        double gain = trail.varianceM2 / (trail.varianceM2 + noise);
        target.distanceM += gain * (track.distanceM() - target.distanceM);
        trail.varianceM2 *= 1 - gain;
        // Speed noise is taken to be half the position noise, as is usual for traffic radar.
        double speedGain = DRIFT_MPS2 / (DRIFT_MPS2 + noise / 4);
        target.speedMps = Math.max(0, target.speedMps + speedGain * (track.speedMps() - target.speedMps));
        boolean withinNoiseOfTheLine = target.distanceM > -1.5 * Math.sqrt(noise) && target.speedMps < 2;
        if (trail.earlierDistanceM >= 0 && withinNoiseOfTheLine && track.roadUser() != RoadUser.PEDESTRIAN) {
            target.distanceM = Math.max(0, target.distanceM);
        }
        if (target.lane != lane) {
            target.lane = lane;
            target.movement = Vehicle.UNKNOWN;
        }
        trail.reading = track;
        trail.seenDs = nowDs;
    }

    private void admit(Track track, int lane, long nowDs) {
        double reachM = Dynamics.of(track.roadUser()).spacingM() / 2 + Math.sqrt(noiseM2.value());
        for (Map.Entry<String, Trail> entry : trails.entrySet()) {
            Trail known = entry.getValue();
            if (known.target.lane == lane
                    && known.target.roadUser == track.roadUser()
                    && Math.abs(known.target.distanceM - track.distanceM()) < reachM) {
                if (known.seenDs < nowDs) {
                    // The sensor lost it and found it again under a new id.
                    trails.remove(entry.getKey());
                    trails.put(track.id(), known);
                    correct(known, track, lane, nowDs);
                }
                return;
            }
        }
        Target target = new Target(track.roadUser(), lane, track.distanceM(), Math.max(0, track.speedMps()));
        trails.put(track.id(), new Trail(target, track, nowDs, noiseM2.value() + DRIFT_M2));
    }
}
