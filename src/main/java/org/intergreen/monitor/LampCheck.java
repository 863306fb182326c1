package org.intergreen.monitor;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import org.intergreen.cabinet.Lit;
import org.intergreen.site.Colour;
import org.intergreen.site.Site;
import org.jspecify.annotations.Nullable;

/** Compares the lamps read back with the frames that were written, allowing for relays and sensing to follow. */
final class LampCheck {
    /** How long a lamp may go on reading as it was before a confirmed write. */
    static final int SETTLE_MS = 300;

    /** The same, where the old state would make a conflict. */
    static final int CONFLICT_SETTLE_MS = 150;

    /** How long a lamp must stay wrong, over two readings or more. */
    static final int PERSIST_MS = 200;

    private static final long SOUND = Long.MAX_VALUE;

    private record Replaced(List<Colour> frame, long confirmedMs) {}

    private final Site site;
    private final Deque<Replaced> replaced = new ArrayDeque<>();
    private final long[] wrongSinceMs;
    private List<Colour> confirmed;
    private List<Colour> sent;

    LampCheck(Site site, List<Colour> first) {
        this.site = site;
        confirmed = first;
        sent = first;
        wrongSinceMs = new long[site.groupCount()];
        Arrays.fill(wrongSinceMs, SOUND);
    }

    void sending(List<Colour> frame) {
        sent = frame;
    }

    void confirmed(long nowMs) {
        replaced.removeIf(old -> old.confirmedMs() + SETTLE_MS <= nowMs);
        if (!sent.equals(confirmed)) {
            replaced.add(new Replaced(confirmed, nowMs));
            confirmed = sent;
        }
    }

    /** From when no conflict can be put down to a change still settling. */
    long settledMs() {
        return replaced.isEmpty() ? 0 : replaced.getLast().confirmedMs() + CONFLICT_SETTLE_MS;
    }

    /** Whether two conflicting groups both read as other than red, settling or not. */
    boolean suspectsConflict(List<Lit> lit) {
        return LampFaults.conflict(site, lit, 0, g -> false) != null;
    }

    /** A conflict that no change still settling explains. */
    @Nullable
    Violation conflict(List<Lit> lit, long askedMs, long answeredMs) {
        return LampFaults.conflict(site, lit, answeredMs, g -> explained(g, lit.get(g), askedMs - CONFLICT_SETTLE_MS));
    }

    /** The fault in a reading that was asked for at one time and had come by another, if it proves one. */
    @Nullable
    Violation fault(List<Lit> lit, long askedMs, long answeredMs) {
        Violation conflict = conflict(lit, askedMs, answeredMs);
        if (conflict != null) {
            return conflict;
        }
        for (int g = 0; g < lit.size(); g++) {
            if (explained(g, lit.get(g), askedMs - SETTLE_MS)) {
                wrongSinceMs[g] = SOUND;
            } else if (wrongSinceMs[g] == SOUND) {
                wrongSinceMs[g] = answeredMs;
            } else if (askedMs - wrongSinceMs[g] >= PERSIST_MS) {
                return LampFaults.against(site, g, lit.get(g), confirmed.get(g), answeredMs);
            }
        }
        return null;
    }

    /** Whether each of the three lamps is as some frame had it after a time. They need not switch together. */
    private boolean explained(int g, Lit lit, long afterMs) {
        return anyFrame(g, afterMs, was -> was.red() == lit.red())
                && anyFrame(g, afterMs, was -> was.yellow() == lit.yellow())
                && anyFrame(g, afterMs, was -> was.green() == lit.green());
    }

    private boolean anyFrame(int g, long afterMs, Predicate<Lit> fits) {
        return fits.test(Lit.of(confirmed.get(g)))
                || fits.test(Lit.of(sent.get(g)))
                || replaced.stream()
                        .anyMatch(old -> old.confirmedMs() > afterMs
                                && fits.test(Lit.of(old.frame().get(g))));
    }
}
