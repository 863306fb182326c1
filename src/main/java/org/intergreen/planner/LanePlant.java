package org.intergreen.planner;

import java.util.List;
import org.intergreen.site.Lane;
import org.intergreen.site.Movement;
import org.intergreen.site.Site;
import org.intergreen.site.Tenths;
import org.intergreen.traffic.Approach;
import org.intergreen.traffic.Traffic;

/**
 * Predicts one lane's vehicles, one after another, under a schedule, and prices their delay.
 *
 * <p>Vehicles that leave a queue have clearing times (see {@link Passage}) one headway apart, as in Newell's
 * car-following model. Whether a vehicle makes a green depends on when it really crosses, which is sooner by what it
 * still has to lose in accelerating.
 */
final class LanePlant {

    /** Turning vehicles that can wait inside the junction without blocking their lane. */
    private static final double ROOM_INSIDE = 2.2;

    /** Past the horizon a lane is taken to be green for one part in this many. */
    private static final double TERMINAL_CYCLE_PER_GREEN = 2.5;

    /** A turn that is held up for less than this does not stop. */
    private static final double NO_WAIT_S = 1;

    /** How much longer than the horizon a vehicle waits when the schedule has no green for it. */
    private static final double TERMINAL_WAIT_S = 20;

    /** The least share of the saturation headway at which a moving vehicle is believed to follow. */
    private static final double CLOSEST_FOLLOWING = 0.8;

    private final Passage[] arrivals;
    private final double headwayS;
    private final double reactionS;

    /** How long after each vehicle the next one can clear. */
    private final double[] takesS;

    private final int horizonS;
    private final Weights weights;
    private final int[][] groupsOf;
    private final long[] yieldsTo;
    private final double[] multiplier;
    private final double[] waitedS;
    private final double[] turnedS;
    private final double[] turnedVehicles;

    /** The groups that let this lane's traffic go, and those that some of it yields to. */
    final long groups;

    final long opposedBy;

    // Where the walk down the lane has got to.
    private double nextClearS;
    private double leaderMps;
    private double nextTurnS;
    private int turned;

    // The passage last found.
    private double clearS;
    private double crossS;
    private double crossMps;
    private boolean firstAtRed;
    private int passedGroup;
    private int passedGreen;

    LanePlant(Site site, Approach approach, Traffic traffic, Weights weights, int horizonS, double arrivalsUntilS) {
        Lane lane = site.lanes().get(approach.lane());
        List<Movement> movements = lane.movements();
        this.weights = weights;
        this.horizonS = horizonS;
        arrivals = Arrival.of(lane, approach, weights, arrivalsUntilS).stream()
                .map(Passage::new)
                .toArray(Passage[]::new);
        headwayS = approach.headwayS();
        reactionS = approach.reactionS();
        takesS = new double[arrivals.length];
        for (int n = 0; n < arrivals.length; n++) {
            takesS[n] = headwayBehind(n);
        }
        groupsOf = new int[movements.size()][];
        yieldsTo = new long[movements.size()];
        multiplier = new double[movements.size()];
        waitedS = new double[movements.size()];
        long own = 0;
        long others = 0;
        for (int m = 0; m < movements.size(); m++) {
            groupsOf[m] = movements.get(m).groups().stream().mapToInt(g -> g).toArray();
            yieldsTo[m] = Groups.of(movements.get(m).yieldsTo());
            multiplier[m] = weights.ofGroup(site.group(groupsOf[m][0]).name());
            waitedS[m] = (double) traffic.waitDs().get(groupsOf[m][0]) / Tenths.PER_SECOND;
            own |= Groups.of(movements.get(m).groups());
            others |= yieldsTo[m];
        }
        groups = own;
        opposedBy = others;
        turnedS = new double[arrivals.length];
        turnedVehicles = new double[arrivals.length];
    }

    /** A driver who is seen to follow closer than the saturation headway goes on doing so. */
    private double headwayBehind(int n) {
        Arrival leader = arrivals[n].arrival;
        double usualS = leader.vehicles() * leader.dynamics().headways() * headwayS;
        if (n + 1 == arrivals.length || leader.standing() || arrivals[n + 1].arrival.standing()) {
            return usualS;
        }
        return Math.max(
                CLOSEST_FOLLOWING * usualS, Math.min(usualS, arrivals[n + 1].freeClearS - arrivals[n].freeClearS));
    }

    int size() {
        return arrivals.length;
    }

    /**
     * With {@code giveWay} turns wait for what {@code oncoming} holds. Without, they do not, and this lane's own queues
     * are added to it.
     */
    double cost(Schedule schedule, Oncoming oncoming, boolean giveWay) {
        nextClearS = Double.NEGATIVE_INFINITY;
        nextTurnS = Double.NEGATIVE_INFINITY;
        leaderMps = 0;
        turned = 0;
        double cost = 0;
        for (int n = 0; n < arrivals.length; n++) {
            Passage passage = arrivals[n];
            Arrival arrival = passage.arrival;
            boolean served = pass(passage, schedule);
            nextClearS = clearS + (served ? 1 : TERMINAL_CYCLE_PER_GREEN) * takesS[n];
            leaderMps = crossMps;
            double delayS = clearS - passage.freeClearS;
            // One that is inside the junction and moving has found its gap.
            boolean mayWait = !arrival.inside() || arrival.standing();
            if (served && giveWay && mayWait && yieldsTo[arrival.movement()] != 0) {
                delayS += giveWay(passage, schedule, oncoming);
            } else if (served && !giveWay && passedGroup >= 0 && (delayS > 0 || arrival.standing())) {
                oncoming.queuePasses(passedGroup, passedGreen, crossS);
            }
            cost += arrival.weight() * multiplier[arrival.movement()] * price(passage, delayS, served);
        }
        return cost;
    }

