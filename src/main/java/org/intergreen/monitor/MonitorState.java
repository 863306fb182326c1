package org.intergreen.monitor;

import java.util.List;

/**
 * The monitor at one moment, for the console and the summary.
 *
 * @param reason why requests are not being followed; empty while they are
 * @param refusals requests that were refused
 * @param observedViolations broken rules in the lamps that were read back
 * @param overruns yellows and red-ambers that the monitor ended late, after a late tick or a failed write
 * @param latest the last few violations, refused or observed, oldest first
 */
public record MonitorState(
        Mode mode,
        String reason,
        long refusals,
        long observedViolations,
        long overruns,
        List<Violation> latest,
        Link link) {

    public enum Mode {
        /** The cabinet follows the gateway's requests. */
        CONTROLLING,
        /**
         * The last lamps, command or release failed or were refused, or a lamp cabinet follows something else. An earlier
         * write may stand until the cabinet's watchdog or backup timer runs out.
         */
        UNCONFIRMED,
        /** The monitor runs the fixed-time plan. */
        FALLBACK,
        /** The controller runs by itself. */
        RELEASED,
        CLOSED
    }

    /**
     * The link to the cabinet.
     *
     * @param up whether the last read and the last write both worked
     * @param lastError empty if nothing has failed yet
     */
    public record Link(boolean up, long failedReads, long failedWrites, String lastError) {}

    public MonitorState {
        latest = List.copyOf(latest);
    }
}
