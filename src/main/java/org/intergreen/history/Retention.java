package org.intergreen.history;

/**
 * How much one file keeps. It is counted in recorded rows and not by the calendar, so that a wrong clock erases nothing.
 *
 * @param chunks of the event log, about one a minute
 */
record Retention(int minutes, int quarters, int chunks, int alarms, long bytes) {
    static final Retention DEFAULT = new Retention(14 * 1440, 400 * 96, 60 * 1440, 10_000, 256L << 20);
}
