package org.intergreen.audit;

import java.util.Comparator;

/**
 * One row of a high-resolution log.
 *
 * @param lap how often the clock had been set back before it
 */
record Event(int lap, long timeMs, int code, int parameter, long line) {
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
