package org.intergreen.monitor;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.intergreen.cabinet.CabinetStatus;
import org.intergreen.cabinet.PhaseCabinet;
import org.intergreen.cabinet.PhaseCommand;
import org.intergreen.monitor.MonitorState.Mode;
import org.intergreen.monitor.Violation.Rule;
import org.intergreen.site.Phase;
import org.intergreen.site.Site;
import org.intergreen.site.Tenths;
import org.jspecify.annotations.Nullable;

/** Phase control: passes each accepted command on once, and otherwise leaves the controller to run by itself. */
final class PhaseGuard implements Guard {
    private static final int UNANSWERED_DS = 20;

    /** Reads are held back for no more than this before a release, so only while a request is overdue. */
    private static final int LONGEST_READ_MS = 600;

    /** While commands fail, an older one may stand, and a part of each that arrives feeds the backup timer. */
    private static final int FAILING_DS = 20;

    private static final long NEVER = Long.MAX_VALUE;

    private final Site site;
    private final PhaseCabinet cabinet;
    private final Clock clock;
    private final Link link;
    private final Trust trust;
    private final Findings findings;
    private final Calls calls;
    private final ReadBack readBack;
    private final NavigableMap<Long, PhaseCommand> unwritten = new TreeMap<>();
    private long writtenDs = Long.MIN_VALUE;
    private long failingSinceDs = NEVER;
    private long answeredDs;
    private boolean answered;
    private String objection = "";
    private long giveUpDs = NEVER;
    private boolean handedBack;

    /** The longest recent read. It fades slowly: the long ones come with a change of colour, many reads apart. */
    private long readMs;

    /** Whether a command of this run may be standing. */
    private boolean commanded;

    /** Why no command may go out, whatever is asked; empty if they may. */
    private String obstacle = "";

    /** Why the last command failed. Only a confirmed command clears it: a release works even where they are refused. */
    private String commandFailure = "";

    /** Why the last release failed, until any write is confirmed. */
    private String releaseFailure = "";

    /** True at first, because an earlier run may have left commands standing. */
    private boolean releaseOwed = true;

    PhaseGuard(Parts parts, PhaseCabinet cabinet) {
        this.cabinet = cabinet;
        site = parts.site();
        clock = parts.clock();
        link = parts.link();
        trust = parts.trust();
        findings = parts.findings();
        calls = new Calls(site);
        readBack = new ReadBack(site, findings::observed, findings::latch);
        answered = !clock.realTime();
    }

    @Override
    public List<Violation> judge(long nowDs, Request request) {
        if (!(request instanceof Request.Phases phases)) {
            return List.of(Violation.ofRequest(Rule.WRONG_KIND, nowDs, "this cabinet takes phase commands, not lamps"));
        }
        if (request.timeDs() <= writtenDs) {
            String detail = "the command of " + Tenths.format(writtenDs) + " s has gone out, and this is no newer";
            return List.of(Violation.ofRequest(Rule.STALE, nowDs, detail));
        }
        PhaseCommand command = phases.command();
        Set<Integer> named = new TreeSet<>();
        Stream.of(command.hold(), command.forceOff(), command.omit(), command.call())
                .forEach(named::addAll);
        Stream.of(command.pedestrianOmit(), command.pedestrianCall()).forEach(named::addAll);
        List<Violation> found = new ArrayList<>();
        for (int number : named) {
            Optional<Phase> phase =
                    site.phases().stream().filter(p -> p.number() == number).findFirst();
            if (phase.isEmpty()) {
                return List.of(Violation.ofRequest(Rule.UNKNOWN_PHASE, nowDs, "the site has no phase " + number));
            }
            if (command.hold().contains(number) && command.forceOff().contains(number)) {
                found.add(violation(Rule.HOLD_WITH_FORCE_OFF, nowDs, phase.get(), "is both held and forced off"));
            }
            if (phase.get().pedestrianGroup().isEmpty()
                    && (command.pedestrianOmit().contains(number)
                            || command.pedestrianCall().contains(number))) {
                found.add(violation(Rule.NO_PEDESTRIAN_GROUP, nowDs, phase.get(), "has no crossing to call or omit"));
            }
        }
        found.addAll(calls.starvedBy(command, nowDs));
        return found;
    }

    private Violation violation(Rule rule, long nowDs, Phase phase, String what) {
        List<String> names =
                phase.groups().stream().map(g -> site.group(g).name()).toList();
        String detail = "phase " + phase.number() + " (" + String.join(", ", names) + ") " + what;
        return new Violation(rule, nowDs * Violation.MS_PER_DS, names, detail);
    }

    @Override
    public void follow(Request request) {
        unwritten
                .headMap(request.timeDs() - Monitor.MAX_LEAD_DS - Monitor.MAX_AGE_DS)
                .clear();
        unwritten.tailMap(request.timeDs()).clear();
        unwritten.put(request.timeDs(), ((Request.Phases) request).command());
    }

    @Override
    public void dropRequests() {
        unwritten.clear();
        failingSinceDs = NEVER;
        releaseOwed = true;
    }

    @Override
    public boolean takesRequests() {
        return answered && obstacle.isEmpty() && findings.latched() == null && giveUpDs == NEVER;
    }

