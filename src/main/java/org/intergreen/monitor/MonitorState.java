package org.intergreen.monitor;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The monitor at one moment, for the console and the summary.
 *
 * @param reason why requests are not being followed; empty while they are
 * @param refusals requests that were refused
 * @param observedViolations broken rules in the lamps that were read back
 * @param overruns yellows and red-ambers that the monitor ended a tenth or more late, after a late tick or a failed write
 * @param latest the last few violations, refused or observed, oldest first
 * @param latched the lamp fault that holds the junction in its failure mode until a reset, if any
 * @param warnings what the monitor cannot vouch for at present, each as a sentence
 */
public record MonitorState(
        Mode mode,
        String reason,
        long refusals,
        long observedViolations,
        long overruns,
        List<Violation> latest,
        Link link,
        @Nullable Violation latched,
        List<String> warnings) {

    public enum Mode {
        /** The cabinet follows the gateway's requests. */
        CONTROLLING,
        /**
         * The last lamps, command or release failed or were refused. An earlier write may stand until
         * the cabinet's watchdog or backup timer runs out.
         */
        UNCONFIRMED,
        /** The monitor runs the fixed-time plan. */
        FALLBACK,
        /** The controller runs by itself. */
        RELEASED,
        CLOSED,
        /** The outputs are off or all red, before a start; or a controller has not answered yet. */
        STARTING,
        /** A lamp fault is latched: the outputs are off, or the controller is released. */
        FAILED,
        /** The monitor only reads. */
        WATCHING,
        /** The monitor has given the junction up, and writes no more. */
        HANDED_BACK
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
        warnings = List.copyOf(warnings);
    }
}
