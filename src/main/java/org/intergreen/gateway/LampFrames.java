package org.intergreen.gateway;

import java.util.ArrayList;
import java.util.List;
import org.intergreen.planner.Plan;
import org.intergreen.planner.SignalState;
import org.intergreen.site.Colour;
import org.intergreen.site.SignalGroup;
import org.intergreen.site.Site;
import org.intergreen.site.Tenths;

/** Renders a plan's first step in tenths of a second, so that yellow and red-amber last exactly their time. */
final class LampFrames {
    private LampFrames() {}

    static List<List<Colour>> of(Site site, SignalState signals, Plan plan) {
        List<List<Colour>> frames = new ArrayList<>();
        for (int offsetDs = 0; offsetDs < Tenths.PER_SECOND; offsetDs++) {
            List<Colour> frame = new ArrayList<>();
            for (int group = 0; group < site.groupCount(); group++) {
                frame.add(colour(site.group(group), signals.lamps().get(group), plan, group, offsetDs));
            }
            frames.add(frame);
        }
        return frames;
    }

    private static Colour colour(SignalGroup times, SignalState.Lamp lamp, Plan plan, int group, int offsetDs) {
        int ageDs = lamp.ageDs() + offsetDs;
        return switch (lamp.colour()) {
            case GREEN -> plan.isGreen(group, 0) ? Colour.GREEN : yellowThenRed(times, offsetDs);
            case YELLOW -> yellowThenRed(times, ageDs);
            case RED_AMBER -> ageDs < times.redAmberDs() ? Colour.RED_AMBER : Colour.GREEN;
            case RED -> {
                long untilGreenDs =
                        (long) plan.nextGreenS(group).orElse(Integer.MAX_VALUE) * Tenths.PER_SECOND - offsetDs;
                if (untilGreenDs <= 0) {
                    yield Colour.GREEN;
                }
                yield untilGreenDs <= times.redAmberDs() ? Colour.RED_AMBER : Colour.RED;
            }
        };
    }

    private static Colour yellowThenRed(SignalGroup times, int sinceGreenDs) {
        return sinceGreenDs < times.yellowDs() ? Colour.YELLOW : Colour.RED;
    }
}
