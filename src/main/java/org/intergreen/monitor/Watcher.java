package org.intergreen.monitor;

import java.util.Collections;
import java.util.List;
import org.intergreen.cabinet.CabinetStatus;
import org.intergreen.cabinet.Lit;
import org.intergreen.monitor.MonitorState.Mode;
import org.jspecify.annotations.Nullable;

/** Shadow mode: something else runs the junction. It has no way to write, and sets requests aside unjudged. */
final class Watcher implements Guard {
    private final Parts parts;
    private final ReadBack readBack;
    private final boolean lampCabinet;
    private boolean undriven;
    private boolean handedBack;

    Watcher(Parts parts, boolean lampCabinet) {
        this.parts = parts;
        this.lampCabinet = lampCabinet;
        readBack = new ReadBack(parts.site(), parts.findings()::observed, fault -> {});
    }

    @Override
    public @Nullable CabinetStatus poll(long nowDs) {
        CabinetStatus status = parts.link().read();
        if (lampCabinet && status != null && status.available() && showsFailureMode(status.lit())) {
            status = status.asUndriven();
        }
        readBack.polled(nowDs, status);
        return status;
    }

    /**
     * A controller says when it is in flash, but an I/O module does not. Flash or dark leaves at least half of the heads
     * unlit at some moment, whether they flash together or in turn, and it is over once any shows green.
     */
    private boolean showsFailureMode(List<Lit> lit) {
        undriven = lit.stream().noneMatch(Lit::green)
                && (undriven || 2 * Collections.frequency(lit, Lit.NONE) >= lit.size());
        return undriven;
    }

    @Override
    public List<Violation> judge(long nowDs, Request request) {
        return List.of();
    }

    @Override
    public boolean takesRequests() {
        return false;
    }

    @Override
    public void follow(Request request) {}

    @Override
    public void dropRequests() {}

    @Override
    public void drive(long nowDs) {}

    @Override
    public void reset() {}

    @Override
    public void handBack(long nowDs) {
        handedBack = true;
    }

    @Override
    public Mode mode() {
        return handedBack ? Mode.HANDED_BACK : Mode.WATCHING;
    }

    @Override
    public String reason() {
        return "the monitor only watches";
    }
}
