package org.intergreen.monitor;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rules seen broken so far, and the latch. */
final class Findings {
    private static final int KEPT = 10;

    private final Deque<Violation> latest = new ArrayDeque<>();
    private long refusals;
    private long observed;
    private @Nullable Violation latched;

    Findings(@Nullable Violation latched) {
        this.latched = latched;
    }

    void refused(List<Violation> violations) {
        refusals++;
        violations.forEach(this::remember);
    }

    void observed(Violation violation) {
        observed++;
        remember(violation);
    }

    /** The first fault stays, since later ones may only follow from it. */
    void latch(Violation fault) {
        if (latched == null) {
            latched = fault;
        }
    }

    void unlatch() {
        latched = null;
    }

    private void remember(Violation violation) {
        latest.addLast(violation);
        if (latest.size() > KEPT) {
            latest.removeFirst();
        }
    }

    @Nullable
    Violation latched() {
        return latched;
    }

    /** Empty unless a fault is latched. */
    String latchReason() {
        return latched == null ? "" : "a lamp fault is latched until it is reset. " + latched.message();
    }

    long refusals() {
        return refusals;
    }

    long observedCount() {
        return observed;
    }

    List<Violation> latest() {
        return List.copyOf(latest);
    }
}
