package org.intergreen.audit;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.intergreen.audit.SwitchStates.State;
import org.intergreen.monitor.LampAudit;
import org.intergreen.site.Colour;
import org.intergreen.site.Site;
import org.intergreen.site.SumoMapping;
import org.jspecify.annotations.Nullable;

/** Reads one traffic light of SUMO's record as the colours of a site's groups. */
public final class SumoAudit {

    private final LogFile log;
    private final String tls;
    private final LinkLetters letters;
    private final Set<Integer> strayLinks = new TreeSet<>();
    private @Nullable State pending;
    private String delivered = "";
    private Place end = new Place(0, 1);
    /** Every time so far is a multiple of this, which starts as SUMO's default step. */
    private long commonMs = 1000;

    private boolean hidden;

    private SumoAudit(Site site, LogFile log, @Nullable String device) {
        SumoMapping mapping = site.sumo();
        if (mapping == null) {
            throw log.problem("this is SUMO's record, but site '" + site.name()
                    + "' has no sumo section to say which links each group drives. 'intergreen import' writes one");
        }
        this.log = log;
        tls = device == null ? mapping.tls() : device;
        letters = new LinkLetters(site, mapping);
    }

    /**
     * The groups' colours through a run, by milliseconds on SUMO's clock.
     *
     * @param asked what SUMO was told to show, if anything. It only settles what the letters leave open.
     */
    public static NavigableMap<Long, List<Colour>> colours(
            Site site, Path file, long stepMs, NavigableMap<Long, List<Colour>> asked) {
        SumoAudit record = new SumoAudit(site, new LogFile(file), null);
        NavigableMap<Long, State> states = new TreeMap<>();
        record.read(state -> states.put(state.at().timeMs(), state));
        TreeSet<Long> times = new TreeSet<>(states.keySet());
        times.addAll(asked.tailMap(states.firstKey()).keySet());
        NavigableMap<Long, List<Colour>> changes = new TreeMap<>();
        HiddenColours colours =
                new HiddenColours(site, stepMs, (at, lamps) -> changes.put(at.timeMs(), List.copyOf(lamps)));
        for (long timeMs : times) {
            Map.Entry<Long, List<Colour>> wanted = asked.floorEntry(timeMs);
            State state = states.floorEntry(timeMs).getValue();
            colours.add(
                    new Place(timeMs, state.at().line()),
                    record.letters.possible(state.letters(), wanted == null ? null : wanted.getValue()));
        }
        colours.flush(times.last());
        return Collections.unmodifiableNavigableMap(changes);
    }

    static Report of(Site site, LogFile log, AuditOptions options) {
        long stepMs = options.stepMsOr(SwitchStates.statedStepMs(log).orElse(0));
        Ledger ledger = new Ledger(site, Ledger::seconds);
        if (stepMs == 0) {
            SumoAudit survey = new SumoAudit(site, log, options.device());
            survey.read(state -> {});
            stepMs = survey.commonMs;
            ledger.note("The file does not state SUMO's step length, so it is taken from the times. --step sets it.");
        }
        new SumoAudit(site, log, options.device()).judge(site, stepMs, ledger);
        return ledger.report(log, Report.Format.SUMO_STATES, stepMs, options.partial());
    }

    private void judge(Site site, long stepMs, Ledger ledger) {
        Judge judge = new Judge(site, stepMs, LampAudit.Clearance.INFERRED, ledger, violation -> false);
        HiddenColours colours = new HiddenColours(site, stepMs, judge::show);
        read(state -> {
            ledger.reach(state.at());
            if (letters.isOff(state.letters())) {
                colours.flush(state.at().timeMs());
                judge.pause(state.at(), "the signals are off or blinking");
            } else {
                List<Set<Colour>> possible = letters.possible(state.letters(), null);
                hidden |= possible.stream().anyMatch(choice -> choice.size() > 1);
                colours.add(state.at(), possible);
            }
        });
        colours.flush(end.timeMs());
        judge.finish(end);
        ledger.reach(end);
        ledger.note("Traffic light " + LogFile.quoted(tls) + ". The record shows no calls, so waits are not judged.");
        if (hidden) {
            ledger.note("Where a permissive link's letter could be either of two groups' colours, its own group is"
                    + " taken to be off red for the least time that fits the letters.");
        }
        if (!strayLinks.isEmpty()) {
            ledger.strangers("changes of link "
                    + strayLinks.stream()
                            .limit(Ledger.MAX_NAMES)
                            .map(String::valueOf)
                            .collect(Collectors.joining(", ")));
        }
    }

    /** Hands over each change of the light. Of several states at one time only the last ever showed. */
    private void read(Consumer<State> changes) {
        Set<String> others = new TreeSet<>();
        SwitchStates.read(log, state -> {
            long timeMs = state.at().timeMs();
            if (timeMs % commonMs != 0) {
                commonMs = BigInteger.valueOf(timeMs)
                        .gcd(BigInteger.valueOf(commonMs))
                        .longValue();
            }
            end = timeMs >= end.timeMs() ? state.at() : end;
            if (state.tls().equals(tls)) {
                check(state);
                if (pending != null && pending.at().timeMs() < timeMs) {
                    deliver(pending, changes);
                }
                pending = state;
            } else if (others.size() < Ledger.MAX_NAMES) {
                others.add(LogFile.quoted(state.tls()));
            }
        });
        if (pending == null) {
            throw log.problem("no state of traffic light " + LogFile.quoted(tls) + " is recorded"
                    + (others.isEmpty() ? "" : ", only of " + String.join(", ", others) + "; --device chooses one"));
        }
        deliver(pending, changes);
    }

    private void check(State state) {
        int length = state.letters().length();
        if (length < letters.linkCount()) {
            throw log.problem(
                    state.at().line(),
                    "the state has " + length + " links, but the site drives link " + (letters.linkCount() - 1)
                            + "; is this the right site?");
        }
        if (pending != null && state.at().timeMs() < pending.at().timeMs()) {
            throw log.problem(
                    state.at().line(),
                    "time goes back from " + Ledger.seconds(pending.at().timeMs()) + " to "
                            + Ledger.seconds(state.at().timeMs()) + "; audit each run's file by itself");
        }
    }

    private void deliver(State state, Consumer<State> changes) {
        String now = state.letters();
        if (now.equals(delivered)) {
            return;
        }
        if (!delivered.isEmpty() && !letters.isOff(now) && !letters.isOff(delivered)) {
            for (int link = 0; link < Math.min(now.length(), delivered.length()); link++) {
                if (now.charAt(link) != delivered.charAt(link) && !letters.drives(link)) {
                    strayLinks.add(link);
                }
            }
        }
        delivered = now;
        changes.accept(state);
    }
}
