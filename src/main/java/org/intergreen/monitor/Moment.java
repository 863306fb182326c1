package org.intergreen.monitor;

/**
 * When a lamp changed. The monitor knows the time of its own changes, but a poll or a log only brackets one. A rule
 * counts as broken only if it is broken wherever in their brackets the changes fell.
 *
 * @param notedMs the time to quote in a finding
 */
record Moment(long earliestMs, long notedMs, long latestMs) {
    /** Far enough back for any minimum to have run, and near enough for subtraction not to overflow. */
    private static final long LONG_AGO_MS = Long.MIN_VALUE / 4;

    static final Moment LONG_AGO = new Moment(LONG_AGO_MS, LONG_AGO_MS, LONG_AGO_MS);

    static Moment exactly(long timeDs) {
        return atMs(timeDs * Violation.MS_PER_DS);
    }

    static Moment atMs(long ms) {
        return new Moment(ms, ms, ms);
    }

    /** This moment or any time before it. */
    Moment orEarlier() {
        return new Moment(LONG_AGO_MS, notedMs, latestMs);
    }

    long atMostMsAfter(Moment start) {
        return latestMs - start.earliestMs;
    }

    long atLeastMsAfter(Moment start) {
        return earliestMs - start.latestMs;
    }

    long widthMs() {
        return latestMs - earliestMs;
    }
}
