package org.intergreen.gateway.feed;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.intergreen.gateway.feed.FeedState.Drop;

/** The tally of what the feed has thrown away. */
final class Drops {
    private static final int RECENT_MS = 10_000;

    private final Map<Drop, Long> counts = new EnumMap<>(Drop.class);
    private String last = "";
    private long lastMs;

    void add(long nowMs, Drop drop, String cause) {
        counts.merge(drop, 1L, Long::sum);
        last = cause;
        lastMs = nowMs;
    }

    FeedState state(long nowMs, long frames, List<String> quiet) {
        return new FeedState(frames, counts, last, !last.isEmpty() && nowMs - lastMs <= RECENT_MS, quiet);
    }
}
