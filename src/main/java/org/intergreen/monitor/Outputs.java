package org.intergreen.monitor;

import static org.intergreen.monitor.Violation.MS_PER_DS;
import static org.intergreen.monitor.Violation.seconds;

import java.util.Collections;
import java.util.List;
import org.intergreen.cabinet.CabinetStatus;
import org.intergreen.cabinet.LampCabinet;
import org.intergreen.site.Colour;
import org.jspecify.annotations.Nullable;

/** A lamp cabinet's outputs. They are on only while they can be written and read, and the lamps follow them. */
final class Outputs {
    /** The shortest output watchdog that a module may have. */
    static final int WATCHDOG_MS = 1000;

    /** With no confirmed write for this long, the next might arrive after the watchdog has acted. */
    private static final int STALL_MS = 700;

    private static final int BLIND_MS = 1500;

    /** For the cabinet's relays to take the lamps out of flash. */
    static final int TRANSFER_MS = 1000;

    /** The next tick may start late, so a change that falls due this far into it is waited for now. */
    private static final int REACH_MS = 30;

    /** A wait this long has room for a read, which keeps the watch for conflicts close. */
    private static final int READ_WHILE_WAITING_MS = 50;

    private static final int MOST_WRITES_A_TICK = 3;

    private final Parts parts;
    private final Clock clock;
    private final Link link;
    private final LampCabinet cabinet;
    private final OffSpell offSpell = new OffSpell();
    private Pacing pacing;
    private LampCheck check;
    private boolean on;
    private boolean releaseOwed;
    private boolean answered;
    private long answeredMs;
    private long fedMs;
    private long checkedFromMs;
    private long overruns;
    private String objection = "";
    private String outranking = "";
    private String cause = "";
    private String writeError = "";

    Outputs(Parts parts, LampCabinet cabinet) {
        this.parts = parts;
        this.clock = parts.clock();
        this.link = parts.link();
        this.cabinet = cabinet;
        pacing = new Pacing(parts.site(), 0);
        check = new LampCheck(parts.site(), allRed());
        on = !clock.realTime();
        answered = on;
    }

    private List<Colour> allRed() {
        return Collections.nCopies(parts.site().groupCount(), Colour.RED);
    }

    boolean on() {
        return on;
    }

    Pacing pacing() {
        return pacing;
    }

    /** Turns the outputs off if the lamps may no longer be what was last written, or cannot be seen. */
    void dropIfUnsure() {
        long nowMs = clock.nowMs();
        if (on && nowMs - fedMs >= STALL_MS) {
            dropForStall(nowMs);
        } else if (on && nowMs - answeredMs >= BLIND_MS) {
            drop("the lamps could not be read for " + seconds(nowMs - answeredMs));
        }
    }

    private void dropForStall(long nowMs) {
        drop("no write was confirmed for " + seconds(nowMs - fedMs) + ", so the output watchdog may have acted");
    }

    void drop(String why) {
        on = false;
        cause = why;
        releaseOwed = true;
        offSpell.dropped(clock.nowMs());
        // The fallback would have dropped too, so it is no relapse of the gateway's. The off spell damps it.
        parts.trust().giveWay(clock.tickDs(), why);
        release();
    }

    private boolean release() {
        long startedMs = clock.nowMs();
        boolean confirmed = write(cabinet::release);
        if (confirmed) {
            releaseOwed = false;
            fedMs = startedMs;
        }
        return confirmed;
    }

    private boolean write(Link.Write write) {
        boolean confirmed = link.confirms(write);
        writeError = confirmed ? "" : link.health().lastError();
        return confirmed;
    }

    /**
     * Keeps the outputs off, and returns whether the cabinet confirmed that. A cabinet that has not shown itself to be
     * the site's is written to only to undo our own writes.
     */
    boolean keepOff() {
        boolean confirmed = (releaseOwed || (readable() && objection.isEmpty())) && release();
        if (!obstacle().isEmpty() || parts.findings().latched() != null) {
            offSpell.interrupt();
        } else if (confirmed) {
            offSpell.confirmedOff(clock.nowMs());
        }
        return confirmed;
    }

    void reset() {
        cause = "a lamp fault was reset";
        offSpell.forgive();
    }

