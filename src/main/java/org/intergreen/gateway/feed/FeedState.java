package org.intergreen.gateway.feed;

import java.util.List;
import java.util.Map;

/**
 * The track feed at one moment, for display.
 *
 * @param frames how many were accepted, from all sources
 * @param drops how often each cause has struck; one that never has is absent
 * @param lastDrop empty if nothing has been dropped
 * @param dropping whether the last drop was recent
 * @param quiet the sources whose silence holds back all tracks
 */
public record FeedState(long frames, Map<Drop, Long> drops, String lastDrop, boolean dropping, List<String> quiet) {
    public enum Drop {
        MALFORMED,
        OVER_LIMIT,
        INCOMPLETE,
        REPLAYED,
        OUT_OF_ORDER,
        LATE,
        /** Only the objects on such lanes are lost, not their frame. */
        UNKNOWN_LANE
    }

    public FeedState {
        drops = Map.copyOf(drops);
        quiet = List.copyOf(quiet);
    }
}
