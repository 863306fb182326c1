package org.intergreen.bench;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.List;
import org.intergreen.cabinet.CabinetException;
import org.intergreen.cabinet.ntcip.NtcipCabinet;
import org.intergreen.cabinet.ntcip.SnmpTarget;
import org.intergreen.emulator.NtcipAgent;
import org.intergreen.emulator.RingController;
import org.intergreen.monitor.Monitor;
import org.intergreen.planner.Control;
import org.intergreen.site.Colour;
import org.intergreen.site.Site;

/** Phase control of an emulated ring-and-barrier controller, by SNMP over loopback UDP. */
final class NtcipRig implements Rig {
    /** Simulated time stands still meanwhile, and a busy computer must not change the result. */
    private static final Duration TIMEOUT = Duration.ofSeconds(30);

    private final RingController controller;
    private final NtcipAgent agent;
    private final Monitor monitor;

    NtcipRig(Site site) throws IOException {
        controller = new RingController(site);
        agent = new NtcipAgent(controller, new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
        SnmpTarget target =
                new SnmpTarget(agent.address(), SnmpTarget.Version.V1, NtcipAgent.DEFAULT_COMMUNITY, TIMEOUT);
        try {
            monitor = Monitor.ofPhases(site, new NtcipCabinet(site, target));
        } catch (CabinetException e) {
            agent.close();
            throw new IOException(e.getMessage(), e);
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
    public void tick(long nowDs, List<Boolean> detectors) {
        controller.tick(nowDs, detectors);
    }

    @Override
    public List<Colour> lamps() {
        return controller.lamps();
    }

    @Override
    public void close() {
        try (agent) {
            monitor.close();
        }
    }
}