    @Override
    public @Nullable CabinetStatus poll(long nowDs) {
        boolean unanswered = nowDs - answeredDs >= UNANSWERED_DS;
        // A gateway that is always late must not keep the lamps from being read.
        if (!unanswered && wouldDelayRelease(nowDs)) {
            return null;
        }
        long askedMs = clock.nowMs();
        CabinetStatus status = link.read();
        readBack.polled(nowDs, status);
        if (unanswered) {
            calls.forget();
        }
        if (status != null) {
            answered = true;
            answeredDs = nowDs;
            readMs = Math.min(LONGEST_READ_MS, Math.max(clock.nowMs() - askedMs, readMs - 1));
            objection = status.objection();
            calls.observe(nowDs, status);
            obstacle = obstacle(status);
        } else if (unanswered && answered) {
            obstacle = "the controller has not answered for " + Tenths.format(UNANSWERED_DS) + " s";
        }
        if (losesControl(nowDs, status != null && !status.available())) {
            dropRequests();
        }
        return status;
    }

    private boolean losesControl(long nowDs, boolean outranked) {
        if (findings.latched() != null) {
            return trust.interrupt(nowDs, "there was a lamp fault");
        }
        return !obstacle.isEmpty() && (outranked ? trust.giveWay(nowDs, obstacle) : trust.interrupt(nowDs, obstacle));
    }

    /** On a slow link, a read begun while a request is overdue would still be running when the release falls due. */
    private boolean wouldDelayRelease(long nowDs) {
        long endsDs = (clock.nowMs() + readMs - 1) / Violation.MS_PER_DS;
        return trust.trusted() && !trust.silent(nowDs) && trust.silent(endsDs);
    }

    private String obstacle(CabinetStatus status) {
        if (!objection.isEmpty()) {
            return "the driver objects: " + objection;
        }
        if (!status.available()) {
            return "the controller is following " + status.outranking();
        }
        return readBack.faulty() ? "the controller's lamps broke a rule" : "";
    }

    @Override
    public void drive(long nowDs) {
        if (handedBack) {
            return;
        }
        if (trust.trusted() && trust.silent(nowDs)) {
            release(nowDs, Trust.SILENCE);
        }
        // Each command goes out once: a force-off sent again could cut the phase's next green.
        unwritten.headMap(nowDs - Monitor.MAX_AGE_DS).clear();
        Map.Entry<Long, PhaseCommand> due = unwritten.floorEntry(nowDs);
        if (nowDs - failingSinceDs >= FAILING_DS) {
            failingSinceDs = NEVER;
            leave();
        } else if (due != null) {
            send(due.getKey(), due.getValue());
        } else if (releaseOwed) {
            leave();
        }
        handedBack = giveUpDs != NEVER && (!releaseOwed || !mayRelease() || nowDs >= giveUpDs);
    }

    private void send(long timeDs, PhaseCommand command) {
        commanded = true;
        if (link.confirms(() -> cabinet.command(command))) {
            writtenDs = timeDs;
            unwritten.headMap(writtenDs, true).clear();
            failingSinceDs = NEVER;
            releaseOwed = false;
            commandFailure = "";
            releaseFailure = "";
        } else {
            failingSinceDs = Math.min(failingSinceDs, clock.tickDs());
            commandFailure = "the last command failed: " + link.health().lastError();
        }
    }

    private void release(long nowDs, String why) {
        if (trust.suspend(nowDs, why)) {
            dropRequests();
        }
    }

    @Override
    public void handBack(long nowDs) {
        giveUpDs = Math.min(giveUpDs, nowDs + GIVE_UP_DS);
        release(nowDs, "");
    }

    @Override
    public void reset() {
        readBack.forget();
    }

    @Override
    public Mode mode() {
        if (handedBack) {
            return Mode.HANDED_BACK;
        }
        if (findings.latched() != null) {
            return Mode.FAILED;
        }
        if (!answered) {
            return Mode.STARTING;
        }
        if (!hindrance().isEmpty()) {
            return Mode.UNCONFIRMED;
        }
        return trust.trusted() ? Mode.CONTROLLING : Mode.RELEASED;
    }

    @Override
    public String reason() {
        return Guard.both(situation(), hindrance());
    }

    private String situation() {
        if (giveUpDs != NEVER) {
            return handedBack ? "the junction has been handed back" : "the junction is being handed back";
        }
        if (findings.latched() != null) {
            return findings.latchReason();
        }
        if (!answered) {
            return Guard.both(
                    "the controller has not answered yet", link.health().lastError());
        }
        return obstacle.isEmpty() ? trust.reason(clock.tickDs()) : obstacle;
    }

    private String hindrance() {
        return trust.trusted() ? commandFailure : releaseFailure;
    }

    /** A controller that has not shown itself to be the site's is written to only to undo our own commands. */
    private boolean mayRelease() {
        return commanded || (answered && objection.isEmpty());
    }

    @Override
    public void leave() {
        if (mayRelease() && !(handedBack && !releaseOwed)) {
            releaseOwed = !link.confirms(() -> cabinet.command(PhaseCommand.RELEASE));
            commanded &= releaseOwed;
            releaseFailure =
                    releaseOwed ? "the release failed: " + link.health().lastError() : "";
        }
    }
}
