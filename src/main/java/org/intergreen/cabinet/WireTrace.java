package org.intergreen.cabinet;

/** Hears what passes between a driver and its cabinet, a line to each message. No line holds a secret. */
@FunctionalInterface
public interface WireTrace {
    WireTrace NONE = (event, text) -> {};

    enum Event {
        SENT,
        RECEIVED,
        /** Something arrived that answers no open request, or is damaged. */
        DISCARDED,
        /** No answer came in time, or the line failed. */
        LOST
    }

    /** Called on the thread that uses the driver, which waits for it. */
    void record(Event event, String text);
}
