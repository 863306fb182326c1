package org.intergreen.monitor;

import java.util.ArrayList;
import java.util.List;
import org.intergreen.site.BadInputException;
import org.intergreen.site.Colour;
import org.intergreen.site.SignalGroup;
import org.intergreen.site.Site;

/**
 * The monitor's verdict on a recorded log. Call {@link #record} at each change and {@link #finish} once. Nothing is
 * assumed about what showed before the first entry. Not for use by two threads.
 *
 * <p>A duration is wrong only if it is off by a whole step of the log or more. So at 1 s steps a 3.5 s yellow may read
 * 3 s or 4 s, a 4 s yellow must read 4 s, and a colour that may last less than a step may be missing.
 */
public final class LampAudit {

    /** How the log shows a pedestrian group's flashing clearance. */
    public enum Clearance {
        /** As yellow. */
        RECORDED,
        /** As red, like SUMO. It is taken to follow each walk for its set time. */
        INFERRED
    }

    private final Site site;
    private final long resolutionMs;
    private final Clearance clearance;
    private final Observer observer;
    private final List<Violation> violations = new ArrayList<>();
    private List<Colour> lamps = List.of();
    private long lastMs = Long.MIN_VALUE;

    public LampAudit(Site site, long resolutionMs, Clearance clearance) {
        if (resolutionMs < 1) {
            throw new IllegalArgumentException("a log's resolution must be positive, not " + resolutionMs + " ms");
        }
        this.site = site;
        this.resolutionMs = resolutionMs;
        this.clearance = clearance;
        this.observer = new Observer(site, clearance == Clearance.INFERRED);
    }

    /** Takes every group's colour from {@code timeMs} on. An entry that changes nothing does no harm. */
    public void record(long timeMs, List<Colour> colours) {
        Moment at = advanceTo(timeMs);
        List<Violation> incomplete = LampRules.checkOneColourEach(site, timeMs, colours);
        violations.addAll(incomplete);
        if (incomplete.isEmpty()) {
            lamps = asJudged(colours);
            violations.addAll(observer.see(at, lamps));
        }
    }

    /**
     * The outputs come on now, after flash or dark. A legal start is all red, with every intergreen running from now.
     * Follow it with a {@link #record} of what shows.
     */
    public void restart(long timeMs) {
        observer.restart(advanceTo(timeMs));
        lamps = List.of();
    }

    /** The violations found since the last call, which {@link #finish} then leaves out. */
    public List<Violation> take() {
        List<Violation> taken = List.copyOf(violations);
        violations.clear();
        return taken;
    }

    /** Ends the log. A colour that the end cuts off may be too long, but is never too short. */
    public Verdict finish(long endMs) {
        Moment at = advanceTo(endMs);
        if (!lamps.isEmpty()) {
            violations.addAll(observer.see(at, lamps));
        }
        return new Verdict(violations);
    }

    private Moment advanceTo(long timeMs) {
        if (timeMs < lastMs) {
            throw new BadInputException("the log of " + site.name() + " goes back in time, from "
                    + Violation.seconds(lastMs) + " to " + Violation.seconds(timeMs));
        }
        lastMs = timeMs;
        return new Moment(timeMs - resolutionMs + 1, timeMs, timeMs);
    }

    /** Where the clearance is inferred, the log's own idea of it is set aside. */
    private List<Colour> asJudged(List<Colour> colours) {
        List<Colour> judged = new ArrayList<>(colours);
        for (int g = 0; g < judged.size(); g++) {
            if (clearance == Clearance.INFERRED
                    && site.group(g).kind() == SignalGroup.Kind.PEDESTRIAN
                    && judged.get(g) == Colour.YELLOW) {
                judged.set(g, Colour.RED);
            }
        }
        return judged;
    }
}
