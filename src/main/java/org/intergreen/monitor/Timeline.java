package org.intergreen.monitor;

import java.util.List;
import org.intergreen.site.Colour;
import org.intergreen.site.Site;
import org.jspecify.annotations.Nullable;

/**
 * The lamps as they are meant to be, one frame for every tick, whether or not the tick ran on time. Requests continue
 * this line, so the jitter of the link never makes one illegal. {@link Pacing} takes it to the street.
 */
final class Timeline {
    private final Site site;
    private final List<Stage> stages;
    private LampRules rules;
    private long nextDs;
    private @Nullable Fallback fallback;

    /** All red from {@code startDs}, when every intergreen begins. */
    Timeline(Site site, List<Stage> stages, long startDs) {
        this.site = site;
        this.stages = stages;
        this.rules = LampRules.atStartUp(site, startDs);
        this.nextDs = startDs;
    }

    Timeline copy() {
        Timeline copy = new Timeline(site, stages, nextDs);
        copy.rules = rules;
        copy.fallback = fallback == null ? null : fallback.copy();
        return copy;
    }

    /** The first tick that has no frame yet. */
    long nextDs() {
        return nextDs;
    }

    LampRules rules() {
        return rules;
    }

    List<Colour> lamps() {
        return rules.lamps();
    }

    boolean allows(List<Colour> frame) {
        return Continuation.allows(rules, nextDs, frame);
    }

    void follow(List<Colour> frame) {
        fallback = null;
        append(frame);
    }

    void fallBack() {
        if (fallback == null) {
            fallback = new Fallback(site, stages, rules, nextDs);
        }
        append(fallback.frame(rules, nextDs));
    }

    /** Makes only the changes that cannot wait. */
    void hold() {
        append(Continuation.forcedFrame(rules, nextDs));
    }

    /** Ends each green as soon as it may end, and starts none. */
    void windDown() {
        append(Fallback.stopping(site, rules, nextDs));
    }

    private void append(List<Colour> frame) {
        rules = rules.after(Moment.exactly(nextDs++), frame);
    }
}
