package org.intergreen.monitor;

import java.util.List;
import org.intergreen.cabinet.PhaseCommand;
import org.intergreen.site.Colour;

/** What the gateway asks of the cabinet, once a second. Times are on the monitor's clock. */
public sealed interface Request {
    long timeDs();

    /** Signal-group control: every group's colour for each tenth of a second from {@code timeDs} on. */
    record Lamps(long timeDs, List<List<Colour>> frames) implements Request {
        public Lamps {
            frames = frames.stream().map(List::copyOf).toList();
        }
    }

    /** Phase control: the command that stands until the next request. */
    record Phases(long timeDs, PhaseCommand command) implements Request {}
}
