package org.intergreen.monitor;

import static org.intergreen.monitor.Violation.MS_PER_DS;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.intergreen.site.Colour;
import org.intergreen.site.Site;
import org.jspecify.annotations.Nullable;

/**
 * Takes the timeline's changes to the street in order, each held back until nothing can come out short. A write takes
 * effect somewhere between its start and its confirmation, so a colour is timed from the confirmation of the write that
 * began it to the start of the write that ends it. A yellow ends by that time alone: red is always safe, and so no
 * other group's delay stretches it.
 */
final class Pacing {
    static final long NEVER = Long.MAX_VALUE;

    private record Change(long timeMs, List<Colour> from, List<Colour> to) {
        /** Whether it moves the group on, other than from yellow. */
        boolean moves(int g) {
            return from.get(g) != to.get(g) && from.get(g) != Colour.YELLOW;
        }
    }

    private final Site site;
    private final Deque<Change> waiting = new ArrayDeque<>();
    private List<Colour> meant;
    private LampRules street;
    private @Nullable List<Colour> unconfirmed;

    Pacing(Site site, long startDs) {
        this.site = site;
        street = LampRules.atStartUp(site, startDs);
        meant = street.lamps();
    }

    /** Takes the timeline's frame for a tick that has come. */
    void add(long tickDs, List<Colour> frame) {
        Change change = new Change(tickDs * MS_PER_DS, meant, frame);
        meant = frame;
        for (int g = 0; g < frame.size(); g++) {
            if (change.moves(g)) {
                waiting.add(change);
                return;
            }
        }
    }

    /** How long the oldest change has been kept waiting. */
    long lagMs(long nowMs) {
        return waiting.isEmpty() ? 0 : nowMs - waiting.element().timeMs();
    }

    /** Whether the street is known to show all red, with nothing to come. */
    boolean restsInRed() {
        return waiting.isEmpty()
                && unconfirmed == null
                && street.lamps().stream().allMatch(Colour.RED::equals);
    }

    /** When the next change may be written. */
    long dueMs() {
        long dueMs = waiting.isEmpty() ? NEVER : readyMs(street, waiting.element());
        for (int g = 0; g < site.groupCount(); g++) {
            if (street.lamps().get(g) == Colour.YELLOW) {
                dueMs = Math.min(dueMs, street.dueMs(g));
            }
        }
        return dueMs;
    }

    /**
     * The frame for a write that starts now or later. A write that failed may have arrived or not, and only the same
     * frame is a legal next one either way, so it stays the same until it is {@link #confirmed}.
     */
    List<Colour> frame(long nowMs) {
        if (unconfirmed == null) {
            unconfirmed = advanced(nowMs);
        }
        return unconfirmed;
    }

    private List<Colour> advanced(long nowMs) {
        List<Colour> frame = new ArrayList<>(street.lamps());
        for (int g = 0; g < frame.size(); g++) {
            if (frame.get(g) == Colour.YELLOW && street.dueMs(g) <= nowMs) {
                frame.set(g, Colour.RED);
            }
        }
        while (!waiting.isEmpty() && readyMs(street.after(Moment.atMs(nowMs), frame), waiting.element()) <= nowMs) {
            Change change = waiting.remove();
            for (int g = 0; g < frame.size(); g++) {
                if (change.moves(g)) {
                    frame.set(g, change.to().get(g));
                }
            }
        }
        return List.copyOf(frame);
    }

    /** Returns how many yellows and red-ambers the write ended a tick or more late. */
    int confirmed(List<Colour> frame, long startedMs, long confirmedMs) {
        int overruns =
                street.overruns(Moment.atMs(startedMs - MS_PER_DS + 1), frame).size();
        street = street.after(Moment.atMs(confirmedMs), frame);
        unconfirmed = null;
        return overruns;
    }

    private long readyMs(LampRules shown, Change change) {
        long readyMs = change.timeMs();
        for (int g = 0; g < site.groupCount(); g++) {
            if (!change.moves(g)) {
                continue;
            }
            if (shown.lamps().get(g) != change.from().get(g)) {
                // It is still yellow, and red must show first.
                return NEVER;
            }
            readyMs = Math.max(readyMs, shown.dueMs(g));
            if (Stage.isGoing(change.to().get(g))) {
                readyMs = Math.max(readyMs, clearMs(shown, change, g));
            }
        }
        return readyMs;
    }

    /** When the others will have made way. A red-amber starts late rather than run long. */
    private long clearMs(LampRules shown, Change change, int g) {
        boolean green = change.to().get(g) == Colour.GREEN;
        long leadMs = green ? 0 : (long) site.group(g).redAmberDs() * MS_PER_DS;
        long clearMs = 0;
        for (int other = 0; other < site.groupCount(); other++) {
            boolean conflict = site.intergreens().conflict(other, g);
            boolean lateYellow =
                    shown.lamps().get(other) == Colour.YELLOW && change.to().get(other) != Colour.YELLOW;
            if (lateYellow && (conflict || site.group(other).yieldsTo().contains(g))) {
                clearMs = Math.max(clearMs, shown.dueMs(other));
            }
            if (conflict) {
                clearMs = Math.max(clearMs, shown.greenEndMs(other) + intergreenMs(other, g) - leadMs);
            }
        }
        return clearMs;
    }

    private long intergreenMs(int ending, int starting) {
        return (long) site.intergreens().ds(ending, starting) * MS_PER_DS;
    }
}
