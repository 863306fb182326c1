package org.intergreen.monitor;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.intergreen.monitor.Violation.Rule;
import org.intergreen.site.Colour;

/**
 * Whether lamps can go on legally. A running yellow or red-amber must end on time, and nothing else has to change. No
 * other change can make those endings legal, so it is enough to try them alone. Once they are over, all greens can
 * always end together.
 */
final class Continuation {
    private Continuation() {}

    /** The lamps with only the changes that cannot wait. */
    static List<Colour> forcedFrame(LampRules shown, long timeDs) {
        List<Colour> frame = new ArrayList<>(shown.lamps());
        for (int g = 0; g < frame.size(); g++) {
            if (shown.isDue(g, Moment.exactly(timeDs))) {
                frame.set(g, shown.following(g));
            }
        }
        return frame;
    }

    /** Whether a frame is legal now and leaves a legal way on. */
    static boolean allows(LampRules shown, long timeDs, List<Colour> frame) {
        Moment at = Moment.exactly(timeDs);
        return shown.check(at, frame).isEmpty()
                && deadEnds(shown.after(at, frame)).isEmpty();
    }

    /** The first rules that would be broken whatever came next. */
    static List<Violation> deadEnds(LampRules shown) {
        long[] endingsDs = IntStream.range(0, shown.lamps().size())
                .filter(g -> LampRules.isTimed(shown.lamps().get(g)))
                .mapToLong(shown::dueDs)
                .sorted()
                .distinct()
                .toArray();
        LampRules rules = shown;
        for (long timeDs : endingsDs) {
            List<Colour> frame = forcedFrame(rules, timeDs);
            List<Violation> found = rules.check(Moment.exactly(timeDs), frame);
            if (!found.isEmpty()) {
                return found.stream().map(Continuation::asDeadEnd).toList();
            }
            rules = rules.after(Moment.exactly(timeDs), frame);
        }
        return List.of();
    }

    private static Violation asDeadEnd(Violation coming) {
        String detail = "once the running red-amber ends, " + coming.detail();
        return new Violation(Rule.DEAD_END, coming.timeMs(), coming.groups(), detail);
    }
}
