package org.intergreen.bench;

import java.util.List;
import org.intergreen.monitor.Monitor;
import org.intergreen.planner.Control;
import org.intergreen.site.Colour;

/** An emulated cabinet, and a monitor wired to it. */
interface Rig extends AutoCloseable {
    Control control();

    Monitor monitor();

    /** Advances the cabinet to this tick. */
    void tick(long nowDs, List<Boolean> detectors);

    List<Colour> lamps();

    @Override
    void close();
}
