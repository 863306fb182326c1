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
    private static final String SILENCE = Tenths.format(Trust.SILENCE_DS) + " s";

    private final Site site;
    private final PhaseCabinet cabinet;
    private final Link link;
    private final Trust trust;
    private final Calls calls;
    private final NavigableMap<Long, PhaseCommand> unwritten = new TreeMap<>();
    private long writtenDs = Long.MIN_VALUE;
    private long answeredDs;

    /** Why no command may go out, whatever is asked; empty if they may. */
    private String obstacle = "";

    /** Why the last command failed. Only a confirmed command clears it: a release works even where they are refused. */
    private String commandFailure = "";

    /** Why the last release failed, until any write is confirmed. */
    private String releaseFailure = "";

    /** True at first, because an earlier run may have left commands standing. */
    private boolean releaseOwed = true;

    PhaseGuard(Site site, PhaseCabinet cabinet, Link link, Trust trust) {
        this.site = site;
        this.cabinet = cabinet;
        this.link = link;
        this.trust = trust;
        this.calls = new Calls(site);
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
        releaseOwed = true;
    }

    @Override
    public void observe(long nowDs, @Nullable CabinetStatus status, boolean lampsFaulty) {
        if (status != null) {
            if (nowDs - answeredDs >= Trust.SILENCE_DS) {
                calls.forget();
            }
            answeredDs = nowDs;
            calls.observe(nowDs, status);
        }
        if (lampsFaulty) {
            obstacle = "the controller's lamps broke a rule";
        } else if (status != null) {
            obstacle = status.available() ? "" : "the controller is following something that outranks us";
        } else if (nowDs - answeredDs >= Trust.SILENCE_DS) {
            obstacle = "the controller has not answered for " + SILENCE;
            calls.forget();
        }
        if (!obstacle.isEmpty()) {
            release(nowDs, obstacle);
        }
    }

    @Override
    public void drive(long nowDs) {
        if (!obstacle.isEmpty()) {
            release(nowDs, obstacle);
        } else if (trust.trusted() && trust.silent(nowDs)) {
            release(nowDs, "no request has come for " + SILENCE);
        }
        // Each command goes out once: a force-off sent again could cut the phase's next green.
        unwritten.headMap(nowDs - Monitor.MAX_AGE_DS).clear();
        Map.Entry<Long, PhaseCommand> due = unwritten.floorEntry(nowDs);
        if (due != null) {
            if (link.confirms(() -> cabinet.command(due.getValue()))) {
                writtenDs = due.getKey();
                unwritten.headMap(writtenDs, true).clear();
                releaseOwed = false;
                commandFailure = "";
                releaseFailure = "";
            } else {
                commandFailure = "the last command failed: " + link.health().lastError();
            }
        } else if (releaseOwed) {
            leave();
        }
    }

    private void release(long nowDs, String why) {
        if (trust.trusted()) {
            dropRequests();
        }
        trust.withdraw(nowDs, why);
    }

    @Override
    public Mode mode() {
        if (!hindrance().isEmpty()) {
            return Mode.UNCONFIRMED;
        }
        return trust.trusted() ? Mode.CONTROLLING : Mode.RELEASED;
    }

    @Override
    public String hindrance() {
        return trust.trusted() ? commandFailure : releaseFailure;
    }

    @Override
    public void leave() {
        releaseOwed = !link.confirms(() -> cabinet.command(PhaseCommand.RELEASE));
        releaseFailure = releaseOwed ? "the release failed: " + link.health().lastError() : "";
    }
}
