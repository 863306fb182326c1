package org.intergreen.audit;

import java.util.List;
import java.util.function.Predicate;
import org.intergreen.monitor.LampAudit;
import org.intergreen.monitor.Violation;
import org.intergreen.site.Colour;
import org.intergreen.site.Site;
import org.jspecify.annotations.Nullable;

/** Puts each unbroken stretch of a log before the monitor's rules, and books what lies between the stretches. */
final class Judge {
    private final Site site;
    private final long stepMs;
    private final LampAudit.Clearance clearance;
    private final Ledger ledger;
    private final Predicate<Violation> excused;

    private @Nullable LampAudit audit;
    private List<Colour> lamps = List.of();
    private long judgedToMs;
    private @Nullable Place pausedAt;
    private String pausedFor = "";

    Judge(Site site, long stepMs, LampAudit.Clearance clearance, Ledger ledger, Predicate<Violation> excused) {
        this.site = site;
        this.stepMs = stepMs;
        this.clearance = clearance;
        this.ledger = ledger;
        this.excused = excused;
    }

    /** Takes the lamps from this time on. At the start of a stretch nothing is assumed about what showed before. */
    void show(Place at, List<Colour> colours) {
        LampAudit rules = audit == null ? begin(at) : audit;
        for (int group = 0; group < lamps.size(); group++) {
            if (lamps.get(group) != colours.get(group)) {
                ledger.changed(group);
            }
        }
        lamps = List.copyOf(colours);
        rules.record(at.timeMs(), lamps);
        book(rules.take(), at);
    }

    /** As {@link #show}, for the first lamps after flash or dark, which must begin a legal start. */
    void startUp(Place at, List<Colour> colours) {
        begin(at).restart(at.timeMs());
        show(at, colours);
    }

    /** Ends the stretch. The first reason given stands until the next stretch begins. */
    void pause(Place at, String reason) {
        if (audit != null) {
            show(at, lamps);
            audit = null;
            lamps = List.of();
        }
        if (pausedAt == null) {
            pausedAt = at;
            pausedFor = reason;
        }
    }

    void finish(Place at) {
        if (audit != null) {
            show(at, lamps);
        }
        endPause(at);
    }

    private LampAudit begin(Place at) {
        endPause(at);
        judgedToMs = at.timeMs();
        audit = new LampAudit(site, stepMs, clearance);
        return audit;
    }

    private void endPause(Place at) {
        if (pausedAt != null) {
            ledger.skip(pausedAt, at, pausedFor);
            pausedAt = null;
        }
    }

    private void book(List<Violation> found, Place at) {
        ledger.judged(at.timeMs() - judgedToMs);
        judgedToMs = at.timeMs();
        found.stream().filter(excused.negate()).forEach(violation -> ledger.add(violation, at.line()));
    }
}
