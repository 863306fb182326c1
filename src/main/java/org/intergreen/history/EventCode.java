package org.intergreen.history;

/** The Indiana/Purdue codes that are logged. */
final class EventCode {
    static final int PHASE_ON = 0;
    static final int GREEN = 1;
    static final int GREEN_ENDS = 7;
    static final int YELLOW = 8;
    static final int YELLOW_ENDS = 9;
    static final int RED_CLEARANCE = 10;
    static final int RED_CLEARANCE_ENDS = 11;
    static final int PHASE_INACTIVE = 12;
    static final int WALK = 21;
    static final int FLASHING_DONT_WALK = 22;
    static final int DONT_WALK = 23;
    static final int PEDESTRIAN_DARK = 24;
    static final int OVERLAP_GREEN = 61;
    static final int OVERLAP_YELLOW = 63;
    static final int OVERLAP_RED_CLEARANCE = 64;
    static final int OVERLAP_OFF = 65;
    static final int OVERLAP_DARK = 66;
    static final int DETECTOR_OFF = 81;
    static final int DETECTOR_ON = 82;
    static final int BUTTON_OFF = 89;
    static final int BUTTON_ON = 90;
    static final int PREEMPT_ON = 102;
    static final int PREEMPT_OFF = 104;
    static final int FLASH = 173;
    static final int CLOCK_ADJUSTED = 181;

    /** Power failed and restored, which is the nearest that the codes come to a gap in the record. */
    static final int SIGHT_LOST = 182;

    static final int SIGHT_RESTORED = 184;

    /** Parameters of {@link #FLASH}. */
    static final int FLASH_OTHER = 1;

    static final int FLASH_NONE = 2;
    static final int FLASH_START_UP = 7;

    private EventCode() {}
}
