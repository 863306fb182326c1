package org.intergreen.monitor;

/**
 * How long the outputs stay off before a start-up. The spell doubles each time they drop soon after one, so that a bad
 * link cannot make the junction flap in and out of its failure mode.
 */
final class OffSpell {
    private static final int FIRST_MS = 5_000;
    private static final int LONGEST_MS = 80_000;
    private static final int FORGIVEN_AFTER_MS = 60_000;

    private static final long NOT_BEGUN = Long.MAX_VALUE;

    private int lengthMs = FIRST_MS;
    private long beganMs = NOT_BEGUN;
    private long forgivenMs;

    void dropped(long nowMs) {
        lengthMs = nowMs < forgivenMs ? Math.min(2 * lengthMs, LONGEST_MS) : FIRST_MS;
    }

    void confirmedOff(long nowMs) {
        beganMs = Math.min(beganMs, nowMs);
    }

    void interrupt() {
        beganMs = NOT_BEGUN;
    }

    /** An operator has seen to the fault. */
    void forgive() {
        lengthMs = FIRST_MS;
    }

    /** Ends the spell if it has had its time. */
    boolean end(long nowMs) {
        if (nowMs - beganMs < lengthMs) {
            return false;
        }
        interrupt();
        forgivenMs = nowMs + FORGIVEN_AFTER_MS;
        return true;
    }
}
