package org.intergreen.site;

import org.jspecify.annotations.Nullable;

/**
 * Where a running gateway finds the junction. Paths are absolute.
 *
 * @param cabinet the real cabinet
 * @param tracks the {@code HOST:PORT} on which the real sensors' tracks arrive; empty to use the loops alone
 * @param hilCabinet an emulator that runs elsewhere
 * @param hilTracks where that emulator's tracks arrive; empty to use its loops alone
 * @param hilScenario a SUMO scenario for an emulator that the gateway starts itself; empty if there is none
 */
public record Installation(
        @Nullable Connection cabinet,
        String tracks,
        @Nullable Connection hilCabinet,
        String hilTracks,
        String hilScenario) {
    public static final Installation NONE = new Installation(null, "", null, "", "");
}
