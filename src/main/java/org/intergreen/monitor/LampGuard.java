package org.intergreen.monitor;

import static org.intergreen.monitor.Violation.MS_PER_DS;

import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.intergreen.cabinet.CabinetStatus;
import org.intergreen.cabinet.LampCabinet;
import org.intergreen.monitor.MonitorState.Mode;
import org.intergreen.monitor.Violation.Rule;
import org.intergreen.site.Colour;
import org.intergreen.site.FixedPlan;
import org.intergreen.site.Site;
import org.intergreen.site.Tenths;
import org.jspecify.annotations.Nullable;

/** Signal-group control: shows accepted frames, or the fixed-time plan when there are none. */
final class LampGuard implements Guard {
    static final int MAX_FRAMES = 600;

    private final Site site;
    private final LampCabinet cabinet;
    private final Link link;
    private final Trust trust;
    private final List<Stage> stages;
    private final NavigableMap<Long, List<Colour>> accepted = new TreeMap<>();
    private LampRules shown;
    private long drivenDs = -1;
    private long overruns;
    private boolean controlling;
    private boolean outranked;
    private String writeError = "";
    private @Nullable Fallback fallback;
    private @Nullable List<Colour> unconfirmed;

    LampGuard(Site site, LampCabinet cabinet, Link link, Trust trust, FixedPlan plan) {
        this.site = site;
        this.cabinet = cabinet;
        this.link = link;
        this.trust = trust;
        this.stages = Stage.ofVerified(site, plan);
        this.shown = LampRules.atStartUp(site);
    }

    @Override
    public List<Violation> judge(long nowDs, Request request) {
        if (!(request instanceof Request.Lamps lamps)) {
            return refusal(Rule.WRONG_KIND, nowDs, "this cabinet takes lamps, not phase commands");
        }
        int count = lamps.frames().size();
        if (count == 0 || count > MAX_FRAMES) {
            return refusal(Rule.MALFORMED, nowDs, "it has " + count + " frames; it must have 1 to " + MAX_FRAMES);
        }
        for (int i = 0; i < count; i++) {
            List<Violation> found = LampRules.checkOneColourEach(
                    site, (lamps.timeDs() + i) * MS_PER_DS, lamps.frames().get(i));
            if (!found.isEmpty()) {
                return found;
            }
        }
        long nextTickDs = Math.max(nowDs, drivenDs + 1);
        if (lamps.timeDs() + count <= nextTickDs) {
            return refusal(Rule.STALE, nowDs, "the time of its last frame has passed");
        }
        if (controlling && lamps.timeDs() > nextTickDs && !accepted.containsKey(lamps.timeDs() - 1)) {
            String start = Tenths.format(lamps.timeDs());
            return refusal(Rule.MALFORMED, nowDs, "it starts at " + start + " s, after the accepted frames run out");
        }
        return rehearse(nextTickDs, lamps);
    }

    /** Plays what would show from the next tick to the request's end. Frames whose time has passed never show. */
    private List<Violation> rehearse(long nextTickDs, Request.Lamps request) {
        LampRules rules = shown;
        Fallback meanwhile = fallback == null ? new Fallback(site, stages, shown, nextTickDs) : fallback.copy();
        for (long t = nextTickDs; t < request.timeDs() + request.frames().size(); t++) {
            List<Colour> frame =
                    t < request.timeDs() ? accepted.get(t) : request.frames().get((int) (t - request.timeDs()));
            if (frame == null) {
                frame = meanwhile.frame(rules, t);
            }
            List<Violation> found = rules.check(Moment.exactly(t), frame);
            if (!found.isEmpty()) {
                return found;
            }
            rules = rules.after(Moment.exactly(t), frame);
        }
        return Continuation.deadEnds(rules);
    }

    private static List<Violation> refusal(Rule rule, long nowDs, String detail) {
        return List.of(Violation.ofRequest(rule, nowDs, detail));
    }

    @Override
    public void follow(Request request) {
        long timeDs = request.timeDs();
        accepted.headMap(timeDs - Monitor.MAX_LEAD_DS).clear();
        accepted.tailMap(timeDs).clear();
        for (List<Colour> frame : ((Request.Lamps) request).frames()) {
            accepted.put(timeDs++, frame);
        }
    }

    @Override
    public void dropRequests() {
        accepted.clear();
        controlling = false;
    }

    @Override
    public void drive(long nowDs) {
        if (nowDs == drivenDs) {
            return;
        }
        drivenDs = nowDs;
        accepted.headMap(nowDs).clear();
        // A write that failed may have arrived or not. Only the same frame is a legal next one either way, and its
        // times count from when it is confirmed, so that nothing comes out short.
        List<Colour> frame = unconfirmed != null ? unconfirmed : choose(nowDs);
        if (link.confirms(() -> cabinet.show(frame))) {
            overruns += shown.overruns(Moment.exactly(nowDs), frame).size();
            shown = shown.after(Moment.exactly(nowDs), frame);
            unconfirmed = null;
        } else {
            unconfirmed = frame;
            writeError = link.health().lastError();
        }
    }

    private List<Colour> choose(long nowDs) {
        List<Colour> frame = accepted.get(nowDs);
        // Judged again, since a late tick or a failed write may have moved the changes before it.
        if (frame != null && Continuation.allows(shown, nowDs, frame)) {
            controlling = true;
            fallback = null;
            return frame;
        }
        if (frame != null || controlling || (trust.trusted() && accepted.isEmpty())) {
            trust.withdraw(
                    nowDs, frame == null ? "the accepted frames ran out" : "a delay made the accepted frames illegal");
            dropRequests();
        }
        if (fallback == null) {
            fallback = new Fallback(site, stages, shown, nowDs);
        }
        List<Colour> proposed = fallback.frame(shown, nowDs);
        return shown.check(Moment.exactly(nowDs), proposed).isEmpty() ? proposed : leastHarm(nowDs);
    }

    /**
     * For when no frame is legal: a failed write has delayed a yellow, and a red-amber would now end in its trap. The
     * red-amber overruns instead. Nothing turns green and nothing is cut short.
     */
    private List<Colour> leastHarm(long nowDs) {
        List<Colour> frame = Continuation.forcedFrame(shown, nowDs);
        for (int g = 0; g < frame.size(); g++) {
            if (shown.lamps().get(g) == Colour.RED_AMBER) {
                frame.set(g, Colour.RED_AMBER);
            }
        }
        return frame;
    }

    @Override
    public void observe(long nowDs, @Nullable CabinetStatus status, boolean lampsFaulty) {
        if (status != null) {
            outranked = !status.available();
        }
    }

    @Override
    public Mode mode() {
        if (!hindrance().isEmpty()) {
            return Mode.UNCONFIRMED;
        }
        return trust.trusted() ? Mode.CONTROLLING : Mode.FALLBACK;
    }

    @Override
    public String hindrance() {
        if (unconfirmed != null) {
            return "the last write of the lamps failed: " + writeError;
        }
        return outranked ? "the cabinet is following something that outranks us" : "";
    }

    @Override
    public long overruns() {
        return overruns;
    }
}
