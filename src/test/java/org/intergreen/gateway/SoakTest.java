package org.intergreen.gateway;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryMXBean;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.LongConsumer;
import org.intergreen.cabinet.CabinetStatus;
import org.intergreen.cabinet.PhaseCabinet;
import org.intergreen.cabinet.PhaseCommand;
import org.intergreen.emulator.controller.RingController;
import org.intergreen.monitor.Monitor;
import org.intergreen.monitor.MonitorState;
import org.intergreen.monitor.MonitorState.Mode;
import org.intergreen.monitor.RealTime;
import org.intergreen.monitor.Request;
import org.intergreen.monitor.Roadside;
import org.intergreen.monitor.Street;
import org.intergreen.planner.Control;
import org.intergreen.planner.FixedPlans;
import org.intergreen.planner.PlannerSettings;
import org.intergreen.site.Colour;
import org.intergreen.site.RandomRingSites;
import org.intergreen.site.RandomSites;
import org.intergreen.site.Site;
import org.intergreen.traffic.Sensors;
import org.intergreen.wire.Track;
import org.junit.jupiter.api.Test;

/**
 * Gateway and monitor together for a simulated hour, or for -Dintergreen.soakDays=N days, when the heap is weighed each
 * day too. The toy road's queues occupy the stop-line loops.
 */
class SoakTest {
    private static final int DAYS = Integer.getInteger("intergreen.soakDays", 0);
    private static final long DAY_DS = 864_000;
    private static final long END_DS = DAYS == 0 ? 36_000 : DAYS * DAY_DS;
    private static final PlannerSettings SEARCH = PlannerSettings.defaults().withHorizons(20, 20);
    private static final PlannerSettings FIXED = PlannerSettings.defaults(PlannerSettings.Kind.FIXED);

    /** Under a tenth of a byte a tick, over a week. */
    private static final long MOST_GROWTH_BYTES = 512 * 1024;

    private final List<Long> heapBytes = new ArrayList<>();

    @Test
    void lampsOverAJitteryLinkThatLosesRepliesNeverTrip() {
        Site site = RandomSites.withMaximumWait(RandomSites.of(5, 4, RandomSites.Times.TENTHS), 1200);
        RealTime rig = new RealTime(site, FixedPlans.of(site), 1, null);
        rig.cabinet.oneLostIn = 2000;
        rig.gateway = new LampGateway(site, rig);
        while (rig.monitor.state().mode() != Mode.CONTROLLING && rig.nowDs() < 300) {
            rig.tick();
        }
        while (rig.nowDs() < END_DS) {
            rig.tick();
            requireHealthy(rig.monitor.state(), rig.nowDs());
        }

        Street street = rig.cabinet.street;
        System.out.printf(
                "lamps: %d yellows, %d more than 100 ms long, %d lost exchanges%n",
                street.yellowsOverBy(0),
                street.yellowsOverBy(101),
                rig.monitor.state().link().failedReads()
                        + rig.monitor.state().link().failedWrites());
        assertThat(street.starts).isEqualTo(1);
        assertThat(street.yellowsOverBy(0)).isGreaterThan(END_DS / 1000);
        assertNoGrowth();
    }

    /** Plans half a second ahead, and its request arrives 0.2 s later. */
    private static final class LampGateway implements LongConsumer {
        private final Site site;
        private final RealTime rig;
        private final Gateway gateway;
        private final LampOutlook outlook;
        private final ToyRoad road;
        private long seenDs = -1;
        private long startDs = 10;
        private Request onItsWay;

        LampGateway(Site site, RealTime rig) {
            this.site = site;
            this.rig = rig;
            gateway = new Gateway(site, Control.LAMPS, SEARCH, Sensors.TRACKS);
            outlook = new LampOutlook(site);
            road = ToyRoad.random(site, 1, 0.08);
        }

