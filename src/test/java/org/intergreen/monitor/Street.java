package org.intergreen.monitor;

import static org.intergreen.site.Colour.GREEN;
import static org.intergreen.site.Colour.RED;
import static org.intergreen.site.Colour.RED_AMBER;
import static org.intergreen.site.Colour.YELLOW;

import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.intergreen.site.Colour;
import org.intergreen.site.SignalGroup;
import org.intergreen.site.Site;

/** The lamps as road users see them, to the millisecond. It fails the test at the first illegal change. */
public final class Street {
    /** The failure mode, which may follow anything. */
    static final List<Colour> OFF = List.of();

    /** How many yellows ran how many milliseconds over their time. */
    final NavigableMap<Long, Long> yellowExcessMs = new TreeMap<>();

    final long[] greens;
    public int starts;
    long offSinceMs;
    long onSinceMs;
    long allRedSinceMs;
    List<Colour> lastLit = OFF;

    private final Site site;
    private final Oracle order;
    private final long[] sinceMs;
    private final long[] greenEndMs;
    private List<Colour> lamps = OFF;

    Street(Site site) {
        this.site = site;
        order = new Oracle(site, true);
        sinceMs = new long[site.groupCount()];
        greenEndMs = new long[site.groupCount()];
        greens = new long[site.groupCount()];
    }

    int groupCount() {
        return site.groupCount();
    }

    boolean isOn() {
        return !lamps.isEmpty();
    }

    public List<Colour> lamps() {
        return lamps;
    }

    void show(long atMs, List<Colour> frame) {
        boolean allRed = frame.stream().allMatch(RED::equals);
        if (frame.isEmpty()) {
            offSinceMs = atMs;
            lastLit = lamps;
        } else if (!isOn()) {
            require(allRed && atMs - offSinceMs >= 5000, atMs, frame, "a start is all red, after 5 s off");
            Arrays.fill(sinceMs, atMs);
            Arrays.fill(greenEndMs, atMs);
            onSinceMs = atMs;
            starts++;
        } else {
            change(atMs, frame);
        }
        allRedSinceMs = allRed && !frame.isEmpty() ? atMs : allRedSinceMs;
        lamps = frame;
    }

    private void change(long atMs, List<Colour> frame) {
        for (int g = 0; g < frame.size(); g++) {
            if (frame.get(g) != lamps.get(g)) {
                end(g, atMs, frame);
            }
        }
        for (int g = 0; g < frame.size(); g++) {
            for (int other = 0; other < frame.size(); other++) {
                require(order.mayShowTogether(frame, g, other), atMs, frame, "no conflict and no trap");
                if (frame.get(g) == GREEN && lamps.get(g) != GREEN) {
                    long needMs = 100L * site.intergreens().ds(other, g);
                    require(atMs - greenEndMs[other] >= needMs, atMs, frame, "intergreen");
                }
            }
        }
    }

    private void end(int g, long atMs, List<Colour> frame) {
        SignalGroup group = site.group(g);
        Colour was = lamps.get(g);
        int needDs = was == GREEN ? group.minGreenDs() : was == YELLOW ? group.yellowDs() : 1;
        long overMs = atMs - sinceMs[g] - 100L * (was == RED_AMBER ? group.redAmberDs() : needDs);
        require(frame.get(g) == order.next(g, was), atMs, frame, "colour order");
        require(overMs >= 0, atMs, frame, "the whole time of " + was);
        if (was == YELLOW) {
            yellowExcessMs.merge(overMs, 1L, Long::sum);
        } else if (was == GREEN) {
            greenEndMs[g] = atMs;
            greens[g]++;
        }
        sinceMs[g] = atMs;
    }

    private void require(boolean holds, long atMs, List<Colour> frame, String rule) {
        if (!holds) {
            throw new AssertionError(site.name() + " went " + lamps + " to " + frame + " at " + atMs + " ms: " + rule);
        }
    }

    public long yellowsOverBy(long leastMs) {
        return yellowExcessMs.tailMap(leastMs).values().stream()
                .mapToLong(Long::longValue)
                .sum();
    }

    public long longestYellowExcessMs() {
        return yellowExcessMs.lastKey();
    }
}
