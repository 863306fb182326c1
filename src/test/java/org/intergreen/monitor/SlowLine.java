package org.intergreen.monitor;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.intergreen.cabinet.CabinetStatus;
import org.intergreen.cabinet.PhaseCabinet;
import org.intergreen.cabinet.link.Cabinets;
import org.intergreen.emulator.EmulatedCabinet;
import org.intergreen.gateway.Gateway;
import org.intergreen.monitor.MonitorState.Mode;
import org.intergreen.planner.Control;
import org.intergreen.planner.PlannerSettings;
import org.intergreen.site.Connection;
import org.intergreen.site.Credentials;
import org.intergreen.site.Site;
import org.intergreen.traffic.Sensors;
import org.intergreen.wire.serial.LineSettings;
import org.intergreen.wire.serial.SerialLine;

/** Gateway, monitor, driver and emulated controller on a virtual clock, over PMPP where every byte takes its time. */
final class SlowLine implements AutoCloseable {
    /** Assumed, as in {@code simulate}: no real controller was measured. */
    private static final long TURNAROUND_MS = 10;

    /** As at the roadside, with a planner that takes no time. */
    private static final long ASKS_AFTER_TICK_MS = 30;

    private final Site site;
    private final LineSettings settings;
    private final EmulatedCabinet cabinet;
    private final Monitor monitor;
    private final Gateway gateway;
    private final Queue<Request> requests = new ArrayDeque<>();
    private final SplittableRandom random = new SplittableRandom(1);
    private List<Boolean> detectors;
    private long nowMs;
    private long tickDs = -1;
    private long askedMs;
    private long writtenMs;
    private boolean seen;
    private boolean hung;

    SlowLine(Site site, int baud) throws IOException {
        this.site = site;
        settings = LineSettings.of(baud);
        Connection link = new Connection(Connection.Protocol.PMPP, "", "", baud, 0, Credentials.NONE);
        cabinet = EmulatedCabinet.lockstep(site, link, (Path) null);
        SerialLine line = SerialLine.answeredBy(this::exchange, () -> TimeUnit.MILLISECONDS.toNanos(nowMs));
        PhaseCabinet driver = (PhaseCabinet) Cabinets.open(
                site, link, Cabinets.Options.REAL_TIME.withClock(() -> nowMs).withLine(line));
        monitor = Monitor.ofPhases(site, driver, new Roadside(() -> nowMs, null, this::pass));
        gateway =
                new Gateway(site, Control.PHASES, PlannerSettings.defaults(PlannerSettings.Kind.FIXED), Sensors.LOOPS);
        detectors = traffic();
    }

    /** Hangs the gateway just after a request, and returns how long the release's last byte then takes to arrive. */
    long releaseAfterHangMs() {
        // The healthy spell would only make the trials longer.
        Innards.set(Innards.get(monitor, "trust"), "spellDs", 0);
        hung = false;
        runUntil(() -> monitor.state().mode() == Mode.CONTROLLING);
        long endMs = nowMs + random.nextInt(2000, 8000);
        runUntil(() -> nowMs >= endMs);
        if (monitor.state().mode() != Mode.CONTROLLING) {
            throw new AssertionError("control was lost before the gateway hung: " + monitor.state());
        }
        hung = true;
        runUntil(() -> monitor.state().mode() == Mode.RELEASED);
        return writtenMs - askedMs;
    }

    private void runUntil(BooleanSupplier done) {
        long limitMs = nowMs + 60_000;
        while (!done.getAsBoolean()) {
            if (nowMs > limitMs) {
                throw new AssertionError("it never happened: " + monitor.state());
            }
            tick();
        }
    }

    private void tick() {
        pass((tickDs + 1) * 100 - nowMs);
        tickDs = nowMs / 100;
        while (!requests.isEmpty()) {
            monitor.submit(tickDs, requests.remove());
        }
        monitor.drive(tickDs);
        CabinetStatus status = monitor.poll(nowMs / 100);
        gateway.observe(nowMs / 100, status);
        seen |= status != null;
    }

    private byte[] exchange(byte[] request) {
        pass(settings.wireTime(request.length).toMillis());
        long writes = cabinet.writes();
        byte[] reply = cabinet.receive(nowMs, request).get(0).bytes();
        writtenMs = cabinet.writes() > writes ? nowMs : writtenMs;
        pass(TURNAROUND_MS + settings.wireTime(reply.length).toMillis());
        return reply;
    }

    private void pass(long ms) {
        for (long endMs = nowMs + ms; nowMs < endMs; ) {
            nowMs++;
            if (nowMs % 100 == 0) {
                detectors = nowMs % 2000 == 0 ? traffic() : detectors;
                cabinet.tick(nowMs / 100, detectors);
            }
            if (nowMs % 1000 == ASKS_AFTER_TICK_MS && seen && !hung) {
                requests.add(gateway.cycle(nowMs / 100).request());
                askedMs = nowMs;
            }
        }
    }

    private List<Boolean> traffic() {
        return site.detectors().stream().map(unused -> random.nextInt(4) == 0).toList();
    }

    @Override
    public void close() {
        monitor.close();
        cabinet.close();
    }
}
