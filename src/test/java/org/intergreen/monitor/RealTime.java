package org.intergreen.monitor;

import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.LongConsumer;
import org.intergreen.cabinet.CabinetStatus;
import org.intergreen.site.FixedPlan;
import org.intergreen.site.Site;

/** The roadside loop on a virtual clock: a tick starts up to 30 ms late, and is skipped if the last one ran over it. */
public final class RealTime {
    public final VirtualCabinet cabinet;
    public final Monitor monitor;
    public CabinetStatus status;

    /** Called at the start of each tick, to submit what has arrived. */
    public LongConsumer gateway = nowDs -> {};

    private final SplittableRandom random;
    private long tickDs = -1;

    public RealTime(Site site, FixedPlan plan, long seed, Violation latched) {
        random = new SplittableRandom(seed);
        cabinet = new VirtualCabinet(site, random.split());
        monitor = Monitor.ofLamps(site, cabinet, plan, new Roadside(() -> cabinet.nowMs, latched, cabinet::pass));
    }

    public long nowDs() {
        return cabinet.nowMs / 100;
    }

    public void tick() {
        if (nowDs() == tickDs) {
            cabinet.pass((tickDs + 1) * 100 - cabinet.nowMs + random.nextInt(31));
        }
        tickDs = nowDs();
        gateway.accept(tickDs);
        monitor.drive(tickDs);
        status = monitor.poll(nowDs());
    }

    void run(long ms) {
        long endMs = cabinet.nowMs + ms;
        while (cabinet.nowMs < endMs) {
            tick();
        }
    }

    /** Returns how long it took, and fails the test after ten minutes. */
    long runUntil(BooleanSupplier done) {
        long startMs = cabinet.nowMs;
        while (!done.getAsBoolean()) {
            if (cabinet.nowMs - startMs > 600_000) {
                throw new AssertionError("it never happened: " + monitor.state());
            }
            tick();
        }
        return cabinet.nowMs - startMs;
    }

    long runUntil(MonitorState.Mode mode) {
        return runUntil(() -> monitor.state().mode() == mode);
    }
}
