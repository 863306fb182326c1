package org.intergreen.bench;

import java.util.List;
import org.intergreen.monitor.Monitor;
import org.intergreen.planner.Control;
import org.intergreen.site.Colour;

/** An emulated cabinet, and a monitor wired to it. */
interface Rig extends AutoCloseable {
    long MS_PER_DS = 100;

    Control control();

    Monitor monitor();

    /** Runs the cabinet, the monitor and the planning through one tick, and gives the lamps that the street sees. */
    List<Colour> tick(long nowDs, List<Boolean> detectors, Planning planning);

    @Override
    void close();
}
