package org.intergreen.planner;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import org.intergreen.site.Lane;
import org.intergreen.site.Movement;
import org.intergreen.traffic.Approach;
import org.intergreen.traffic.Dynamics;
import org.intergreen.traffic.Vehicle;
import org.intergreen.wire.RoadUser;

/** One stop line's recorded traffic, driven by Newell's car-following rule at the headway learnt for the lane. */
final class PreviewLane {
    static final double STEP_S = 0.25;

    private static final double STANDING_MPS = 1;
    private static final double LEAST_TIME_GAP_S = 0.5;
    private static final double CRITICAL_GAP_S = 4.5;
    private static final int ROOM_INSIDE = 2;

    /** Past the line a leader still holds its follower back, until it is this far on. */
    private static final double GONE_M = -40;

    /** As many as the estimator would tell the planner of. */
    private static final int MOST_SEEN = 100;

    private static final class User {
        final Preview.Trip trip;
        final int movement;
        final Dynamics dynamics;
        final double cruiseMps;
        double distanceM;
        double speedMps;
        double stoodS;

        /** When it would have crossed had it kept its speed, once it has. */
        double clearedS = Double.NaN;

        User(Preview.Trip trip, int movement, Lane lane) {
            this.trip = trip;
            this.movement = movement;
            dynamics = Dynamics.of(trip.roadUser());
            cruiseMps = Math.min(lane.speedLimitMps(), dynamics.topSpeedMps());
        }

        double seenS() {
            return trip.atS() - trip.seenAtM() / cruiseMps;
        }
    }

    final Lane lane;
    private final Approach learnt;
    private final List<User> all = new ArrayList<>();
    private final Deque<User> coming;
    private final List<User> road = new ArrayList<>();

    /** Turns that wait inside the junction for a gap. */
    private final Deque<User> inside = new ArrayDeque<>();

    private double nextTurnS;

    PreviewLane(Lane lane, Approach learnt, List<Preview.Trip> trips) {
        this.lane = lane;
        this.learnt = learnt;
        // No sensor tells where each one turned, so the movements are dealt out by their learnt shares.
        double[] owed = new double[lane.movements().size()];
        for (Preview.Trip trip : trips) {
            int movement = 0;
            for (int m = 0; m < owed.length; m++) {
                owed[m] += learnt.movementShares().get(m);
                movement = owed[m] > owed[movement] ? m : movement;
            }
            owed[movement]--;
            all.add(new User(trip, movement, lane));
        }
        coming = new ArrayDeque<>(all);
    }

    /** {@code opposed} tells whether a movement has oncoming traffic to wait for. */
    void advance(double nowS, PreviewLamps lamps, Predicate<Movement> opposed) {
        admit(nowS);
        double leaderM = Double.NEGATIVE_INFINITY;
        double spacingM = 0;
        List<User> turning = new ArrayList<>();
        for (User user : road) {
            Movement movement = lane.movements().get(user.movement);
            double fromM = user.distanceM;
            boolean yields = fromM >= 0 && !movement.yieldsTo().isEmpty() && opposed.test(movement);
            boolean stops =
                    fromM >= 0 && (!lamps.anyGreen(movement.groups()) || (yields && inside.size() >= ROOM_INSIDE));
            drive(user, fromM - leaderM - spacingM, stops);
            if (fromM >= 0 && user.distanceM < 0) {
                if (yields) {
                    inside.add(user);
                    turning.add(user);
                } else {
                    user.clearedS = nowS + fromM / user.speedMps + lossS(user, user.speedMps);
                }
            }
            if (user.trip.roadUser() != RoadUser.PEDESTRIAN) {
                leaderM = fromM;
                spacingM = user.dynamics.spacingM();
            }
        }
        road.removeAll(turning);
        road.removeIf(user -> user.distanceM < GONE_M);
        turn(nowS, opposed);
    }

    private void admit(double nowS) {
        while (!coming.isEmpty() && coming.getFirst().seenS() <= nowS) {
            User user = coming.removeFirst();
            user.distanceM = Math.max(0, (user.trip.atS() - nowS) * user.cruiseMps);
            user.speedMps = user.cruiseMps;
            if (!road.isEmpty() && user.trip.roadUser() != RoadUser.PEDESTRIAN) {
                User last = road.get(road.size() - 1);
                user.distanceM = Math.max(user.distanceM, last.distanceM + last.dynamics.spacingM());
            }
            road.add(user);
        }
    }

