package org.intergreen.planner;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.intergreen.site.Colour;
import org.intergreen.site.Lane;
import org.intergreen.site.Phase;
import org.intergreen.site.Site;
import org.intergreen.traffic.Approach;
import org.intergreen.traffic.Dynamics;
import org.intergreen.traffic.Traffic;
import org.intergreen.traffic.Vehicle;

/** Seeded inputs for a planner. */
final class RandomStates {
    private RandomStates() {}

    /** The lamps at a random moment of a random legal run, which may be in the middle of any change. */
    static SignalState signals(Timings timings, SplittableRandom random) {
        Site site = timings.site;
        Sequencer sequencer = timings.newSequencer();
        sequencer.begin(new SignalState(
                0, Collections.nCopies(timings.groups, new SignalState.Lamp(Colour.RED, 1000, 1000)), Set.of()));
        int nowS = 20 + random.nextInt(40);
        for (int atS = 0; atS < nowS + 5; atS += 1 + random.nextInt(15)) {
            sequencer.start(Groups.of(random.nextInt(timings.groups)), atS);
        }
        Plan past = sequencer.schedule.toPlan(nowS);
        List<SignalState.Lamp> lamps = new ArrayList<>();
        for (int group = 0; group < timings.groups; group++) {
            Colour colour = past.colour(group, site.group(group), nowS - 1);
            int ageS = 1;
            while (ageS < nowS && past.colour(group, site.group(group), nowS - 1 - ageS) == colour) {
                ageS++;
            }
            int sinceGreenS = 0;
            while (!past.isGreen(group, nowS - 1 - sinceGreenS)) {
                sinceGreenS++;
            }
            lamps.add(new SignalState.Lamp(colour, 10 * ageS, 10 * sinceGreenS));
        }
        Set<Integer> next = site.phases().stream()
                .filter(phase -> isCommitted(phase, timings, past, nowS))
                .map(Phase::number)
                .collect(Collectors.toSet());
        return new SignalState(0, lamps, next);
    }

    /** The phase starts as the clearance of another, which has already ended, runs out. */
    private static boolean isCommitted(Phase phase, Timings timings, Plan past, int nowS) {
        return past.greens().get(phase.groups().get(0)).stream()
                .filter(green -> green.startS() >= nowS)
                .anyMatch(green -> timings.site.phases().stream()
                        .filter(other -> !other.concurrentWith(phase))
                        .anyMatch(other -> past.greens().get(other.groups().get(0)).stream()
                                .anyMatch(ended -> ended.endS() < nowS
                                        && ended.endS() + timings.clearanceS(other) == green.startS())));
    }

    static Traffic traffic(Site site, int vehicles, SplittableRandom random) {
        List<Approach> approaches = new ArrayList<>();
        int lanes = site.lanes().size();
        for (int index = 0; index < lanes; index++) {
            Lane lane = site.lanes().get(index);
            int count = (vehicles + index) / lanes;
            int queued = random.nextInt(count + 1);
            List<Vehicle> onLane = new ArrayList<>();
            double distanceM = 0;
            for (int n = 0; n < count; n++) {
                distanceM += n < queued ? 7 : 20 + random.nextInt(30);
                double speedMps = n < queued ? 0 : lane.speedLimitMps();
                onLane.add(new Vehicle(
                        distanceM,
                        speedMps,
                        lane.speedLimitMps(),
                        Vehicle.typicalOf(lane),
                        Dynamics.of(Vehicle.typicalOf(lane)),
                        1,
                        Vehicle.UNKNOWN));
            }
            List<Approach.Inflow> inflow = List.of(new Approach.Inflow(random.nextDouble(0.15), 15));
            approaches.add(new Approach(index, onLane, inflow, List.of(1.0), 1.9, 0.5, lane.speedLimitMps()));
        }
        return new Traffic(approaches, Collections.nCopies(site.groupCount(), 0));
    }
}