        @Override
        public void accept(long nowDs) {
            if (onItsWay != null && nowDs >= onItsWay.timeDs() - 3) {
                rig.monitor.submit(nowDs, onItsWay);
                onItsWay = null;
            }
            boolean due = nowDs >= startDs - 5;
            while (seenDs < nowDs - 1) {
                seenDs++;
                outlook.observe(seenDs, rig.monitor.outlook(seenDs, due ? 10 : 1));
            }
            gateway.observe(nowDs, rig.status);
            if (due) {
                List<Colour> lamps = rig.cabinet.street.lamps();
                List<Track> tracks =
                        road.step(lamps.isEmpty() ? Collections.nCopies(site.groupCount(), Colour.RED) : lamps);
                gateway.observeTracks(nowDs, tracks);
                Collections.copy(rig.cabinet.detectors, loops(site, tracks));
                gateway.configure(settingsAt(nowDs));
                onItsWay = gateway.cycleAhead(nowDs, startDs, outlook).request();
                startDs += 10;
            }
        }
    }

    @Test
    void aRingControllerNeverTrips() {
        Site site = RandomRingSites.of(1);
        Controller cabinet = new Controller(site);
        Monitor monitor = Monitor.ofPhases(site, cabinet, new Roadside(() -> cabinet.nowDs * 100, null));
        Gateway gateway = new Gateway(site, Control.PHASES, SEARCH, Sensors.TRACKS);
        ToyRoad road = ToyRoad.random(site, 1, 0.08);
        for (long nowDs = 0; nowDs < END_DS; nowDs++) {
            cabinet.nowDs = nowDs;
            cabinet.rings.tick(nowDs, cabinet.loops);
            gateway.observe(nowDs, monitor.poll(nowDs));
            if (nowDs % 10 == 0) {
                List<Track> tracks = road.step(cabinet.rings.lamps());
                gateway.observeTracks(nowDs, tracks);
                cabinet.loops = loops(site, tracks);
                gateway.configure(settingsAt(nowDs));
                monitor.submit(nowDs, gateway.cycle(nowDs).request());
            }
            monitor.drive(nowDs);
            requireHealthy(monitor.state(), nowDs);
        }

        assertThat(cabinet.forceOffs).isGreaterThan(END_DS / 1000);
        assertNoGrowth();
    }

    private static final class Controller implements PhaseCabinet {
        final RingController rings;
        List<Boolean> loops;
        long nowDs;
        long forceOffs;

        Controller(Site site) {
            rings = new RingController(site);
            loops = Collections.nCopies(site.detectors().size(), false);
        }

        @Override
        public CabinetStatus read() {
            return new CabinetStatus(rings.lamps(), loops, rings.nextPhases(), true);
        }

        @Override
        public void command(PhaseCommand command) {
            Rig.apply(command, rings);
            forceOffs += command.forceOff().size();
        }

        @Override
        public void close() {}
    }

    /** Searching takes most of the time, so it gets the first hour of each day. */
    private static PlannerSettings settingsAt(long nowDs) {
        return nowDs % DAY_DS < DAY_DS / 24 ? SEARCH : FIXED;
    }

    private static List<Boolean> loops(Site site, List<Track> tracks) {
        return site.detectors().stream()
                .map(detector -> site.lanes().get(detector.lane()).name())
                .map(lane ->
                        tracks.stream().anyMatch(track -> track.lane().equals(lane) && Math.abs(track.distanceM()) < 2))
                .toList();
    }

    private void requireHealthy(MonitorState state, long nowDs) {
        boolean followed = state.mode() == Mode.CONTROLLING || state.reason().startsWith("the last write");
        if (!followed || !state.latest().isEmpty()) {
            throw new AssertionError("at tick " + nowDs + ": " + state);
        }
        if ((nowDs + 100) / DAY_DS > heapBytes.size()) {
            MemoryMXBean memory = ManagementFactory.getMemoryMXBean();
            memory.gc();
            heapBytes.add(memory.getHeapMemoryUsage().getUsed());
            System.out.printf("day %d: %d bytes of live heap%n", heapBytes.size(), heapBytes.get(heapBytes.size() - 1));
        }
    }

    private void assertNoGrowth() {
        // What start-up left behind is still there after the first day.
        if (DAYS > 2) {
            assertThat(heapBytes.get(DAYS - 1) - heapBytes.get(1)).isLessThan(MOST_GROWTH_BYTES);
        }
    }
}
