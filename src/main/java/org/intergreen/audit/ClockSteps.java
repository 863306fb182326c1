package org.intergreen.audit;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Month;
import java.time.ZoneId;
import java.time.zone.ZoneOffsetTransition;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.intergreen.site.EventCode;
import org.jspecify.annotations.Nullable;

/**
 * Tells a clock that was set back from rows that are out of order. In a file that is otherwise in order, each step
 * back begins a new lap, and laps are judged one after the other. In any other file the rows of a time that came twice
 * cannot be told apart, so that time is not judged.
 */
final class ClockSteps {
    /** Controllers write the events of one moment in no strict order. */
    private static final long JITTER_MS = 2000;

    private static final long HOUR_MS = 3_600_000;
    /** The silence around a change of daylight saving makes the step look this much shorter, at most. */
    private static final long QUIET_MS = 900_000;

    private static final int MAX_ADJUSTMENTS = 100_000;
    private static final Set<Month> AUTUMN = EnumSet.of(Month.APRIL, Month.OCTOBER, Month.NOVEMBER);

    private final @Nullable ZoneId zone;
    private final boolean countLaps;
    private final Set<LocalDate> changeovers = new HashSet<>();
    /** From the start to the end of each time that an adjustment may have repeated. */
    private final NavigableMap<Long, Long> adjusted = new TreeMap<>();

    private int lap;
    private long latestMs = Long.MIN_VALUE;
    private boolean justAdjusted;
    private long adjustedAtMs = Long.MIN_VALUE;
    private boolean disordered;
    private long lateRows;

    ClockSteps(@Nullable ZoneId zone, boolean countLaps) {
        this.zone = zone;
        this.countLaps = countLaps;
    }

    /** Takes each row in the order of the file, and returns its lap. */
    int lapOf(long timeMs, int code, int parameter, boolean local) {
        boolean adjusts = code == EventCode.CLOCK_ADJUSTED;
        boolean stepped = false;
        if (timeMs < latestMs) {
            stepped = countLaps && (adjusts || justAdjusted || (local && endsDaylightSaving(timeMs)));
            lap += stepped ? 1 : 0;
            lateRows += stepped ? 0 : 1;
            disordered |= !stepped && latestMs - timeMs > JITTER_MS;
        }
        if (stepped) {
            adjusted.remove(adjustedAtMs);
        } else if (adjusts && parameter > 0 && adjusted.size() < MAX_ADJUSTMENTS) {
            adjustedAtMs = timeMs - parameter * 1000L;
            adjusted.merge(adjustedAtMs, timeMs + parameter * 1000L, Math::max);
        }
        justAdjusted = !stepped && (adjusts || (justAdjusted && timeMs == latestMs));
        adjustedAtMs = justAdjusted ? adjustedAtMs : Long.MIN_VALUE;
        latestMs = stepped ? timeMs : Math.max(latestMs, timeMs);
        return lap;
    }

    /** Whether laps were counted in a file that then proved to be in no order, so that they mean nothing. */
    boolean misled() {
        return disordered && lap > 0;
    }

    long lateRows() {
        return lateRows;
    }

    /** Why this time may hold the rows of two times, or empty if it does not. */
    String whyMixed(long timeMs, boolean local) {
        Map.Entry<Long, Long> near = adjusted.floorEntry(timeMs);
        if (near != null && timeMs <= near.getValue()) {
            return "the clock was adjusted";
        }
        boolean twice = local && zone != null && isRepeated(Stamps.local(timeMs)) && isUnsplit(timeMs);
        return twice ? "this hour came twice at the end of daylight saving, and its rows are mixed" : "";
    }

    /** Whether this may be such an hour, which only a time zone would settle. */
    boolean mayBeMixed(long timeMs) {
        return zone == null && isRepeated(Stamps.local(timeMs)) && isUnsplit(timeMs);
    }

    private boolean isUnsplit(long timeMs) {
        return !changeovers.contains(Stamps.local(timeMs).toLocalDate());
    }

    private boolean endsDaylightSaving(long timeMs) {
        long backMs = latestMs - timeMs;
        LocalDateTime time = Stamps.local(timeMs);
        return backMs > HOUR_MS - QUIET_MS
                && backMs <= HOUR_MS
                && isRepeated(time)
                && changeovers.add(time.toLocalDate());
    }

    /** Without a zone: the small hours of a Sunday on which Europe, North America or Australasia sets clocks back. */
    private boolean isRepeated(LocalDateTime time) {
        if (zone != null) {
            ZoneOffsetTransition change = zone.getRules().getTransition(time);
            return change != null && change.isOverlap();
        }
        return time.getHour() >= 1
                && time.getHour() <= 3
                && time.getDayOfWeek() == DayOfWeek.SUNDAY
                && AUTUMN.contains(time.getMonth())
                && (time.getMonth() == Month.OCTOBER ? time.getDayOfMonth() >= 25 : time.getDayOfMonth() <= 7);
    }
}
