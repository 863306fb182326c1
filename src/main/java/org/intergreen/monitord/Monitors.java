package org.intergreen.monitord;

import java.util.function.Function;
import java.util.function.Supplier;
import org.intergreen.cabinet.Cabinet;
import org.intergreen.cabinet.CabinetException;
import org.intergreen.cabinet.CabinetStatus;
import org.intergreen.cabinet.LampCabinet;
import org.intergreen.cabinet.PhaseCabinet;
import org.intergreen.monitor.Monitor;
import org.intergreen.monitor.Roadside;
import org.intergreen.site.Connection;
import org.intergreen.site.FixedPlan;
import org.intergreen.site.Site;

/**
 * Makes the monitor for a mode.
 *
 * @param fallback asked for only under signal-group control; the monitor verifies it for itself
 * @param cabinets opens a link, and sends nothing on it
 */
public record Monitors(Site site, Supplier<FixedPlan> fallback, Function<Connection, Cabinet> cabinets) {

    /** Stands where there is no cabinet to talk to, and says why. */
    private record Absent(String why) implements Cabinet {
        @Override
        public CabinetStatus read() throws CabinetException {
            throw new CabinetException(why);
        }

        @Override
        public void close() {}
    }

    Monitor open(OperatingMode mode, int emulatorPort, Roadside roadside) {
        Cabinet cabinet = Links.of(site, mode, emulatorPort)
                .map(cabinets)
                .orElseGet(() -> new Absent(
                        mode.simulated()
                                ? "no emulator is running"
                                : "the site file names no cabinet: add cabinet.link, as probe writes it"));
        try {
            if (mode == OperatingMode.SHADOW || cabinet instanceof Absent) {
                return Monitor.watching(site, cabinet, roadside);
            }
            return Links.drivesLamps(site, mode)
                    ? Monitor.ofLamps(site, (LampCabinet) cabinet, fallback.get(), roadside)
                    : Monitor.ofPhases(site, (PhaseCabinet) cabinet, roadside);
        } catch (RuntimeException e) {
            cabinet.close();
            throw e;
        }
    }
}
