package org.intergreen.gateway;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.intergreen.planner.Plan;
import org.intergreen.planner.SignalState;
import org.intergreen.site.Colour;
import org.intergreen.site.Site;
import org.intergreen.site.Tenths;

/**
 * What the monitor has shown and is about to show. In real time a plan is made before its first second begins, so it
 * must start from the lamps as they will be by then. One thread at a time may use it.
 */
public final class LampOutlook {
    /** Lamps are planned this long before their first frame. */
    public static final int LEAD_DS = 4;

    private final Site site;
    private final LampTimers timers;
    private long fromDs;
    private List<List<Colour>> frames = List.of();

    public LampOutlook(Site site) {
        this.site = site;
        timers = new LampTimers(site.groupCount(), 0);
    }

    /**
     * Takes the frame that the monitor showed at this tick, and those that follow unless it is asked otherwise. Ticks
     * since the last call showed what was foreseen then, and a colour may have begun on any of them.
     */
    public void observe(long nowDs, List<List<Colour>> outlook) {
        if (!outlook.isEmpty()) {
            play(timers, fromDs, frames(fromDs, nowDs));
            timers.observe(nowDs, outlook.get(0));
            fromDs = nowDs;
            frames = outlook;
        }
    }

    /** The frames that stand from one tick until before another; fewer if the outlook ends sooner. */
    public List<List<Colour>> frames(long startDs, long endDs) {
        int end = (int) Math.max(0, Math.min(frames.size(), endDs - fromDs));
        return frames.subList((int) Math.max(0, Math.min(end, startDs - fromDs)), end);
    }

    /** The lamps as they will stand when a tick begins. */
    SignalState at(long startDs) {
        return play(timers.copy(), fromDs, frames(fromDs, startDs)).at(startDs, Set.of());
    }

    /** The plan's first two seconds. The second is there for when the next request is late. */
    List<List<Colour>> render(SignalState signals, Plan plan) {
        long startDs = signals.timeDs();
        List<List<Colour>> first = LampFrames.of(site, signals, plan);
        List<List<Colour>> untilSecond = new ArrayList<>(frames(fromDs, startDs));
        untilSecond.addAll(first);
        long secondDs = startDs + Tenths.PER_SECOND;
        SignalState then =
                play(timers.copy(), secondDs - untilSecond.size(), untilSecond).at(secondDs, Set.of());

        List<List<Colour>> both = new ArrayList<>(first);
        both.addAll(LampFrames.of(site, then, aStepOn(plan)));
        return both;
    }

    private static LampTimers play(LampTimers timers, long startDs, List<List<Colour>> frames) {
        for (int i = 0; i < frames.size(); i++) {
            timers.observe(startDs + i, frames.get(i));
        }
        return timers;
    }

    private static Plan aStepOn(Plan plan) {
        return new Plan(
                plan.horizonS() - 1,
                plan.greens().stream()
                        .map(greens -> greens.stream()
                                .map(green -> new Plan.Green(green.startS() - 1, green.endS() - 1))
                                .toList())
                        .toList());
    }
}
