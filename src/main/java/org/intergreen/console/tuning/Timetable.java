package org.intergreen.console.tuning;

import java.sql.SQLException;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.intergreen.console.ApiException;
import org.intergreen.console.Clocks;
import org.intergreen.console.Json;
import org.intergreen.console.Names;
import org.intergreen.console.trail.Actor;
import org.intergreen.console.trail.Trail;
import org.intergreen.console.tuning.Presets.Preset;
import org.intergreen.planner.PlannerSettings;
import org.intergreen.site.BadInputException;
import org.intergreen.site.Site;
import org.intergreen.store.Database;
import org.intergreen.store.Sql;
import org.intergreen.store.StoreException;
import org.jspecify.annotations.Nullable;

/**
 * The presets, and the schedule that starts them. An entry acts once, at its time or as soon after as the gateway runs.
 * So a manual change holds until the next entry, across a restart too.
 */
public final class Timetable {
    private static final long NEVER = Long.MIN_VALUE;

    record PresetView(
            String name, long version, Instant at, String author, Settings settings, Map<String, Double> dormant) {}

    /** {@code latest} and {@code next} are null while it is disabled. */
    record ScheduleView(
            long version,
            boolean enabled,
            String zone,
            List<Week.Entry> entries,
            Week.@Nullable Start latest,
            Week.@Nullable Start next) {}

    /** {@code appliedMs} is the time of the last start that was acted on. */
    private record State(long version, Week week, long appliedMs) {}

    private final Site site;
    private final Tuning tuning;
    private final Database database;
    private final Trail trail;
    private final Clocks clocks;
    private final Presets presets;
    private State state;
    private volatile List<String> warnings = List.of();

    public Timetable(Site site, Tuning tuning, Database database, Trail trail, Clocks clocks) {
        this.site = site;
        this.tuning = tuning;
        this.database = database;
        this.trail = trail;
        this.clocks = clocks;
        presets = new Presets(database);
        String zone = ZoneId.systemDefault().getId();
        Week none = new Week(false, ZoneId.getAvailableZoneIds().contains(zone) ? zone : "UTC", List.of());
        state = database.read(sql -> sql.first(
                        "SELECT version, week, applied_ms FROM schedule",
                        row -> new State(row.getLong(1), Json.read(row.getString(2), Week.class), row.getLong(3))))
                .orElse(new State(0, none, NEVER));
    }

    /** Starts the preset that is due, if that has not been done. One that fails is tried again at the next call. */
    public synchronized void tick() {
        // Any other start, not only a later one: a clock that was ahead must not stop the schedule.
        Optional<Week.Start> due =
                state.week().latest(clocks.now()).filter(start -> start.at().toEpochMilli() != state.appliedMs());
        try {
            due.ifPresent(this::start);
            warnings = List.of();
        } catch (BadInputException | StoreException e) {
            warnings =
                    List.of("The schedule cannot start '" + due.orElseThrow().preset() + "': " + e.getMessage() + ".");
        }
    }

    public List<String> warnings() {
        return warnings;
    }

    private void start(Week.Start start) {
        State next = new State(state.version(), state.week(), start.at().toEpochMilli());
        tuning.adopt(
                Actor.SCHEDULE,
                Revisions.Source.SCHEDULE,
                start.preset(),
                presets.get(start.preset()).stored(),
                sql -> store(sql, next));
        state = next;
    }

    synchronized ScheduleView schedule() {
        Week week = state.week();
        Instant now = clocks.now();
        return new ScheduleView(
                state.version(),
                week.enabled(),
                week.zone(),
                week.entries(),
                week.latest(now).orElse(null),
                week.next(now).orElse(null));
    }

    /** The entry that is in force starts at once, unless it is the one that was in force already. */
    synchronized ScheduleView saveSchedule(
            Actor actor, long version, boolean enabled, String zone, List<Week.@Nullable Entry> entries) {
        if (version != state.version()) {
            throw ApiException.stale("this change was made from version " + version
                    + " of the schedule, which is now at " + state.version() + ": read it, and try again");
        }
        Week week =
                Week.checked(enabled, zone, entries, name -> presets.find(name).map(Preset::name));
        Instant now = clocks.now();
        State next = new State(
                version + 1, week, week.latest(now).equals(state.week().latest(now)) ? state.appliedMs() : NEVER);
        database.change(sql -> {
            store(sql, next);
            trail.changed(actor, "schedule", week.summary());
        });
        state = next;
        tick();
        return schedule();
    }

    private static void store(Sql sql, State state) throws SQLException {
        sql.update(
                "REPLACE INTO schedule (rowid, version, week, applied_ms) VALUES (1, ?, ?, ?)",
                state.version(),
                Json.write(state.week()),
                state.appliedMs());
    }

    List<PresetView> presets() {
        return presets.list().stream().map(this::view).toList();
    }

    /** Changes nothing that runs, even if the preset is the one in force. */
    synchronized PresetView savePreset(Actor actor, String givenName, long version, Settings asked) {
        Optional<Preset> before = presets.unchanged(Names.checked(givenName), version);
        String name = before.map(Preset::name).orElse(Names.checked(givenName));
        Stored stored = Stored.of(
                asked, site, before.map(preset -> preset.stored().dormant(site)).orElse(Map.of()));
        String detail = before.map(preset -> "changed '" + name + "': " + stored.changesFrom(preset.stored()))
                .orElse("added '" + name + "', from the defaults: "
                        + stored.changesFrom(new Stored(Settings.of(PlannerSettings.defaults()))));
        return view(database.transaction(sql -> {
            trail.changed(actor, "presets", detail);
            return presets.put(name, clocks.now(), actor.name(), stored);
        }));
    }

    synchronized void removePreset(Actor actor, String name, long version) {
        Preset preset = presets.get(name);
        presets.unchanged(name, version);
        if (state.week().entries().stream().anyMatch(entry -> entry.preset().equals(preset.name()))) {
            throw ApiException.refused("the schedule uses '" + preset.name() + "': take it out of the schedule first");
        }
        database.change(sql -> {
            presets.remove(preset);
            trail.changed(actor, "presets", "removed '" + preset.name() + "'");
        });
    }

    /** With a {@code version}, only if the preset is still as the caller read it. */
    synchronized Tuning.RevisionView applyPreset(Actor actor, String name, @Nullable Long version, long revision) {
        Preset preset = presets.get(name);
        if (version != null) {
            presets.unchanged(name, version);
        }
        return tuning.applyPreset(actor, revision, preset);
    }

    private PresetView view(Preset preset) {
        return new PresetView(
                preset.name(),
                preset.version(),
                preset.at(),
                preset.author(),
                preset.stored().active(site),
                preset.stored().dormant(site));
    }
}
