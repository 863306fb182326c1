package org.intergreen.audit;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import org.intergreen.site.Colour;
import org.intergreen.site.SignalGroup;
import org.intergreen.site.Site;

/**
 * Picks one colour where the letters allow several. A hidden group is taken to be red, except for the shortest
 * red-amber, green and yellow that lead to and from what it is seen to show. No colour is picked that the letters rule
 * out, so a fault that shows is kept, and none is made up. Frames are held back until no later letter can change them.
 */
final class HiddenColours {
    private static final long MS_PER_DS = 100;
    private static final List<Colour> CYCLE = List.of(Colour.values());

    private record Frame(Place at, List<Set<Colour>> possible, List<Colour> colours) {
        Frame from(long timeMs) {
            return new Frame(new Place(timeMs, at.line()), possible, new ArrayList<>(colours));
        }
    }

    private final Site site;
    private final long stepMs;
    private final BiConsumer<Place, List<Colour>> settled;
    private final List<Frame> frames = new ArrayList<>();
    private final long holdMs;

    HiddenColours(Site site, long stepMs, BiConsumer<Place, List<Colour>> settled) {
        this.site = site;
        this.stepMs = stepMs;
        this.settled = settled;
        int longestDs = site.groups().stream()
                .mapToInt(group -> group.redAmberDs() + group.minGreenDs() + group.yellowDs())
                .max()
                .orElse(0);
        holdMs = longestDs * MS_PER_DS + 3 * stepMs;
    }

    /** Times must rise. */
    void add(Place at, List<Set<Colour>> possible) {
        runOut(at.timeMs());
        List<Colour> colours = new ArrayList<>();
        for (int group = 0; group < possible.size(); group++) {
            Colour was = frames.isEmpty() ? Colour.RED : last().colours().get(group);
            Colour now = pick(group, was, possible.get(group), at.timeMs());
            if (now != was) {
                leadUpTo(group, now, at.timeMs());
            }
            colours.add(now);
        }
        frames.add(new Frame(at, possible, colours));
        while (frames.size() > 1 && frames.get(1).at().timeMs() < at.timeMs() - holdMs) {
            Frame oldest = frames.remove(0);
            settled.accept(oldest.at(), oldest.colours());
        }
    }

    /** Hands over all that is held, as at the end of the log. */
    void flush(long endMs) {
        runOut(endMs);
        frames.forEach(frame -> settled.accept(frame.at(), frame.colours()));
        frames.clear();
    }

    private Colour pick(int group, Colour was, Set<Colour> possible, long nowMs) {
        if (possible.size() == 1) {
            return possible.iterator().next();
        }
        Colour next = next(was);
        if (was != Colour.RED && possible.contains(next) && (!possible.contains(was) || dueMs(group) <= nowMs)) {
            return next;
        }
        return possible.contains(was) ? was : Colour.RED;
    }

    /** Ends the hidden yellows and red-ambers whose time ran out between two records. */
    private void runOut(long nowMs) {
        for (int group = 0; group < site.groupCount() && !frames.isEmpty(); group++) {
            Colour was = last().colours().get(group);
            Set<Colour> possible = last().possible().get(group);
            long dueMs = dueMs(group);
            if (dueMs < nowMs && possible.contains(next(was))) {
                int from = split(dueMs);
                for (int i = frames.size() - 1; i >= from && allows(i, group, next(was)); i--) {
                    frames.get(i).colours().set(group, next(was));
                }
            }
        }
    }

    /** When the group's present yellow or red-amber must end. */
    private long dueMs(int group) {
        Colour colour = last().colours().get(group);
        if (colour == Colour.RED || colour == Colour.GREEN) {
            return Long.MAX_VALUE;
        }
        int first = frames.size() - 1;
        while (first > 0 && frames.get(first - 1).colours().get(group) == colour) {
            first--;
        }
        // The least that the rules accept of a yellow, and the most of a red-amber, leave the least time off red.
        long roundUpMs = colour == Colour.RED_AMBER ? stepMs - 1 : 0;
        return frames.get(first).at().timeMs() + (lengthMs(group, colour) + roundUpMs) / stepMs * stepMs;
    }

    /** Fills in, backwards, the colours that must have come before one that begins at {@code atMs}. */
    private void leadUpTo(int group, Colour colour, long atMs) {
        long endMs = atMs;
        if (colour == Colour.RED) {
            return;
        }
        if (colour == Colour.YELLOW) {
            // A yellow began when its letter did, though a lender's yellow may have hidden that.
            endMs = extend(group, Colour.YELLOW, endMs, holdMs);
            endMs = extend(group, Colour.GREEN, endMs, lengthMs(group, Colour.GREEN));
        }
        if (colour != Colour.RED_AMBER) {
            extend(group, Colour.RED_AMBER, endMs, lengthMs(group, Colour.RED_AMBER));
        }
    }

    /** Makes a colour that ends at {@code endMs} last its time, as far as the letters allow, and returns its start. */
    private long extend(int group, Colour colour, long endMs, long lengthMs) {
        long wantedMs = endMs - lengthMs / stepMs * stepMs;
        long startMs = endMs;
        for (int i = frames.size() - 1; i >= 0; i--) {
            Frame frame = frames.get(i);
            if (frame.at().timeMs() >= endMs) {
                continue;
            }
            Colour was = frame.colours().get(group);
            if (was != colour) {
                if (startMs <= wantedMs || !allows(i, group, colour) || was.compareTo(colour) > 0) {
                    break;
                }
                if (frame.at().timeMs() < wantedMs) {
                    frames.get(split(wantedMs)).colours().set(group, colour);
                    return wantedMs;
                }
                frame.colours().set(group, colour);
            }
            startMs = frame.at().timeMs();
        }
        return startMs;
    }

    /** The index of the frame that begins at this time, which is made if there is none. */
    private int split(long timeMs) {
        int i = frames.size() - 1;
        while (i > 0 && frames.get(i).at().timeMs() > timeMs) {
            i--;
        }
        if (frames.get(i).at().timeMs() >= timeMs) {
            return i;
        }
        frames.add(i + 1, frames.get(i).from(timeMs));
        return i + 1;
    }

    private boolean allows(int frame, int group, Colour colour) {
        return frames.get(frame).possible().get(group).contains(colour);
    }

    private Frame last() {
        return frames.get(frames.size() - 1);
    }

    private static Colour next(Colour colour) {
        return CYCLE.get((CYCLE.indexOf(colour) + 1) % CYCLE.size());
    }

    private long lengthMs(int group, Colour colour) {
        SignalGroup times = site.group(group);
        return MS_PER_DS
                * switch (colour) {
                    case RED -> 0;
                    case RED_AMBER -> times.redAmberDs();
                    case GREEN -> times.minGreenDs();
                    case YELLOW -> times.yellowDs();
                };
    }
}
