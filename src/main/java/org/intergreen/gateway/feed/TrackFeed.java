package org.intergreen.gateway.feed;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.intergreen.gateway.feed.FeedState.Drop;
import org.intergreen.wire.MalformedDatagramException;
import org.intergreen.wire.Track;
import org.intergreen.wire.TrackCodec;
import org.intergreen.wire.TrackPart;

/** Datagrams in, one merged list of tracks out. It has no socket, clock or lock. */
final class TrackFeed {
    static final int MAX_SOURCES = 16;
    static final int MAX_DATAGRAMS_PER_S = 2000;

    private static final int MS_PER_S = 1000;

    private final Set<String> lanes;
    private final Drops drops = new Drops();
    private final Map<String, Source> sources = new TreeMap<>();
    private long frames;
    private long framesAtLastTake;
    private long second;
    private long datagramsThisSecond;

    TrackFeed(Set<String> lanes) {
        this.lanes = Set.copyOf(lanes);
    }

    void receive(long nowMs, byte[] datagram) {
        if (Math.floorDiv(nowMs, MS_PER_S) != second) {
            second = Math.floorDiv(nowMs, MS_PER_S);
            datagramsThisSecond = 0;
        }
        if (++datagramsThisSecond > MAX_DATAGRAMS_PER_S) {
            drops.add(nowMs, Drop.OVER_LIMIT, "over " + MAX_DATAGRAMS_PER_S + " datagrams in a second");
            return;
        }
        TrackPart part;
        try {
            part = TrackCodec.decode(datagram);
        } catch (MalformedDatagramException e) {
            drops.add(nowMs, Drop.MALFORMED, "a malformed datagram: " + e.getMessage());
            return;
        }
        if (sources.size() == MAX_SOURCES && !sources.containsKey(part.source())) {
            drops.add(nowMs, Drop.OVER_LIMIT, part.source() + ": there are already " + MAX_SOURCES + " sources");
        } else if (sources.computeIfAbsent(part.source(), name -> new Source(name, lanes, drops))
                .accept(nowMs, part)) {
            frames++;
        }
    }

    Optional<List<Track>> take(long nowMs) {
        boolean news = frames > framesAtLastTake;
        framesAtLastTake = frames;
        if (!news || !quiet(nowMs).isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(sources.values().stream()
                .flatMap(source -> source.tracks(nowMs).stream())
                .toList());
    }

    FeedState state(long nowMs) {
        sources.values().forEach(source -> source.expire(nowMs));
        return drops.state(nowMs, frames, quiet(nowMs));
    }

    private List<String> quiet(long nowMs) {
        return sources.entrySet().stream()
                .filter(source -> source.getValue().isQuiet(nowMs))
                .map(Map.Entry::getKey)
                .toList();
    }
}
