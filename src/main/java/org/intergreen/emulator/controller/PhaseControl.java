package org.intergreen.emulator.controller;

/** What a remote system can apply to a phase. All stay until replaced or until backup mode, except force-off. */
public enum PhaseControl {
    /** The phase is not chosen as next. A running green, a stored call and a commitment already made all stand. */
    OMIT,
    PEDESTRIAN_OMIT,
    /** A running green does not end, even if it is forced off. Its timers run on. */
    HOLD,
    /** The green ends as soon as it may. Clears itself when it does. */
    FORCE_OFF,
    /** Demand for as long as it is applied. It neither locks nor extends a green. */
    CALL,
    PEDESTRIAN_CALL
}
