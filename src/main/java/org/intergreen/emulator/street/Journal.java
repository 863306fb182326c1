package org.intergreen.emulator.street;

/** Takes note of what happens in a cabinet. It must never keep the caller waiting. */
public interface Journal {
    /** The time is on the cabinet's monotonic clock. */
    void add(long atMs, String kind, String subject, String value);

    /** False if the notes go nowhere, so that a costly one need not be made. */
    default boolean isKept() {
        return true;
    }
}
