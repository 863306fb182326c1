package org.intergreen.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.intergreen.cabinet.PhaseCabinet;
import org.intergreen.cabinet.link.Cabinets;
import org.intergreen.emulator.EmulatedCabinet;
import org.intergreen.monitor.Monitor;
import org.intergreen.planner.Control;
import org.intergreen.site.Colour;
import org.intergreen.site.Connection;
import org.intergreen.site.Site;

/** Phase control of an emulated ring-and-barrier controller, by SNMP over loopback UDP. An exchange takes no time. */
final class NtcipRig implements Rig {
    /** Simulated time stands still meanwhile, and a busy computer must not change the result. */
    private static final Duration TIMEOUT = Duration.ofSeconds(30);

    private final EmulatedCabinet cabinet;
    private final Monitor monitor;
    private long nowMs;

    NtcipRig(Site site, Connection connection) throws IOException {
        cabinet = EmulatedCabinet.lockstep(site, connection.withAddress("127.0.0.1:0"), (Path) null);
        try {
            Cabinets.Options options =
                    Cabinets.Options.REAL_TIME.withClock(() -> nowMs).withTimeout(TIMEOUT);
            monitor = Monitor.ofPhases(site, (PhaseCabinet) Cabinets.open(site, cabinet.connection(), options));
        } catch (RuntimeException e) {
            cabinet.close();
            throw e;
        }
    }

    @Override
    public Control control() {
        return Control.PHASES;
    }

    @Override
    public Monitor monitor() {
        return monitor;
    }

    @Override
    public List<Colour> tick(long nowDs, List<Boolean> detectors, Planning planning) {
        nowMs = nowDs * MS_PER_DS;
        cabinet.tick(nowDs, detectors);
        planning.tickAtOnce(nowDs, monitor);
        return cabinet.lamps();
    }

    @Override
    public void close() {
        try (cabinet) {
            monitor.close();
        }
    }
}