    private double price(Passage passage, double delayS, boolean served) {
        boolean standing = passage.arrival.standing();
        double price = weights.queue() * delayS + (served ? 0 : weights.flow());
        if (!standing && delayS > 0) {
            // A shorter delay than a stop costs is a part of a stop.
            price += weights.stops() * (delayS < passage.stopLossS ? delayS / passage.stopLossS : 1);
        }
        if (firstAtRed) {
            price += weights.waiting() * delayS * (delayS / 2 + (standing ? waitedS[passage.arrival.movement()] : 0));
        }
        return price;
    }

    /** Finds the vehicle's soonest passage on any of its groups. False if the schedule has none within the horizon. */
    private boolean pass(Passage passage, Schedule schedule) {
        Arrival arrival = passage.arrival;
        double readyS = passage.freeClearS;
        double readyMps = arrival.crossMps();
        if (nextClearS > readyS) {
            readyS = nextClearS;
            double squared = leaderMps * leaderMps + passage.runUpM2ps2;
            readyMps = squared < readyMps * readyMps ? Math.sqrt(squared) : readyMps;
        }
        passedGroup = -1;
        if (arrival.inside()) {
            clearS = passage.freeClearS;
            crossS = 0;
            crossMps = arrival.crossMps();
            firstAtRed = false;
            return true;
        }
        int[] own = groupsOf[arrival.movement()];
        passOn(own[0], passage, readyS, readyMps, schedule);
        // Nearly always there is no other, and setting up a loop for one costs more than the passage itself.
        for (int n = 1; n < own.length; n++) {
            passOn(own[n], passage, readyS, readyMps, schedule);
        }
        if (passedGroup < 0) {
            double beyondS = horizonS + TERMINAL_WAIT_S + passage.stopLossS;
            firstAtRed = beyondS > readyS;
            clearS = firstAtRed ? beyondS : readyS;
            crossMps = 0;
        }
        return passedGroup >= 0;
    }

    private void passOn(int group, Passage passage, double readyS, double readyMps, Schedule schedule) {
        Arrival arrival = passage.arrival;
        int[] starts = schedule.startS[group];
        int[] ends = schedule.endS[group];
        for (int n = 0; n < schedule.count[group] && starts[n] < horizonS; n++) {
            if (ends[n] + passage.missedAfterS < readyS) {
                continue;
            }
            double atS = readyS;
            double atMps = readyMps;
            // Until the green starts it brakes for the line, and then it pulls away from the speed it has left.
            double leftMps = passage.brakingMps2 * (passage.haltS - starts[n]);
            if (starts[n] >= 0 && leftMps < arrival.crossMps()) {
                leftMps = leftMps > 0 ? leftMps : 0;
                double releasedS = starts[n] + (leftMps > 0 ? 0 : reactionS) + passage.releaseS(leftMps);
                if (releasedS > atS) {
                    atS = releasedS;
                    atMps = leftMps;
                }
            }
            double overS = atS - passage.accelerationLossS(atMps);
            overS = overS > arrival.crossS() ? overS : arrival.crossS();
            boolean runsOn = arrival.cannotStop() && n == 0 && ends[n] >= -1;
            if (runsOn || overS < ends[n] + passage.overrunS(atMps)) {
                if (passedGroup < 0 || atS < clearS) {
                    firstAtRed = atS > readyS;
                    clearS = atS;
                    crossS = overS;
                    crossMps = atMps;
                    passedGroup = group;
                    passedGreen = n;
                }
                return;
            }
        }
    }

    /** Returns how long the turn waits inside the junction, and blocks the lane once there is no room left there. */
    private double giveWay(Passage passage, Schedule schedule, Oncoming oncoming) {
        Arrival arrival = passage.arrival;
        long opposing = yieldsTo[arrival.movement()];
        double readyS = oncoming.queuesGoneS(opposing, Math.max(crossS, nextTurnS), schedule);
        double gapWaitS = oncoming.gapWaitS(opposing, readyS, schedule);
        if (readyS + gapWaitS < crossS + NO_WAIT_S) {
            return 0;
        }
        nextTurnS = readyS + arrival.vehicles() * (gapWaitS + headwayS);
        turnedS[turned] = readyS + gapWaitS;
        turnedVehicles[turned] = arrival.vehicles();
        double waiting = 0;
        for (int ahead = turned; ahead >= 0 && turnedS[ahead] > crossS + NO_WAIT_S; ahead--) {
            waiting += turnedVehicles[ahead];
            if (waiting > ROOM_INSIDE) {
                double movesOffS = turnedS[ahead] + passage.stopLossS;
                leaderMps = movesOffS > nextClearS ? 0 : leaderMps;
                nextClearS = Math.max(nextClearS, movesOffS);
                break;
            }
        }
        return turnedS[turned++] - crossS;
    }
}
