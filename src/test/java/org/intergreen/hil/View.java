package org.intergreen.hil;

import java.util.List;
import org.intergreen.monitor.MonitorState.Mode;
import org.intergreen.site.Colour;

/**
 * What the gateway knows at one moment.
 *
 * @param lamps as last read back; empty before the first reading
 * @param latched the latched fault; empty if there is none
 * @param findings the monitor's latest refusals and broken rules
 */
record View(
        Mode mode,
        String reason,
        String outranking,
        String objection,
        List<String> alarms,
        long failedCalls,
        List<Colour> lamps,
        String latched,
        List<String> findings) {
    static final View NOTHING = new View(Mode.STARTING, "", "", "", List.of(), 0, List.of(), "", List.of());

    boolean controlling() {
        return mode == Mode.CONTROLLING;
    }

    boolean shows(int group, Colour colour) {
        return !lamps.isEmpty() && lamps.get(group) == colour;
    }

    /** All but the lamps and counts, which change too often to be worth a line each. */
    String situation() {
        return mode + " " + reason + (alarms.isEmpty() ? "" : " " + alarms);
    }
}
