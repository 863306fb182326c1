package org.intergreen.history;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.function.Function;
import org.intergreen.cabinet.CabinetStatus;
import org.intergreen.cabinet.Lit;
import org.intergreen.gateway.Cycle;
import org.intergreen.monitor.MonitorState;
import org.intergreen.monitor.Violation;
import org.intergreen.monitord.OperatingMode;
import org.intergreen.planner.Control;
import org.intergreen.planner.PlannerSettings;
import org.intergreen.runtime.Check;
import org.intergreen.runtime.Decision;
import org.intergreen.runtime.Health;
import org.intergreen.runtime.Junction;
import org.intergreen.runtime.Reading;
import org.intergreen.site.Site;
import org.intergreen.site.file.SiteFile;
import org.intergreen.store.Database;
import org.intergreen.wire.Track;

/** A junction that the test plays, with a history on it. Time passes only when the test says. */
final class Stand extends Clock implements Junction, AutoCloseable {
    static final String SECRET = "c0mmunity";
    static final Instant START = Instant.parse("2026-03-26T22:00:00Z");
    static final Range ALWAYS = new Range(Instant.EPOCH, Instant.parse("2999-01-01T00:00:00Z"));

    /** Takes a millisecond for each decision, and adds up its rests instead of sleeping. */
    static class Pace implements PreviewJob.Pace {
        long nanos;
        long restedNanos;
        long workNanos = 1_000_000;

        @Override
        public long nanos() {
            nanos += workNanos;
            return nanos;
        }

        @Override
        public void rest(long forNanos) throws InterruptedException {
            nanos += forNanos;
            restedNanos += forNanos;
        }
    }

    final Site site;
    History history;
    OperatingMode mode = OperatingMode.CABINET;
    MonitorState monitor = monitor(MonitorState.Mode.CONTROLLING, null);
    Health health = new Health("", "", 0, 0, null, List.of());
    Control control;
    Instant now = START;
    long session;
    long timeDs;

    Stand(Site site, Path state) {
        this(site, source -> source.openIn(state), Retention.DEFAULT, Runnable::run, new Pace());
    }

    Stand(Site site, Function<Source, Database> files, Retention retention, Executor writer, Pace pace) {
        this.site = site;
        control = site.phases().isEmpty() ? Control.LAMPS : Control.PHASES;
        history = new History(this, text -> text.replace(SECRET, "***"), this, files, retention, writer, pace);
    }

    static Site site(String name) {
        return SiteFile.read(Path.of("hil-tests/scenarios", name, name + ".site.yaml"));
    }

    static MonitorState monitor(MonitorState.Mode mode, Violation latched) {
        return new MonitorState(
                mode, "", 0, 0, 0, List.of(), new MonitorState.Link(true, 0, 0, ""), latched, List.of());
    }

    /** Lamps as letters, one for each group: g, y or r. */
    CabinetStatus status(String lamps, String outranking, List<String> alarms, int... occupied) {
        List<Boolean> detectors =
                new ArrayList<>(Collections.nCopies(site.detectors().size(), false));
        Arrays.stream(occupied).forEach(n -> detectors.set(n, true));
        List<Lit> lit = lamps.chars()
                .mapToObj(c -> new Lit(c == 'r', c == 'y', c == 'g'))
                .toList();
        return new CabinetStatus(lit, detectors, Set.of(), outranking, "", alarms);
    }

    void show(String lamps, int forDs, int... occupied) {
        show(status(lamps, "", List.of(), occupied), forDs);
    }

    void show(CabinetStatus status, int forDs) {
        for (int n = 0; n < forDs; n++) {
            poll(status);
            pass(1);
        }
    }

    void poll(CabinetStatus status) {
        history.polled(new Reading(mode, session, timeDs, now, status, monitor));
        if (timeDs % 10 == 0) {
            history.tick();
        }
    }

    void plan(Cycle cycle, List<Track> tracks) {
        history.planned(new Decision(mode, session, timeDs, now, control, cycle, tracks));
    }

    void pass(int ds) {
        timeDs += ds;
        now = now.plusMillis(100L * ds);
    }

    void begin(OperatingMode next) {
        mode = next;
        session++;
        timeDs = 0;
    }

    static String text(Csv.Export export) {
        StringBuilder text = new StringBuilder();
        try {
            export.writeTo(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    String csv(Source source) {
        return text(history.events(source, ALWAYS, ZoneOffset.UTC, "1"));
    }

    /** Each row as seconds within the minute, code and parameter. */
    List<String> events() {
        return csv(history.present())
                .lines()
                .skip(1)
                .map(row -> row.substring(17).replaceFirst(",1,", " "))
                .toList();
    }

    @Override
    public Site site() {
        return site;
    }

    @Override
    public OperatingMode mode() {
        return mode;
    }

    @Override
    public Health health() {
        return health;
    }

    @Override
    public Instant instant() {
        return now;
    }

    @Override
    public ZoneId getZone() {
        return ZoneOffset.UTC;
    }

    @Override
    public Clock withZone(ZoneId zone) {
        throw new AssertionError("the history keeps UTC");
    }

    @Override
    public boolean standIn() {
        return false;
    }

    @Override
    public void listen(Listener listener) {
        throw new AssertionError("the test calls the history itself");
    }

    @Override
    public void configure(PlannerSettings settings) {
        throw new AssertionError("the history changed the junction");
    }

    @Override
    public List<Check> preflight(OperatingMode next) {
        return List.of();
    }

    @Override
    public void switchTo(OperatingMode next, String operator) {
        throw new AssertionError("the history changed the junction");
    }

    @Override
    public void resetFault(String operator, String fault) {
        throw new AssertionError("the history changed the junction");
    }

    @Override
    public List<String> drills() {
        return List.of();
    }

    @Override
    public void drill(String order) {
        throw new AssertionError("the history changed the junction");
    }

    @Override
    public void close() {
        history.close();
    }
}
