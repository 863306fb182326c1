package org.intergreen.audit;

import java.util.Comparator;

/**
 * One row of a high-resolution log, with the Indiana codes that an audit uses.
 *
 * @param lap how often the clock had been set back before it
 */
record Event(int lap, long timeMs, int code, int parameter, long line) {
    static final int GREEN = 1;
    static final int GREEN_ENDS = 7;
    static final int YELLOW = 8;
    static final int YELLOW_ENDS = 9;
    static final int RED_CLEARANCE = 10;
    static final int RED_CLEARANCE_ENDS = 11;
    static final int INACTIVE = 12;
    static final int WALK = 21;
    static final int FLASHING_DONT_WALK = 22;
    static final int DONT_WALK = 23;
    static final int PEDESTRIAN_DARK = 24;
    static final int FLASHING_ARROW = 32;
    static final int CALL = 43;
    static final int CALL_DROPPED = 44;
    static final int PEDESTRIAN_CALL = 45;
    static final int OVERLAP_GREEN = 61;
    static final int OVERLAP_TRAILING_GREEN = 62;
    static final int OVERLAP_YELLOW = 63;
    static final int OVERLAP_RED_CLEARANCE = 64;
    static final int OVERLAP_OFF = 65;
    static final int OVERLAP_DARK = 66;
    static final int DETECTOR_OFF = 81;
    static final int DETECTOR_ON = 82;
    static final int DETECTOR_RESTORED = 83;
    static final int LAST_DETECTOR_FAULT = 88;
    static final int BUTTON_ON = 90;
    static final int PREEMPT_INPUT_ON = 102;
    static final int PREEMPT_INPUT_OFF = 104;
    static final int PREEMPT_ENTRY = 105;
    static final int PREEMPT_TRACK_CLEARANCE = 106;
    static final int PREEMPT_DWELL = 107;
    static final int PREEMPT_EXIT = 111;
    static final int FLASH_STATUS = 173;
    static final int CLOCK_ADJUSTED = 181;
    static final int POWER_FAILED = 182;
    static final int POWER_RESTORED = 184;

    /** The value of {@link #FLASH_STATUS} that ends a flash. */
    static final int NOT_FLASH = 2;

    /** Rows with one stamp keep the order of the file. */
    static final Comparator<Event> ORDER =
            Comparator.comparingInt(Event::lap).thenComparingLong(Event::timeMs).thenComparingLong(Event::line);

    boolean isSimultaneous(Event other) {
        return lap == other.lap && timeMs == other.timeMs;
    }

    Place place() {
        return new Place(timeMs, line);
    }
}
