package org.intergreen.history;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.intergreen.planner.Control;
import org.intergreen.site.EventCode;

/**
 * What one transaction writes: a minute, or a part of one.
 *
 * @param startS the minute's start, in seconds of UTC
 * @param untilMs the last moment that it covers
 */
record Batch(
        long startS, long untilMs, Control control, Tally tally, List<EventChunk> events, List<AlarmRecord> alarms) {

    /** This batch, with the one before it lost. The log shows the gap, and alarms keep their last state. */
    Batch afterLosing(Batch lost, int mostAlarms) {
        List<EventChunk> marked = new ArrayList<>();
        long atMs = events.isEmpty() ? untilMs : events.get(0).firstMs();
        EventChunk.Packer mark = new EventChunk.Packer();
        mark.add(atMs - Math.floorMod(atMs, EventChunk.MS_PER_DS), EventCode.POWER_RESTORED, 0);
        marked.addAll(mark.take());
        marked.addAll(events);
        Map<AlarmRecord.Id, AlarmRecord> both = new LinkedHashMap<>();
        Stream.concat(lost.alarms.stream(), alarms.stream()).forEach(alarm -> both.put(alarm.id(), alarm));
        List<AlarmRecord> kept = both.values().stream().limit(mostAlarms).toList();
        return new Batch(startS, untilMs, control, tally, marked, kept);
    }
}
