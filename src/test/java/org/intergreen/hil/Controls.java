package org.intergreen.hil;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.LongConsumer;
import org.intergreen.cabinet.Cabinet;
import org.intergreen.cabinet.CabinetStatus;
import org.intergreen.cabinet.LampCabinet;
import org.intergreen.cabinet.PhaseCabinet;
import org.intergreen.monitor.Monitor;
import org.intergreen.monitor.MonitorState;
import org.intergreen.monitor.MonitorState.Mode;
import org.intergreen.monitor.Request;
import org.intergreen.monitor.Roadside;
import org.intergreen.monitord.Message;
import org.intergreen.monitord.OperatingMode;
import org.intergreen.monitord.Time;
import org.intergreen.planner.FixedPlans;
import org.intergreen.planner.PlannerSettings;
import org.intergreen.runtime.PilotSeat;
import org.intergreen.site.Colour;
import org.intergreen.site.Installation;
import org.intergreen.site.Site;

/** The gateway and its monitor in this process, ticking as they do at the roadside. One thread may plan, another tick. */
final class Controls implements AutoCloseable {
    private static final int OUTLOOK_TICKS = 20;
    private static final int HAND_BACK_WITHIN_MS = 120_000;
    /** The suite is about the wire, so a short horizon will do. */
    private static final int HORIZON_S = 40;

    private final Time time;
    private final long zeroMs;
    private final Monitor monitor;
    private final PilotSeat pilot;
    private final Queue<Request> requests = new ConcurrentLinkedQueue<>();
    private CabinetStatus status;
    private long tickDs = -1;

    Controls(Site site, Setup setup, Cabinet driver, Time time, LongConsumer pauseMs) {
        this.time = time;
        zeroMs = time.nowMs();
        Roadside roadside = new Roadside(this::clockMs, null, pauseMs);
        monitor = driver instanceof LampCabinet lamps
                ? Monitor.ofLamps(site, lamps, FixedPlans.of(site), roadside)
                : Monitor.ofPhases(site, (PhaseCabinet) driver, roadside);
        pilot = new PilotSeat(
                site.withInstallation(new Installation(setup.link(), "", null, "", "")),
                PlannerSettings.defaults(setup.planner()).withHorizons(HORIZON_S, HORIZON_S),
                report(0, null, List.of()),
                time);
    }

    long planDueMs() {
        return pilot.dueMs();
    }

    void plan() {
        pilot.cycle().ifPresent(requests::add);
    }

    View tick() throws InterruptedException {
        time.sleepUntil(zeroMs + (tickDs + 1) * Time.MS_PER_DS);
        long firstDs = tickDs + 1;
        tickDs = clockMs() / Time.MS_PER_DS;
        long fromDs = Math.max(firstDs, tickDs - OUTLOOK_TICKS);
        for (Request request = requests.poll(); request != null; request = requests.poll()) {
            monitor.submit(tickDs, request);
        }
        List<List<Colour>> outlook = monitor.outlook(fromDs, (int) (tickDs - fromDs) + OUTLOOK_TICKS);
        monitor.drive(tickDs);
        CabinetStatus read = monitor.poll(clockMs() / Time.MS_PER_DS);
        pilot.observe(report(fromDs, read, outlook));
        status = read == null ? status : read;
        return view(monitor.state());
    }

    void handBack() throws InterruptedException {
        long endMs = time.nowMs() + HAND_BACK_WITHIN_MS;
        monitor.handBack(clockMs() / Time.MS_PER_DS);
        while (tick().mode() != Mode.HANDED_BACK) {
            assertThat(time.nowMs()).as("the hand-back: %s", monitor.state()).isLessThan(endMs);
        }
    }

    private View view(MonitorState state) {
        return new View(
                state.mode(),
                state.reason(),
                status == null ? "" : status.outranking(),
                status == null ? "" : status.objection(),
                status == null ? List.of() : status.alarms(),
                state.link().failedReads() + state.link().failedWrites(),
                status == null ? List.of() : status.lamps(),
                state.latched() == null ? "" : state.latched().message(),
                state.latest().stream().map(finding -> finding.message()).toList());
    }

    private Message.Report report(long timeDs, CabinetStatus read, List<List<Colour>> outlook) {
        return new Message.Report(OperatingMode.CABINET, 1, timeDs, clockMs(), read, monitor.state(), outlook, 0, "");
    }

    private long clockMs() {
        return time.nowMs() - zeroMs;
    }

    @Override
    public void close() {
        monitor.close();
    }
}
