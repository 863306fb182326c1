package org.intergreen.wire;

import java.util.List;

/**
 * One datagram of the track feed: a sensor's frame, or a share of its objects.
 *
 * @param timeMs when the frame was measured, on the sensor's own clock
 * @param part counts from 1 to {@code parts}
 */
public record TrackPart(String source, long timeMs, int part, int parts, List<Track> objects) {
    public TrackPart {
        objects = List.copyOf(objects);
    }
}