    /** Whether nothing of ours can be left on the outputs. */
    boolean released() {
        return !on && !releaseOwed;
    }

    /** Turns the outputs on, all red from the next write, if they have been off for long enough. */
    boolean start(long startDs) {
        if (offSpell.end(clock.nowMs())) {
            on = true;
            pacing = new Pacing(parts.site(), startDs);
            check = new LampCheck(parts.site(), allRed());
            checkedFromMs = Pacing.NEVER;
        }
        return on;
    }

    /** Writes the lamps once, and again for each change that falls due before the next tick can see to it. */
    void show() {
        long reachMs = clock.realTime() ? (clock.tickDs() + 1) * MS_PER_DS + REACH_MS : clock.nowMs();
        for (int writes = 0; writes < MOST_WRITES_A_TICK; writes++) {
            long dueMs = pacing.dueMs();
            if (dueMs <= reachMs) {
                waitUntil(dueMs);
            }
            boolean needed = writes == 0 || dueMs <= Math.min(reachMs, clock.nowMs());
            if (!on || !needed || !showOnce()) {
                return;
            }
        }
    }

    private void waitUntil(long dueMs) {
        if (dueMs - clock.nowMs() >= READ_WHILE_WAITING_MS) {
            poll();
        }
        clock.pauseUntil(dueMs);
    }

    private boolean showOnce() {
        long startedMs = clock.nowMs();
        List<Colour> frame = pacing.frame(startedMs);
        check.sending(frame);
        dropIfUnsure();
        if (!on || !write(() -> cabinet.show(frame))) {
            return false;
        }
        long confirmedMs = clock.nowMs();
        if (confirmedMs - fedMs >= WATCHDOG_MS) {
            dropForStall(confirmedMs);
            return false;
        }
        fedMs = startedMs;
        overruns += pacing.confirmed(frame, startedMs, confirmedMs);
        check.confirmed(confirmedMs);
        checkedFromMs = Math.min(checkedFromMs, confirmedMs + TRANSFER_MS);
        return true;
    }

    @Nullable
    CabinetStatus poll() {
        long askedMs = clock.nowMs();
        CabinetStatus status = read();
        if (status != null && checks(askedMs) && check.suspectsConflict(status.lit())) {
            // A second look tells a conflict from a glitch and, once the last change has settled, from a slow relay.
            if (check.conflict(status.lit(), askedMs, askedMs) == null) {
                clock.pauseUntil(check.settledMs());
            }
            long againMs = clock.nowMs();
            CabinetStatus again = read();
            if (again != null) {
                status = again;
                askedMs = againMs;
            }
        }
        if (status != null && checks(askedMs)) {
            Violation fault = check.fault(status.lit(), askedMs, clock.nowMs());
            if (fault != null) {
                parts.findings().observed(fault);
                parts.findings().latch(fault);
                drop("there was a lamp fault");
            }
        }
        return status;
    }

    private boolean checks(long askedMs) {
        return on && askedMs >= checkedFromMs;
    }

    private @Nullable CabinetStatus read() {
        CabinetStatus status = link.read();
        if (status != null) {
            answered = true;
            answeredMs = clock.nowMs();
            objection = status.objection();
            outranking = status.outranking();
        }
        dropIfUnsure();
        if (on && !obstacle().isEmpty()) {
            drop(obstacle());
        }
        return status;
    }

    private boolean readable() {
        return answered && clock.nowMs() - answeredMs < BLIND_MS;
    }

    /** Why the outputs may not be on; empty if they may. */
    private String obstacle() {
        if (!readable()) {
            String error = link.health().lastError();
            return error.isEmpty() ? "the cabinet has not been read" : "the cabinet cannot be read: " + error;
        }
        if (!objection.isEmpty()) {
            return "the driver objects: " + objection;
        }
        return outranking.isEmpty() ? "" : "the cabinet is following " + outranking;
    }

    /** Why the outputs went off, and what keeps them so. */
    String whyOff() {
        String obstacle = obstacle();
        return cause.equals(obstacle) ? cause : Guard.both(cause, obstacle);
    }

    /** Empty if the last write was confirmed. */
    String writeFailure() {
        return writeError.isEmpty() ? "" : "the last write of the lamps failed: " + writeError;
    }

    long overruns() {
        return overruns;
    }
}
