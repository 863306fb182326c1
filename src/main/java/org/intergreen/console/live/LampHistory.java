package org.intergreen.console.live;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.intergreen.console.live.LiveView.Span;
import org.intergreen.site.Colour;

/** The colours that each group showed in the last minute. */
final class LampHistory {
    private static final double HISTORY_S = 60;

    /** Over a longer silence nobody knows what showed, so the history has a gap. */
    private static final double LONGEST_BRIDGED_S = 1;

    private final List<Deque<Span>> groups = new ArrayList<>();

    LampHistory(int groupCount) {
        for (int group = 0; group < groupCount; group++) {
            groups.add(new ArrayDeque<>());
        }
    }

    void add(double timeS, List<Colour> colours) {
        for (int group = 0; group < groups.size(); group++) {
            Deque<Span> spans = groups.get(group);
            Span last = spans.peekLast();
            boolean bridged = last != null && timeS - last.toS() <= LONGEST_BRIDGED_S;
            if (last != null && bridged) {
                spans.removeLast();
                spans.addLast(new Span(last.colour(), last.fromS(), timeS));
            }
            if (last == null || !bridged || last.colour() != colours.get(group)) {
                spans.addLast(new Span(colours.get(group), timeS, timeS));
            }
            spans.removeIf(span -> span.toS() < timeS - HISTORY_S);
        }
    }

    List<List<Span>> spans() {
        return groups.stream().map(List::copyOf).toList();
    }
}
