package org.intergreen.history;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.intergreen.site.Detector;
import org.intergreen.site.Lane;
import org.intergreen.site.Site;
import org.intergreen.site.Tenths;
import org.intergreen.traffic.Dynamics;
import org.intergreen.traffic.Vehicle;
import org.intergreen.wire.RoadUser;
import org.intergreen.wire.Track;

/** Finds each road user once, with when it would have reached its stop line unhindered: from tracks, or else loops. */
final class Trips {
    /** A track that is gone for this long has ended. */
    private static final int LOST_DS = 30;

    /** One that ends this near the line is taken to have crossed it, as a radar's view often stops there. */
    private static final double NEAR_LINE_M = 25;

    private static final int MOST_TRACKS = 4096;

    /** @param timed false if it was seen only at the line, so that when it arrived is not known */
    record Trip(int lane, RoadUser roadUser, long dueDs, double seenAtM, boolean timed) {}

    private static final class Followed {
        final long dueDs;
        final double seenAtM;
        Track last;
        long lastDs;
        boolean counted;

        Followed(long dueDs, Track first) {
            this.dueDs = dueDs;
            seenAtM = Math.max(0, first.distanceM());
            last = first;
            counted = first.distanceM() < 0 && first.roadUser() != RoadUser.PEDESTRIAN;
        }
    }

    private final Site site;
    private final Consumer<Trip> found;
    private final Map<String, Integer> laneByName = new HashMap<>();
    private final Map<String, Followed> followed = new LinkedHashMap<>();

    /** The one detector that counts each stop-line lane, by detector. */
    private final Map<Integer, Integer> counts = new HashMap<>();

    private List<Boolean> occupied = List.of();
    private boolean onTracks;

    Trips(Site site, Consumer<Trip> found) {
        this.site = site;
        this.found = found;
        for (int lane = 0; lane < site.lanes().size(); lane++) {
            laneByName.put(site.lanes().get(lane).name(), lane);
            List<Integer> only = List.of(lane);
            IntStream.range(0, site.detectors().size())
                    .boxed()
                    .filter(n -> stopLines(site, site.detectors().get(n).lane()).equals(only))
                    .max(Comparator.comparingDouble(n -> site.detectors().get(n).distanceM()))
                    .ifPresent(n -> counts.put(n, only.get(0)));
        }
    }

    /** The stop-line lanes that a lane's traffic can reach. */
    static List<Integer> stopLines(Site site, int lane) {
        Lane own = site.lanes().get(lane);
        return own.hasStopLine()
                ? List.of(lane)
                : own.feeds().stream()
                        .flatMap(next -> stopLines(site, next).stream())
                        .distinct()
                        .toList();
    }

    void detectors(long timeDs, List<Boolean> now) {
        if (!onTracks && !occupied.isEmpty() && !now.equals(occupied)) {
            counts.forEach((n, lane) -> {
                if (now.get(n) && !occupied.get(n)) {
                    Detector detector = site.detectors().get(n);
                    RoadUser typical = Vehicle.typicalOf(site.lanes().get(lane));
                    double atM = detector.distanceM() + detector.lengthM();
                    boolean timed = detector.kind() != Detector.Kind.STOP_LINE;
                    found.accept(new Trip(lane, typical, timeDs + travelDs(lane, typical, atM, 0), atM, timed));
                }
            });
        }
        occupied = now;
    }

    /** {@code failed} is whether the gateway has fallen back on its loops. */
    void tracks(long timeDs, List<Track> tracks, boolean failed) {
        onTracks = !failed && (onTracks || !tracks.isEmpty());
        if (failed) {
            followed.clear();
            return;
        }
        for (Track track : tracks) {
            Integer lane = laneByName.get(track.lane());
            if (lane == null || (followed.size() >= MOST_TRACKS && !followed.containsKey(track.id()))) {
                continue;
            }
            Followed one = followed.computeIfAbsent(
                    track.id(),
                    id -> new Followed(
                            timeDs + travelDs(lane, track.roadUser(), track.distanceM(), track.speedMps()), track));
            one.last = track;
            one.lastDs = timeDs;
            if (track.distanceM() < 0) {
                count(one);
            }
        }
        for (Iterator<Followed> each = followed.values().iterator(); each.hasNext(); ) {
            Followed one = each.next();
            if (timeDs - one.lastDs > LOST_DS) {
                each.remove();
                if (one.last.distanceM() < NEAR_LINE_M) {
                    count(one);
                }
            }
        }
    }

    /** Those still on their way in a stop-line lane. */
    List<Trip> underWay() {
        return followed.values().stream().flatMap(one -> tripOf(one).stream()).toList();
    }

    private void count(Followed one) {
        tripOf(one).ifPresent(found);
        one.counted = true;
    }

    private Optional<Trip> tripOf(Followed one) {
        int lane = laneByName.getOrDefault(one.last.lane(), 0);
        return one.counted || !site.lanes().get(lane).hasStopLine()
                ? Optional.empty()
                : Optional.of(new Trip(lane, one.last.roadUser(), one.dueDs, one.seenAtM, true));
    }

    private long travelDs(int lane, RoadUser roadUser, double distanceM, double speedMps) {
        double freeMps = Math.min(
                site.lanes().get(lane).speedLimitMps(), Dynamics.of(roadUser).topSpeedMps());
        // As in the estimator: a driver near the limit keeps their own pace, and a slower one is being held up.
        double mps = speedMps >= 0.75 * freeMps ? speedMps : freeMps;
        return Math.round(Tenths.PER_SECOND * Math.max(0, distanceM) / mps);
    }
}
