package org.intergreen.monitor;

import java.util.List;
import org.intergreen.cabinet.CabinetStatus;
import org.intergreen.monitor.MonitorState.Mode;
import org.jspecify.annotations.Nullable;

/** Shadow mode: something else runs the junction. It has no way to write, and sets requests aside unjudged. */
final class Watcher implements Guard {
    private final Parts parts;
    private final ReadBack readBack;
    private boolean handedBack;

    Watcher(Parts parts) {
        this.parts = parts;
        readBack = new ReadBack(parts.site(), parts.findings()::observed, fault -> {});
    }

    @Override
    public @Nullable CabinetStatus poll(long nowDs) {
        CabinetStatus status = parts.link().read();
        readBack.polled(nowDs, status);
        return status;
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
