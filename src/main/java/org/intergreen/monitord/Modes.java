package org.intergreen.monitord;

import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ThreadLocalRandom;
import org.intergreen.monitor.MonitorState;
import org.intergreen.site.BadInputException;

/** Keeps one session running, and carries out the orders that change it. They take turns, and each may take long. */
final class Modes {
    private static final int MAX_OPERATOR = 200;

    private final Monitors monitors;
    private final Keeper keeper;
    private final Journal journal;
    private final Time time;
    private final Session.Sink sink;
    private final CompletableFuture<Throwable> failure = new CompletableFuture<>();
    private volatile Session session;
    private boolean stopped;

    Modes(Monitors monitors, Keeper keeper, Journal journal, Time time, Session.Sink sink) {
        this.monitors = monitors;
        this.keeper = keeper;
        this.journal = journal;
        this.time = time;
        this.sink = sink;
        session = prepare(keeper.memory().mode(), 0);
    }

    void start() {
        journal.note("started in " + session.mode.label());
        run(session);
    }

    Session session() {
        return session;
    }

    /** Completes if the lamps' thread dies, or no session can begin. The process must then end. */
    CompletableFuture<Throwable> failure() {
        return failure;
    }

    /** Why it was refused; empty if it was carried out. */
    synchronized String carryOut(Message.Order order) {
        if (stopped) {
            return "the monitor is stopping";
        }
        try {
            if (order instanceof Message.Switch change) {
                switchTo(change);
            } else if (order instanceof Message.Reset reset) {
                reset(reset);
            } else if (session.mode.simulated()) {
                replace(OperatingMode.HIL, ((Message.Aim) order).emulatorPort());
            } else {
                return "the mode is not hil";
            }
            return "";
        } catch (IOException | RuntimeException e) {
            boolean foreseen = e instanceof BadInputException || e instanceof IOException;
            String refusal = foreseen ? String.valueOf(e.getMessage()) : e.toString();
            journal.note("refused an order: " + refusal);
            if (session.ended().isDone()) {
                // Nothing is ticking, and no order could start it again.
                failure.complete(e);
            }
            return refusal;
        }
    }

    /** Hands the junction back, and returns when that is done. */
    synchronized void stop() {
        stopped = true;
        if (!session.ended().isDone()) {
            endSession();
        }
    }

    private void switchTo(Message.Switch order) throws IOException {
        String operator = named(order.operator());
        if (order.mode() != session.mode) {
            if (Links.of(monitors.site(), order.mode(), order.emulatorPort()).isEmpty()
                    && order.mode() != OperatingMode.SHADOW) {
                throw new BadInputException(
                        "the site file gives no cabinet for " + order.mode().label());
            }
            journal.note(operator + " asked for " + order.mode().label());
            replace(order.mode(), order.emulatorPort());
        }
    }

    private void reset(Message.Reset order) throws IOException {
        String operator = named(order.operator());
        if (order.session() != session.id) {
            throw new BadInputException("the mode has changed since the fault was shown");
        }
        CompletableFuture<String> answer = session.reset(order.fault());
        CompletableFuture.anyOf(answer, session.ended()).join();
        String refusal = answer.getNow("the monitor is stopping");
        if (!refusal.isEmpty()) {
            throw new BadInputException(refusal);
        }
        journal.note(operator + " reset the fault");
        keeper.flush();
    }

    private static String named(String operator) {
        if (operator.isBlank() || operator.length() > MAX_OPERATOR) {
            throw new BadInputException("an order needs the operator's name");
        }
        return operator;
    }

    /** If the new session cannot begin, one like the old does. */
    private void replace(OperatingMode mode, int emulatorPort) throws IOException {
        var unused = Links.of(monitors.site(), mode, emulatorPort);
        endSession();
        Session next = null;
        try {
            next = prepare(mode, emulatorPort);
            keeper.enter(mode);
        } catch (IOException | RuntimeException e) {
            if (next != null) {
                next.discard();
            }
            run(prepare(session.mode, session.emulatorPort));
            throw e;
        }
        journal.note("entered " + mode.label());
        run(next);
    }

    private void endSession() {
        session.end();
        boolean wrote = session.mode != OperatingMode.SHADOW
                && Links.of(monitors.site(), session.mode, session.emulatorPort).isPresent();
        MonitorState last = session.ended().join();
        if (wrote) {
            journal.note(
                    last.mode() == MonitorState.Mode.HANDED_BACK && last.link().up()
                            ? "handed the junction back"
                            : "left the cabinet to its own watchdog or backup timer: "
                                    + last.link().lastError());
        }
    }

    private Session prepare(OperatingMode mode, int emulatorPort) {
        int port = mode.simulated() && monitors.site().installation().hilCabinet() == null ? emulatorPort : 0;
        // At random, so that a request meant for an earlier process fits no session of this one.
        long id = ThreadLocalRandom.current().nextLong(1, Integer.MAX_VALUE);
        return new Session(
                mode,
                id,
                port,
                keeper.memory().withMode(mode).fault(),
                roadside -> monitors.open(mode, port, roadside),
                time,
                sink);
    }

    private void run(Session next) {
        session = next;
        var unused = next.ended().whenComplete((state, cause) -> {
            if (cause != null) {
                failure.complete(cause);
            }
        });
        next.start();
    }
}
