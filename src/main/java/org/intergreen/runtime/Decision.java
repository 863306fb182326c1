package org.intergreen.runtime;

import java.time.Instant;
import java.util.List;
import org.intergreen.gateway.Cycle;
import org.intergreen.monitord.OperatingMode;
import org.intergreen.planner.Control;
import org.intergreen.wire.Track;

/**
 * One second's plan. In shadow it is what would have been asked.
 *
 * @param timeDs when the plan's first step starts, on the clock of the session's readings
 * @param tracks those that reached the gateway for this cycle
 */
public record Decision(
        OperatingMode mode, long session, long timeDs, Instant at, Control control, Cycle cycle, List<Track> tracks) {
    public Decision {
        tracks = List.copyOf(tracks);
    }
}