    private void drive(User user, double roomM, boolean stops) {
        Dynamics dynamics = user.dynamics;
        double timeGapS = Math.max(
                LEAST_TIME_GAP_S, learnt.headwayS() * dynamics.headways() - dynamics.spacingM() / user.cruiseMps);
        double mps = Math.min(user.cruiseMps, user.speedMps + dynamics.accelerationMps2() * STEP_S);
        mps = Math.min(mps, roomM / timeGapS);
        // One that is too close to stop goes on. Its speed is that of a step ago, and so is the distance allowed.
        boolean canStop = user.trip.roadUser() == RoadUser.PEDESTRIAN
                || user.speedMps * user.speedMps
                        <= 2 * dynamics.hardestBrakingMps2() * (user.distanceM + user.speedMps * STEP_S);
        if (stops && canStop) {
            mps = Math.min(
                    mps, Math.min(Math.sqrt(2 * dynamics.brakingMps2() * user.distanceM), user.distanceM / STEP_S));
        }
        user.speedMps = Math.max(0, mps);
        user.stoodS += user.distanceM >= 0 && user.speedMps < Math.min(STANDING_MPS, user.cruiseMps / 4) ? STEP_S : 0;
        user.distanceM -= user.speedMps * STEP_S;
    }

    private void turn(double nowS, Predicate<Movement> opposed) {
        User first = inside.peekFirst();
        if (first != null && nowS >= nextTurnS && !opposed.test(lane.movements().get(first.movement))) {
            inside.removeFirst().clearedS = nowS + lossS(first, 0);
            nextTurnS = nowS + learnt.headwayS();
        }
        inside.forEach(user -> user.stoodS += STEP_S);
    }

    private static double lossS(User user, double fromMps) {
        return user.dynamics.accelerationLossS(fromMps, user.cruiseMps);
    }

    /** Whether someone who has one of these groups' green is about to cross. */
    boolean threatens(List<Integer> groups, PreviewLamps lamps) {
        for (User user : road) {
            List<Integer> own = lane.movements().get(user.movement).groups();
            if (user.distanceM > -user.dynamics.spacingM()
                    && user.distanceM < CRITICAL_GAP_S * user.speedMps
                    && groups.contains(own.get(0))
                    && lamps.anyGreen(own)) {
                return true;
            }
        }
        return false;
    }

    boolean hasSomeoneStanding() {
        return road.stream()
                .anyMatch(user -> user.distanceM >= 0 && vehicle(user).isQueued());
    }

    /** The lane as a faultless radar would report it. */
    Approach seen() {
        List<Vehicle> vehicles = new ArrayList<>();
        inside.forEach(user -> vehicles.add(
                new Vehicle(-1, 0, user.cruiseMps, user.trip.roadUser(), user.dynamics, 1, user.movement)));
        road.stream()
                .filter(user -> user.distanceM > -2 * user.dynamics.spacingM() || user.distanceM >= 0)
                .limit(MOST_SEEN)
                .forEach(user -> vehicles.add(vehicle(user)));
        vehicles.sort(Comparator.comparingDouble(Vehicle::distanceM));
        return new Approach(
                learnt.lane(),
                vehicles,
                learnt.inflows(),
                learnt.movementShares(),
                learnt.headwayS(),
                learnt.reactionS(),
                learnt.lineSpeedMps());
    }

    private static Vehicle vehicle(User user) {
        // Whoever stands at the head of the lane shows by that where they want to go.
        boolean shown = user.distanceM < 1 && user.speedMps < STANDING_MPS;
        return new Vehicle(
                user.distanceM,
                user.speedMps,
                user.cruiseMps,
                user.trip.roadUser(),
                user.dynamics,
                1,
                shown ? user.movement : Vehicle.UNKNOWN);
    }

    boolean isOver() {
        return coming.isEmpty() && inside.isEmpty() && road.stream().allMatch(user -> user.distanceM < 0);
    }

    /** Whoever is still waiting counts with the delay so far. */
    List<PreviewTable.Outcome> outcomes(double nowS) {
        return all.stream()
                .map(user -> new PreviewTable.Outcome(
                        user.trip,
                        lane.movements().get(user.movement).groups().get(0),
                        Math.max(0, (Double.isNaN(user.clearedS) ? nowS : user.clearedS) - user.trip.atS()),
                        user.stoodS))
                .toList();
    }
}
