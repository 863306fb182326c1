package org.intergreen.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.TimeUnit;
import org.intergreen.cabinet.Cabinet;
import org.intergreen.cabinet.CabinetStatus;
import org.intergreen.cabinet.LampCabinet;
import org.intergreen.cabinet.PhaseCabinet;
import org.intergreen.cabinet.link.Cabinets;
import org.intergreen.emulator.EmulatedCabinet;
import org.intergreen.gateway.LampOutlook;
import org.intergreen.monitor.Monitor;
import org.intergreen.monitor.MonitorState;
import org.intergreen.monitor.Request;
import org.intergreen.monitor.Roadside;
import org.intergreen.planner.Control;
import org.intergreen.planner.FixedPlans;
import org.intergreen.profile.NtcipProfile;
import org.intergreen.profile.Profiles;
import org.intergreen.site.Colour;
import org.intergreen.site.Connection;
import org.intergreen.site.Site;
import org.intergreen.site.Tenths;
import org.intergreen.wire.serial.LineSettings;
import org.intergreen.wire.serial.SerialLine;
import org.jspecify.annotations.Nullable;

/**
 * A cabinet at the end of a serial line. The monitor runs as at the roadside: from its start-up, in a loop of its own
 * that skips ticks while it waits for the line. The cabinet and the gateway run on.
 *
 * <p>Over PMPP every byte takes its time. Modbus must fit within a tick, and is charged one whole tick: its true time
 * makes each yellow a few hundredths too long, which SUMO's steps would record as now nothing and now a whole step.
 */
final class SerialRig implements Rig {

    /** How long a controller is taken to think before it answers. No real one was measured. */
    private static final Duration CONTROLLER_TURNAROUND = Duration.ofMillis(10);

    private static final long PLAN_AFTER_TICK_MS = 30;
    private static final int OUTLOOK_TICKS = 20;

    private record Report(
            long fromDs,
            List<List<Colour>> outlook,
            long arrivedDs,
            @Nullable CabinetStatus status) {}

    private final EmulatedCabinet cabinet;
    private final Baton baton = new Baton("the simulated monitor", this::runMonitor);
    private final @Nullable TimedLine timed;
    private final Monitor monitor;
    private final Control control;
    private final LampOutlook outlook;
    private final Queue<Request> requests = new ArrayDeque<>();
    private final Queue<Report> reports = new ArrayDeque<>();

    SerialRig(Site site, Connection connection) throws IOException {
        control = connection.drivesLamps() ? Control.LAMPS : Control.PHASES;
        outlook = new LampOutlook(site);
        try {
            cabinet = EmulatedCabinet.lockstep(site, connection, (Path) null);
            timed = connection.drivesLamps()
                    ? null
                    : new TimedLine(baton, pmpp(connection), CONTROLLER_TURNAROUND, cabinet::answer);
            SerialLine line = timed == null ? cabinet.line() : timed;
            Cabinet driver = Cabinets.open(
                    site,
                    connection,
                    Cabinets.Options.REAL_TIME.withClock(this::clockMs).withLine(line));
            Roadside roadside = new Roadside(this::clockMs, null, ms -> sleepUntilMs(clockMs() + ms));
            monitor = driver instanceof LampCabinet lamps
                    ? Monitor.ofLamps(site, lamps, FixedPlans.of(site), roadside)
                    : Monitor.ofPhases(site, (PhaseCabinet) driver, roadside);
        } catch (IOException | RuntimeException e) {
            baton.close();
            throw e;
        }
    }

    private static LineSettings pmpp(Connection connection) {
        NtcipProfile profile = (NtcipProfile) Profiles.of(connection);
        return LineSettings.of(connection.baud() == 0 ? profile.baud() : connection.baud());
    }

    private long clockMs() {
        return TimeUnit.NANOSECONDS.toMillis(baton.nowNanos());
    }

    private long clockDs() {
        return clockMs() / MS_PER_DS;
    }

    private void sleepUntilMs(long ms) {
        long nanos = TimeUnit.MILLISECONDS.toNanos(ms);
        if (timed == null) {
            baton.sleepUntil(nanos);
        } else {
            timed.sleepUntil(nanos);
        }
    }

    private void runMonitor() {
        long fromDs = 0;
        while (true) {
            long tickDs = clockDs();
            while (!requests.isEmpty()) {
                monitor.submit(tickDs, requests.remove());
            }
            // From the first tick that was skipped, as at the roadside.
            List<List<Colour>> frames = monitor.outlook(fromDs, (int) (tickDs - fromDs) + OUTLOOK_TICKS);
            monitor.drive(tickDs);
            CabinetStatus status = monitor.poll(clockDs());
            reports.add(new Report(fromDs, frames, clockDs(), status));
            fromDs = tickDs + 1;
            sleepUntilMs(fromDs * MS_PER_DS);
        }
    }

    @Override
    public Control control() {
        return control;
    }

    @Override
    public Monitor monitor() {
        return monitor;
    }

    /** What reaches the cabinet during a tick is seen in the street from the next. */
    @Override
    public List<Colour> tick(long nowDs, List<Boolean> detectors, Planning planning) {
        cabinet.tick(nowDs, detectors);
        List<Colour> lamps = cabinet.lamps();
        if (nowDs % Tenths.PER_SECOND == 0) {
            planning.look(nowDs);
        }
        int leadDs = control == Control.LAMPS ? LampOutlook.LEAD_DS : 0;
        if ((nowDs + leadDs) % Tenths.PER_SECOND == 0) {
            runUntilMs(nowDs * MS_PER_DS + PLAN_AFTER_TICK_MS, planning);
            Request request = leadDs > 0 ? planning.planAhead(nowDs, nowDs + leadDs, outlook) : planning.plan(nowDs);
            if (monitor.state().mode() != MonitorState.Mode.STARTING) {
                requests.add(request);
            }
        }
        runUntilMs((nowDs + 1) * MS_PER_DS, planning);
        return lamps;
    }

    private void runUntilMs(long ms, Planning planning) {
        baton.runUntil(TimeUnit.MILLISECONDS.toNanos(ms));
        for (Report report = reports.poll(); report != null; report = reports.poll()) {
            planning.observe(report.arrivedDs(), report.status());
            outlook.observe(report.fromDs(), report.outlook());
        }
    }

    /** The run just stops, perhaps in mid-frame. Neither the monitor nor its line holds anything to give back. */
    @Override
    public void close() {
        baton.close();
        cabinet.close();
    }
}
