package org.intergreen.history;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.Stream;
import org.intergreen.cabinet.CabinetStatus;
import org.intergreen.gateway.Cycle;
import org.intergreen.planner.Preview;
import org.intergreen.runtime.Decision;
import org.intergreen.site.Movement;
import org.intergreen.site.Site;
import org.intergreen.site.Tenths;
import org.intergreen.traffic.Approach;
import org.intergreen.traffic.Vehicle;
import org.jspecify.annotations.Nullable;

/** Measures one session's traffic, and keeps its last minutes for a preview. */
final class Meter {
    static final int KEPT_S = 900;
    private static final int KEPT_DS = KEPT_S * Tenths.PER_SECOND;
    private static final int MOST_TRIPS = 10_000;
    private static final double NANOS_PER_MS = 1e6;

    private final Site site;
    private final Trips trips;
    private final long beganDs;

    /** The groups that were green in each recent tenth, and which tenth a slot holds. */
    private final long[] greens = new long[KEPT_DS];

    private final long[] slotDs = new long[KEPT_DS];
    private final Deque<Trips.Trip> recent = new ArrayDeque<>();

    /** Found, but not yet due at the line. */
    private final PriorityQueue<Trips.Trip> coming = new PriorityQueue<>(Comparator.comparingLong(Trips.Trip::dueDs));

    private @Nullable Decision latest;
    private long lampsDs = -1;
    private long lastGreens;

    Meter(Site site, long beganDs) {
        this.site = site;
        this.beganDs = beganDs;
        trips = new Trips(site, this::keep);
        Arrays.fill(slotDs, -1);
    }

    private void keep(Trips.Trip trip) {
        recent.add(trip);
        if (coming.size() < MOST_TRIPS) {
            coming.add(trip);
        }
        while (recent.size() > MOST_TRIPS || recent.getFirst().dueDs() < trip.dueDs() - 2L * KEPT_DS) {
            recent.removeFirst();
        }
    }

    /** {@code normal} is false while the lamps mean nothing. */
    void polled(long timeDs, CabinetStatus status, boolean normal, Tally tally) {
        trips.detectors(timeDs, status.detectors());
        if (normal && lampsDs >= 0 && timeDs - lampsDs <= EventLog.GAP_DS) {
            double seconds = (double) (timeDs - lampsDs) / Tenths.PER_SECOND;
            for (int group = 0; group < site.groupCount(); group++) {
                Tally.Group sums = sums(tally, group);
                sums.seenS += seconds;
                sums.greenS += (lastGreens >>> group & 1) * seconds;
            }
            for (long ds = lampsDs; ds < timeDs; ds++) {
                greens[(int) (ds % KEPT_DS)] = lastGreens;
                slotDs[(int) (ds % KEPT_DS)] = ds;
            }
        }
        lampsDs = normal ? timeDs : -1;
        lastGreens = 0;
        for (int group = 0; group < site.groupCount(); group++) {
            lastGreens |= status.lit().get(group).green() ? 1L << group : 0;
        }
        while (latest != null && !coming.isEmpty() && coming.element().dueDs() < timeDs) {
            arrive(coming.remove(), latest.cycle(), tally);
        }
    }

    private void arrive(Trips.Trip trip, Cycle cycle, Tally tally) {
        int slot = Math.floorMod(trip.dueDs(), KEPT_DS);
        boolean timed = trip.timed() && slotDs[slot] == trip.dueDs();
        List<Movement> movements = site.lanes().get(trip.lane()).movements();
        for (Approach approach : cycle.traffic().approaches()) {
            for (int m = 0; approach.lane() == trip.lane() && m < movements.size(); m++) {
                List<Integer> groups = movements.get(m).groups();
                double share = approach.movementShares().get(m);
                boolean green = groups.stream().anyMatch(group -> (greens[slot] >>> group & 1) != 0);
                Tally.Group sums = sums(tally, groups.get(0));
                sums.arrivals += share;
                sums.timed += timed ? share : 0;
                sums.onGreen += timed && green ? share : 0;
            }
        }
    }

    void planned(Decision decision, Tally tally) {
        Cycle cycle = decision.cycle();
        latest = decision;
        double ms = cycle.decisionNanos() / NANOS_PER_MS;
        tally.decisions++;
        tally.decisionMsSum += ms;
        tally.decisionMsMax = Math.max(tally.decisionMsMax, ms);
        boolean tracksFailed =
                cycle.alarms().stream().anyMatch(alarm -> alarm.source().equals("tracks"));
        trips.tracks(decision.timeDs(), decision.tracks(), tracksFailed);
        // Without readings the estimate stands still, and would count the same queue for ever.
        if (lampsDs < 0 || decision.timeDs() - lampsDs > 3L * EventLog.GAP_DS) {
            return;
        }
        for (int group = 0; group < site.groupCount(); group++) {
            Tally.Group sums = sums(tally, group);
            sums.cycles++;
            sums.queueSum += cycle.queues().get(group);
            sums.queueMax = Math.max(sums.queueMax, cycle.queues().get(group));
        }
        cycle.traffic().approaches().forEach(approach -> addDelay(approach, tally));
    }

    /** In each second a road user loses the share by which it is slower than it would be on an empty road. */
    private void addDelay(Approach approach, Tally tally) {
        List<Movement> movements = site.lanes().get(approach.lane()).movements();
        for (Vehicle vehicle : approach.vehicles()) {
            if (vehicle.cruiseMps() <= 0 || (vehicle.distanceM() < 0 && !vehicle.isQueued())) {
                continue;
            }
            double lostS = vehicle.probability() * Math.max(0, 1 - vehicle.speedMps() / vehicle.cruiseMps());
            for (int m = 0; m < movements.size(); m++) {
                double share = vehicle.movement() == Vehicle.UNKNOWN
                        ? approach.movementShares().get(m)
                        : (vehicle.movement() == m ? 1 : 0);
                sums(tally, movements.get(m).groups().get(0)).delayS += share * lostS;
            }
        }
    }

    private Tally.Group sums(Tally tally, int group) {
        return tally.group(site.group(group).name());
    }

    /** The road users that were due at their line in the last so many seconds, or since the session began. */
    Preview.Recording recording(Decision until, int seconds) {
        long fromDs = Math.max(beganDs, until.timeDs() - (long) seconds * Tenths.PER_SECOND);
        List<Preview.Trip> replayed = Stream.concat(recent.stream(), trips.underWay().stream())
                .filter(trip -> trip.dueDs() >= fromDs && trip.dueDs() <= until.timeDs())
                .map(trip -> new Preview.Trip(
                        trip.lane(),
                        trip.roadUser(),
                        (double) (trip.dueDs() - fromDs) / Tenths.PER_SECOND,
                        trip.seenAtM()))
                .toList();
        return new Preview.Recording(
                site,
                until.control(),
                (int) ((until.timeDs() - fromDs) / Tenths.PER_SECOND),
                until.cycle().traffic().approaches(),
                replayed);
    }
}
