package org.intergreen.monitord;

import java.util.Locale;

/** What is at the far end of the wire, and whether anything is written to it. */
public enum OperatingMode {
    /** Controls an emulator. The real cabinet is not opened. */
    HIL,
    /** Reads the real cabinet and writes nothing. */
    SHADOW,
    /** Controls the real cabinet. */
    CABINET;

    public boolean simulated() {
        return this == HIL;
    }

    /** As users type and read it. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
