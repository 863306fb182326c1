package org.intergreen.traffic;

/** What a junction senses its traffic with. */
public enum Sensors {
    /** Objects from radar or cameras, with the loops and push buttons to fall back on. */
    TRACKS,
    /** Loops and push buttons alone. */
    LOOPS
}
