package org.intergreen.monitor;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.intergreen.cabinet.CabinetStatus;
import org.intergreen.cabinet.LampCabinet;
import org.intergreen.cabinet.PhaseCabinet;
import org.intergreen.monitor.MonitorState.Mode;
import org.intergreen.monitor.Violation.Rule;
import org.intergreen.site.FixedPlan;
import org.intergreen.site.Site;
import org.intergreen.site.Tenths;
import org.jspecify.annotations.Nullable;

/**
 * The only way to the cabinet. Call {@link #poll} and then {@link #drive} every tenth of a second from one thread, and
 * {@link #submit} from that or any other. The three take turns, so a submission may wait for the cabinet to answer;
 * {@link #state} never waits. A time earlier than one already given counts as that later time.
 */
public final class Monitor implements AutoCloseable {
    /** One planning cycle: after that, a newer request is due. */
    static final int MAX_AGE_DS = 10;

    static final int MAX_LEAD_DS = 20;
    static final int VIOLATIONS_KEPT = 10;

    private final Link link;
    private final Trust trust;
    private final Guard guard;
    private final ReadBack readBack;
    private final Deque<Violation> latest = new ArrayDeque<>();
    private long clockDs;
    private long refusals;
    private long observedViolations;
    private boolean closed;
    private volatile MonitorState state;

    private Monitor(Site site, Link link, Trust trust, Guard guard) {
        this.link = link;
        this.trust = trust;
        this.guard = guard;
        this.readBack = new ReadBack(site);
        this.state = new MonitorState(guard.mode(), trust.reason(), 0, 0, 0, List.of(), link.health());
    }

    /**
     * A monitor for signal-group control.
     *
     * @throws org.intergreen.site.BadInputException if the fallback plan breaks a rule or starves a group
     */
    public static Monitor ofLamps(Site site, LampCabinet cabinet, FixedPlan fallback) {
        Link link = new Link(site, cabinet);
        Trust trust = new Trust();
        return new Monitor(site, link, trust, new LampGuard(site, cabinet, link, trust, fallback));
    }

    /** A monitor for phase control. */
    public static Monitor ofPhases(Site site, PhaseCabinet cabinet) {
        Link link = new Link(site, cabinet);
        Trust trust = new Trust();
        return new Monitor(site, link, trust, new PhaseGuard(site, cabinet, link, trust));
    }

    /** Reads the cabinet and checks its lamps. Null if it did not answer. */
    public synchronized @Nullable CabinetStatus poll(long nowDs) {
        if (closed) {
            return null;
        }
        clockDs = Math.max(clockDs, nowDs);
        List<Violation> observed = readBack.judgeLastReading(clockDs);
        boolean lampsFaulty = readBack.faulty();
        observedViolations += observed.size();
        remember(observed);
        CabinetStatus status = link.read();
        if (status != null) {
            readBack.read(clockDs, status);
        }
        guard.observe(clockDs, status, lampsFaulty);
        publish();
        return status;
    }

    /**
     * Judges a request as a whole. A refusal also drops every request accepted earlier. During a healthy spell a legal
     * request is accepted but not yet followed: {@link #state} tells which.
     */
    public synchronized Verdict submit(long nowDs, Request request) {
        clockDs = Math.max(clockDs, nowDs);
        List<Violation> violations = judge(request);
        if (violations.isEmpty()) {
            trust.legalRequest(clockDs);
            if (trust.trusted()) {
                guard.follow(request);
            }
        } else {
            refusals++;
            remember(violations);
            trust.withdraw(
                    clockDs, "a request was refused. " + violations.get(0).message());
            guard.dropRequests();
        }
        publish();
        return new Verdict(violations);
    }

    private List<Violation> judge(Request request) {
        if (closed) {
            return List.of(Violation.ofRequest(Rule.STALE, clockDs, "the monitor has closed"));
        }
        if (request.timeDs() < clockDs - MAX_AGE_DS) {
            return List.of(untimely(Rule.STALE, request, Tenths.format(MAX_AGE_DS) + " s ago"));
        }
        if (request.timeDs() > clockDs + MAX_LEAD_DS) {
            return List.of(untimely(Rule.MALFORMED, request, Tenths.format(MAX_LEAD_DS) + " s ahead"));
        }
        return guard.judge(clockDs, request);
    }

    private Violation untimely(Rule rule, Request request, String limit) {
        return Violation.ofRequest(
                rule, clockDs, "it starts at " + Tenths.format(request.timeDs()) + " s, more than " + limit);
    }

    /** Writes to the cabinet: what was accepted for this moment, or else the fallback. */
    public synchronized void drive(long nowDs) {
        if (!closed) {
            clockDs = Math.max(clockDs, nowDs);
            guard.drive(clockDs);
            publish();
        }
    }

    public MonitorState state() {
        return state;
    }

    /** Releases a phase controller, and closes the cabinet. A lamp cabinet is left to its own watchdog. */
    @Override
    public synchronized void close() {
        if (!closed) {
            closed = true;
            try {
                guard.leave();
            } finally {
                publish();
                link.close();
            }
        }
    }

    private void remember(List<Violation> violations) {
        latest.addAll(violations);
        while (latest.size() > VIOLATIONS_KEPT) {
            latest.removeFirst();
        }
    }

    private String reason() {
        String distrust = trust.reason();
        String hindrance = guard.hindrance();
        return distrust.isEmpty() || hindrance.isEmpty() ? distrust + hindrance : distrust + "; " + hindrance;
    }

    private void publish() {
        state = new MonitorState(
                closed ? Mode.CLOSED : guard.mode(),
                closed ? "the monitor has closed" : reason(),
                refusals,
                observedViolations,
                guard.overruns(),
                List.copyOf(latest),
                link.health());
    }
}
