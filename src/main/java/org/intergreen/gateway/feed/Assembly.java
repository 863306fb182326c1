package org.intergreen.gateway.feed;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.intergreen.gateway.feed.FeedState.Drop;
import org.intergreen.wire.Track;
import org.intergreen.wire.TrackCodec;
import org.intergreen.wire.TrackPart;

/** Puts one sensor's frames together from their parts, which may come in any order. */
final class Assembly {
    private static final int MAX_OPEN = 4;
    private static final int PATIENCE_MS = 1000;

    private record Open(long sinceMs, int parts, Map<Integer, List<Track>> objects) {}

    private final String source;
    private final Drops drops;
    /** By stamp, in order of arrival. */
    private final Map<Long, Open> open = new LinkedHashMap<>();

    Assembly(String source, Drops drops) {
        this.source = source;
        this.drops = drops;
    }

    /** The frame's objects, if this part completes it. */
    Optional<List<Track>> add(long nowMs, TrackPart part) {
        expire(nowMs);
        Open frame = open.computeIfAbsent(part.timeMs(), unused -> new Open(nowMs, part.parts(), new TreeMap<>()));
        if (frame.parts() != part.parts()) {
            open.remove(part.timeMs());
            drops.add(nowMs, Drop.MALFORMED, source + ": the parts of a frame disagree on their number");
        } else if (frame.objects().putIfAbsent(part.part(), part.objects()) != null) {
            drops.add(nowMs, Drop.REPLAYED, source + ": part " + part.part() + " of a frame came twice");
        } else if (frame.objects().values().stream().mapToInt(List::size).sum() > TrackCodec.MAX_OBJECTS) {
            open.remove(part.timeMs());
            drops.add(nowMs, Drop.OVER_LIMIT, source + ": a frame has over " + TrackCodec.MAX_OBJECTS + " objects");
        } else if (frame.objects().size() == frame.parts()) {
            open.remove(part.timeMs());
            return Optional.of(
                    frame.objects().values().stream().flatMap(List::stream).toList());
        }
        return Optional.empty();
    }

    /** Gives up on frames that have waited too long, and on the oldest if too many wait. */
    void expire(long nowMs) {
        for (Iterator<Open> frames = open.values().iterator(); frames.hasNext(); ) {
            Open frame = frames.next();
            if (open.size() > MAX_OPEN || nowMs - frame.sinceMs() > PATIENCE_MS) {
                frames.remove();
                String share = frame.objects().size() + " of a frame's " + frame.parts();
                drops.add(nowMs, Drop.INCOMPLETE, source + ": only " + share + " parts came");
            }
        }
    }
}
