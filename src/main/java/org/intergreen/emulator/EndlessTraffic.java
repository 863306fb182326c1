package org.intergreen.emulator;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.intergreen.site.Site;
import org.intergreen.site.Tenths;
import org.intergreen.sumo.SumoJunction;
import org.intergreen.sumo.SumoRun;
import org.intergreen.sumo.scenario.SumoScenario;

/**
 * A scenario that starts again with the next seed whenever it ends. Stretching its flows instead would not last: SUMO
 * creates all of a flow's pedestrians as it loads. One thread uses it, and any may close it.
 */
final class EndlessTraffic implements AutoCloseable {
    private final SumoScenario scenario;
    private final Site site;
    private final Path folder;
    private final long lapDs;

    private SumoRun sumo;
    private int lap;
    private boolean closed;

    EndlessTraffic(SumoScenario scenario, Site site, Path folder) throws IOException {
        this.scenario = scenario;
        this.site = site;
        this.folder = folder;
        double lengthS = scenario.endS().orElse(Integer.MAX_VALUE) - scenario.beginS();
        lapDs = Math.max(1, Math.round(lengthS)) * Tenths.PER_SECOND;
        sumo = start();
    }

    /** Advances to a tick, and tells what the site's detectors show. */
    List<Boolean> detectors(long nowDs) throws IOException {
        return junctionAt(nowDs).detectors(nowDs % lapDs);
    }

    synchronized SumoJunction junction() {
        return sumo.junctions().get(0);
    }

    private synchronized SumoJunction junctionAt(long nowDs) throws IOException {
        if (!closed && nowDs / lapDs > lap) {
            sumo.close();
            lap++;
            sumo = start();
        }
        return junction();
    }

    private SumoRun start() throws IOException {
        return SumoRun.start(scenario, List.of(site), SumoRun.Options.live(1 + lap), folder);
    }

    @Override
    public synchronized void close() {
        closed = true;
        sumo.close();
    }
}
