package org.intergreen.monitor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.intergreen.monitor.LampRules.Source;
import org.intergreen.site.BadInputException;
import org.intergreen.site.Colour;
import org.intergreen.site.FixedPlan;
import org.intergreen.site.SignalGroup;
import org.intergreen.site.Site;
import org.intergreen.site.Tenths;

/**
 * A stretch of the fixed-time plan in which no group is told to start or stop.
 *
 * @param going the groups that show red-amber or green
 */
record Stage(Set<Integer> going, int lengthDs) {
    private static final int MAX_CYCLE_DS = 36_000;

    /** The plan's stages, once it has passed the rules and is seen to serve every group within its maximum wait. */
    static List<Stage> ofVerified(Site site, FixedPlan plan) {
        List<List<Colour>> cycle = frames(site, plan);
        // The second time round, every change is judged with all that came before it.
        LampRules rules = LampRules.firstSeen(site, Source.OURS, Moment.exactly(0), cycle.get(0));
        for (int t = 0; t <= 2 * cycle.size(); t++) {
            List<Colour> frame = cycle.get(t % cycle.size());
            List<Violation> found = rules.check(Moment.exactly(t), frame);
            if (!found.isEmpty()) {
                throw unusable(site, found.get(0).message());
            }
            rules = rules.after(Moment.exactly(t), frame);
        }
        List<Stage> stages = new ArrayList<>();
        int start = 0;
        for (int t = 1; t <= cycle.size(); t++) {
            if (t == cycle.size() || !goingIn(cycle.get(t)).equals(goingIn(cycle.get(start)))) {
                stages.add(new Stage(goingIn(cycle.get(start)), t - start));
                start = t;
            }
        }
        return List.copyOf(stages);
    }

    static boolean isGoing(Colour colour) {
        return colour == Colour.GREEN || colour == Colour.RED_AMBER;
    }

    static Set<Integer> goingIn(List<Colour> frame) {
        return IntStream.range(0, frame.size())
                .filter(g -> isGoing(frame.get(g)))
                .boxed()
                .collect(Collectors.toUnmodifiableSet());
    }

    private static List<List<Colour>> frames(Site site, FixedPlan plan) {
        int cycleDs = plan.cycleDs();
        if (cycleDs < 1 || cycleDs > MAX_CYCLE_DS) {
            throw unusable(site, "Its cycle is " + Tenths.format(cycleDs) + " s; it must be from 0.1 s to an hour.");
        }
        boolean[][] green = new boolean[site.groupCount()][cycleDs];
        for (FixedPlan.Green span : plan.greens()) {
            if (span.group() < 0 || span.group() >= site.groupCount()) {
                throw unusable(site, "It has a green for group number " + span.group() + ", which the site lacks.");
            }
            for (long i = 0; i < Math.min(span.lengthDs(), cycleDs); i++) {
                green[span.group()][Math.floorMod(span.startDs() + i, cycleDs)] = true;
            }
        }
        Colour[][] frames = new Colour[cycleDs][site.groupCount()];
        for (int g = 0; g < site.groupCount(); g++) {
            Colour[] colours = colours(site, site.group(g), green[g]);
            for (int t = 0; t < cycleDs; t++) {
                frames[t][g] = colours[t];
            }
        }
        return Arrays.stream(frames).map(List::of).toList();
    }

    /** One group's colours round the cycle. A gap too short for its yellow and red-amber is left for the rules. */
    private static Colour[] colours(Site site, SignalGroup group, boolean[] green) {
        int cycleDs = green.length;
        int first = IntStream.range(0, cycleDs)
                .filter(t -> green[t])
                .findFirst()
                .orElseThrow(() -> unusable(site, "It never serves " + group.name() + "."));
        Colour[] colours = new Colour[cycleDs];
        int gapDs = 0;
        for (int t = first + 1; t <= first + cycleDs; t++) {
            if (!green[t % cycleDs]) {
                colours[t % cycleDs] = gapDs++ < group.yellowDs() ? Colour.YELLOW : Colour.RED;
                continue;
            }
            if (gapDs > group.maxWaitDs()) {
                throw unusable(
                        site,
                        group.name() + " waits " + Tenths.format(gapDs) + " s; its maximum wait is "
                                + Tenths.format(group.maxWaitDs()) + " s.");
            }
            colours[t % cycleDs] = Colour.GREEN;
            for (int back = 1; back <= Math.min(gapDs, group.redAmberDs()); back++) {
                colours[(t - back) % cycleDs] = Colour.RED_AMBER;
            }
            gapDs = 0;
        }
        return colours;
    }

    private static BadInputException unusable(Site site, String why) {
        return new BadInputException("the fixed-time plan of " + site.name() + " cannot be the fallback. " + why);
    }
}
