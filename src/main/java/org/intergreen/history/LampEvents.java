package org.intergreen.history;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.intergreen.cabinet.Lit;
import org.intergreen.planner.Control;
import org.intergreen.site.Colour;
import org.intergreen.site.EventCode;
import org.intergreen.site.Overlap;
import org.intergreen.site.Phase;
import org.intergreen.site.SignalGroup;
import org.intergreen.site.Site;

/** Turns changes of the lamps into events: by phase and overlap, or by channel under signal-group control. */
final class LampEvents {
    private static final long NOT_CLEARING = Long.MAX_VALUE;

    private enum Kind {
        CHANNEL,
        PHASE,
        OVERLAP,
        WALK
    }

    /** What the log tells of: one group's lamps under one number. */
    private static final class Head {
        final Kind kind;
        final int number;
        final int group;
        final int redClearDs;
        long clearedMs = NOT_CLEARING;

        Head(Kind kind, int number, int group, int redClearDs) {
            this.kind = kind;
            this.number = number;
            this.group = group;
            this.redClearDs = redClearDs;
        }
    }

    private final Site site;
    private final EventChunk.Sink log;
    private final List<Head> heads = new ArrayList<>();
    private List<Lit> last = List.of();

    LampEvents(Site site, Control control, EventChunk.Sink log) {
        this.site = site;
        this.log = log;
        if (control == Control.LAMPS) {
            for (int group = 0; group < site.groupCount(); group++) {
                Kind kind = site.group(group).kind() == SignalGroup.Kind.PEDESTRIAN ? Kind.WALK : Kind.CHANNEL;
                heads.add(new Head(kind, site.wiring().channel(group), group, 0));
            }
            return;
        }
        for (Phase phase : site.phases()) {
            heads.add(new Head(Kind.PHASE, phase.number(), phase.groups().get(0), phase.redClearDs()));
            phase.pedestrianGroup().ifPresent(walk -> heads.add(new Head(Kind.WALK, phase.number(), walk, 0)));
        }
        for (Overlap overlap : site.wiring().overlaps()) {
            int redClearDs = site.phases().stream()
                    .filter(phase -> overlap.phases().contains(phase.number()))
                    .mapToInt(Phase::redClearDs)
                    .min()
                    .orElse(0);
            heads.add(new Head(Kind.OVERLAP, overlap.number(), overlap.group(), redClearDs));
        }
    }

    /** The next lamps are taken as found: when they came on is not known. */
    void forget() {
        last = List.of();
        heads.forEach(head -> head.clearedMs = NOT_CLEARING);
    }

    boolean wouldChange(List<Lit> lit) {
        return !last.isEmpty() && !last.equals(lit);
    }

    /** Within one time, what ends is logged before what begins. */
    void show(long atMs, List<Lit> lit) {
        boolean changed = wouldChange(lit);
        if (changed) {
            heads.forEach(head -> logEnd(atMs, head, lit.get(head.group)));
        }
        for (Head head : heads) {
            if (head.clearedMs != NOT_CLEARING && (head.clearedMs <= atMs || (changed && isOvertaken(head, lit)))) {
                head.clearedMs = NOT_CLEARING;
                if (head.kind == Kind.PHASE) {
                    log.add(atMs, EventCode.RED_CLEARANCE_ENDS, head.number);
                }
                log.add(atMs, head.kind == Kind.PHASE ? EventCode.PHASE_INACTIVE : EventCode.OVERLAP_OFF, head.number);
            }
        }
        if (changed) {
            heads.stream().filter(head -> turnsGreen(head.group, lit)).forEach(head -> logGreen(atMs, head));
        }
        last = lit;
    }

    private void logEnd(long atMs, Head head, Lit now) {
        Lit before = last.get(head.group);
        Colour was = shown(before);
        Colour is = shown(now);
        if (head.kind == Kind.CHANNEL || head.kind == Kind.PHASE) {
            if (was == Colour.GREEN && is != was) {
                log.add(atMs, EventCode.GREEN_ENDS, head.number);
            }
            if (was != is && (was == Colour.GREEN || is == Colour.YELLOW)) {
                log.add(atMs, EventCode.YELLOW, head.number);
            }
            if (was != is && was != Colour.RED && is != Colour.YELLOW) {
                log.add(atMs, EventCode.YELLOW_ENDS, head.number);
                log.add(atMs, EventCode.RED_CLEARANCE, head.number);
                startClearing(atMs, head);
            }
            return;
        }
        boolean walk = head.kind == Kind.WALK;
        if (now.equals(before)) {
            return;
        }
        if (now.equals(Lit.NONE)) {
            log.add(atMs, walk ? EventCode.PEDESTRIAN_DARK : EventCode.OVERLAP_DARK, head.number);
        } else if (is == Colour.YELLOW) {
            log.add(atMs, walk ? EventCode.FLASHING_DONT_WALK : EventCode.OVERLAP_YELLOW, head.number);
        } else if (is == Colour.RED && (was != is || before.equals(Lit.NONE))) {
            log.add(atMs, walk ? EventCode.DONT_WALK : EventCode.OVERLAP_RED_CLEARANCE, head.number);
            startClearing(atMs, head);
        }
    }

    /** The lamps do not show where a red clearance ends, so that is taken from the site. */
    private static void startClearing(long atMs, Head head) {
        if (head.kind == Kind.PHASE || head.kind == Kind.OVERLAP) {
            head.clearedMs = atMs + (long) head.redClearDs * EventChunk.MS_PER_DS;
        }
    }

    private boolean isOvertaken(Head head, List<Lit> lit) {
        return IntStream.range(0, site.groupCount())
                .anyMatch(other -> turnsGreen(other, lit)
                        && (other == head.group || site.intergreens().conflict(head.group, other)));
    }

    private void logGreen(long atMs, Head head) {
        if (head.kind == Kind.PHASE) {
            log.add(atMs, EventCode.PHASE_ON, head.number);
        }
        log.add(
                atMs,
                head.kind == Kind.WALK
                        ? EventCode.WALK
                        : head.kind == Kind.OVERLAP ? EventCode.OVERLAP_GREEN : EventCode.GREEN,
                head.number);
    }

    private boolean turnsGreen(int group, List<Lit> lit) {
        return lit.get(group).green() && !last.get(group).green();
    }

    /** Red-amber has no code. */
    private static Colour shown(Lit lit) {
        return lit.colour() == Colour.RED_AMBER ? Colour.RED : lit.colour();
    }
}
