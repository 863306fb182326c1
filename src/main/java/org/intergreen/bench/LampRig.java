package org.intergreen.bench;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.intergreen.cabinet.CabinetStatus;
import org.intergreen.cabinet.LampCabinet;
import org.intergreen.monitor.Monitor;
import org.intergreen.planner.Control;
import org.intergreen.planner.FixedPlans;
import org.intergreen.site.Colour;
import org.intergreen.site.Site;

/** Signal-group control with no wire: the cabinet is two lists in memory. */
final class LampRig implements Rig {
    private final Monitor monitor;
    private List<Colour> lamps;
    private List<Boolean> detectors = List.of();

    LampRig(Site site) {
        lamps = Collections.nCopies(site.groupCount(), Colour.RED);
        monitor = Monitor.ofLamps(site, new MemoryCabinet(), FixedPlans.of(site));
    }

    private final class MemoryCabinet implements LampCabinet {
        @Override
        public CabinetStatus read() {
            return new CabinetStatus(lamps, detectors, Set.of(), true);
        }

        @Override
        public void show(List<Colour> colours) {
            lamps = List.copyOf(colours);
        }

        @Override
        public void release() {
            lamps = Collections.nCopies(lamps.size(), Colour.RED);
        }

        @Override
        public void close() {}
    }

    @Override
    public Control control() {
        return Control.LAMPS;
    }

    @Override
    public Monitor monitor() {
        return monitor;
    }

    @Override
    public List<Colour> tick(long nowDs, List<Boolean> inputs, Planning planning) {
        detectors = inputs;
        planning.tickAtOnce(nowDs, monitor);
        return lamps;
    }

    @Override
    public void close() {
        monitor.close();
    }
}
