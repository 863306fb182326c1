package org.intergreen.monitord;

import static org.intergreen.monitord.Time.MS_PER_DS;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.intergreen.cabinet.CabinetStatus;
import org.intergreen.monitor.Monitor;
import org.intergreen.monitor.MonitorState;
import org.intergreen.monitor.Request;
import org.intergreen.monitor.Roadside;
import org.intergreen.monitor.Violation;
import org.intergreen.site.Colour;
import org.jspecify.annotations.Nullable;

/**
 * One stay in one mode: a monitor, its clock and the thread that ticks it. That thread waits for the cabinet and the
 * clock, and for nothing else. Other threads only leave it notes.
 */
final class Session {
    /** Reaches past the end of a request that is being planned. */
    private static final int OUTLOOK_TICKS = 20;

    /** A sound gateway sends one a second. More are dropped, so that a flood cannot use up a tick. */
    private static final int MAX_WAITING = 3;

    /** Far longer than any minimum green and clearance together. */
    private static final long HAND_BACK_LIMIT_DS = 1200;

    /** Must not wait. */
    interface Sink {
        void ticked(
                Session session,
                long nowDs,
                @Nullable CabinetStatus status,
                MonitorState state,
                List<List<Colour>> outlook);

        void latched(@Nullable Violation fault);
    }

    private record Reset(String fault, CompletableFuture<String> refusal) {}

    final OperatingMode mode;
    final long id;
    final int emulatorPort;

    private final Time time;
    private final Sink sink;
    private final Monitor monitor;
    private final BlockingQueue<Request> requests = new ArrayBlockingQueue<>(MAX_WAITING);
    private final AtomicBoolean gatewayLost = new AtomicBoolean();
    private final AtomicReference<@Nullable Reset> reset = new AtomicReference<>();
    private final CompletableFuture<MonitorState> ended = new CompletableFuture<>();
    private volatile long zeroMs;
    private volatile boolean ending;
    private @Nullable Violation latched;
    private long giveUpDs = -1;
    private long reportedDs = -1;

    Session(
            OperatingMode mode,
            long id,
            int emulatorPort,
            @Nullable Violation latched,
            Function<Roadside, Monitor> monitors,
            Time time,
            Sink sink) {
        this.mode = mode;
        this.id = id;
        this.emulatorPort = emulatorPort;
        this.latched = latched;
        this.time = time;
        this.sink = sink;
        zeroMs = time.nowMs();
        monitor = monitors.apply(new Roadside(this::clockMs, latched));
    }

    void start() {
        Thread thread = new Thread(this::run, "lamps");
        thread.setDaemon(true);
        thread.setUncaughtExceptionHandler((unused, e) -> ended.completeExceptionally(e));
        zeroMs = time.nowMs();
        thread.start();
    }

    /** Closes one that was never started. */
    void discard() {
        monitor.close();
    }

    long clockMs() {
        return time.nowMs() - zeroMs;
    }

    void submit(Request request) {
        var unused = requests.offer(request);
    }

    void gatewayLost() {
        gatewayLost.set(true);
    }

    /** Clears the fault with this message, or any if it is empty. Completes with why it did not; empty if it did. */
    CompletableFuture<String> reset(String fault) {
        Reset asked = new Reset(fault, new CompletableFuture<>());
        reset.set(asked);
        return asked.refusal();
    }

    /** Begins to hand the junction back. */
    void end() {
        ending = true;
    }

    /** Completes with the last state once the link is closed, or with whatever killed the thread. */
    CompletableFuture<MonitorState> ended() {
        return ended;
    }

    /** However it ends, a fault stays latched and the cabinet is released. */
    private void run() {
        MonitorState last;
        try (monitor) {
            for (long nowDs = 0; tick(nowDs); nowDs = clockMs() / MS_PER_DS) {
                time.sleepUntil(zeroMs + (nowDs + 1) * MS_PER_DS);
            }
            last = monitor.state();
        } catch (InterruptedException e) {
            throw new IllegalStateException("the lamps' thread was interrupted", e);
        } finally {
            noteLatch();
        }
        ended.complete(last);
    }

    /** Whether to go on. The lamps are written first, since that is what must be on time. */
    private boolean tick(long nowDs) {
        takeNotes(nowDs);
        // A colour may have begun on a tick that was skipped, and the gateway must time it from there.
        long fromDs = Math.max(reportedDs + 1, nowDs - OUTLOOK_TICKS);
        reportedDs = nowDs;
        List<List<Colour>> outlook = monitor.outlook(fromDs, (int) (nowDs - fromDs) + OUTLOOK_TICKS);
        monitor.drive(nowDs);
        CabinetStatus status = monitor.poll(clockMs() / MS_PER_DS);
        MonitorState state = monitor.state();
        noteLatch();
        sink.ticked(this, fromDs, status, state, outlook);
        boolean handedBack = mode == OperatingMode.SHADOW || state.mode() == MonitorState.Mode.HANDED_BACK;
        return giveUpDs < 0 || (!handedBack && nowDs < giveUpDs);
    }

    private void takeNotes(long nowDs) {
        if (ending && giveUpDs < 0) {
            giveUpDs = nowDs + HAND_BACK_LIMIT_DS;
            monitor.handBack(nowDs);
        }
        Reset asked = reset.getAndSet(null);
        if (asked != null) {
            asked.refusal().complete(clear(nowDs, asked.fault()));
        }
        for (int i = requests.size(); i > 0; i--) {
            Request request = requests.remove();
            if (giveUpDs < 0) {
                monitor.submit(nowDs, request);
            }
        }
        if (gatewayLost.getAndSet(false)) {
            monitor.gatewayLost(nowDs);
        }
    }

    private String clear(long nowDs, String fault) {
        if (latched == null) {
            return "no fault is latched";
        }
        if (!fault.isEmpty() && !fault.equals(latched.message())) {
            return "another fault is latched now. " + latched.message();
        }
        monitor.reset(nowDs);
        noteLatch();
        return "";
    }

    private void noteLatch() {
        Violation fault = monitor.state().latched();
        if (!Objects.equals(fault, latched)) {
            latched = fault;
            sink.latched(fault);
        }
    }
}
