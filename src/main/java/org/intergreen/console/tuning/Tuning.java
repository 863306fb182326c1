package org.intergreen.console.tuning;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.intergreen.console.ApiException;
import org.intergreen.console.Clocks;
import org.intergreen.console.Page;
import org.intergreen.console.trail.Actor;
import org.intergreen.console.trail.Trail;
import org.intergreen.console.tuning.Revisions.Revision;
import org.intergreen.console.tuning.Revisions.Source;
import org.intergreen.planner.PlannerSettings;
import org.intergreen.runtime.Junction;
import org.intergreen.site.BadInputException;
import org.intergreen.site.Site;
import org.intergreen.store.Database;

/**
 * Decides which settings the planner runs. A change names the revision that it was made from, is stored with its entry
 * in the audit trail, and only then reaches the junction.
 */
public final class Tuning {
    private static final int MAX_NOTE = 500;

    /**
     * One revision.
     *
     * @param source {@code default}, {@code manual}, {@code rollback}, {@code preset} or {@code schedule}
     * @param note the operator's, or the preset's name
     * @param dormant multipliers of groups that the site no longer has
     */
    record RevisionView(
            long revision,
            Instant at,
            String author,
            String source,
            String note,
            Settings settings,
            Map<String, Double> dormant) {}

    /** What the live view tells of the settings. */
    public record Summary(long revision, String planner, List<String> warnings) {}

    private final Junction junction;
    private final Site site;
    private final Database database;
    private final Trail trail;
    private final Clocks clocks;
    private final Revisions revisions;
    private volatile Revision current;
    private volatile Summary summary;

    /** Applies the stored settings. */
    public Tuning(Junction junction, Database database, Trail trail, Clocks clocks) {
        this.junction = junction;
        this.database = database;
        this.trail = trail;
        this.clocks = clocks;
        site = junction.site();
        revisions = new Revisions(database);
        current = revisions.list(new Page(Long.MAX_VALUE, 1)).stream()
                .findFirst()
                .orElseGet(() -> revisions.add(
                        clocks.now(), "", Source.DEFAULT, "", new Stored(Settings.of(PlannerSettings.defaults()))));
        summary = configure(junction, current);
    }

    private static Summary configure(Junction junction, Revision revision) {
        List<String> warnings = new ArrayList<>();
        Set<String> dormant = revision.stored().dormant(junction.site()).keySet();
        if (!dormant.isEmpty()) {
            warnings.add("The site has no group for " + String.join(", ", dormant)
                    + ". These multipliers are kept, and not used.");
        }
        PlannerSettings settings = PlannerSettings.defaults();
        try {
            settings = revision.stored().active(junction.site()).checked(junction.site());
        } catch (BadInputException e) {
            warnings.add(
                    "The default settings run instead of revision " + revision.number() + ": " + e.getMessage() + ".");
        }
        junction.configure(settings);
        return new Summary(revision.number(), Settings.nameOf(settings.kind()), List.copyOf(warnings));
    }

    public Summary summary() {
        return summary;
    }

    RevisionView current() {
        return view(current);
    }

    List<RevisionView> revisions(Page page) {
        return revisions.list(page).stream().map(this::view).toList();
    }

    synchronized RevisionView change(Actor actor, long from, Settings asked, String note) {
        requireCurrent(from);
        if (note.length() > MAX_NOTE) {
            throw ApiException.invalid("the note has " + note.length() + " characters: keep it to " + MAX_NOTE);
        }
        return commit(
                actor,
                Source.MANUAL,
                note,
                Stored.of(asked, site, current.stored().dormant(site)),
                sql -> {});
    }

    synchronized RevisionView rollBack(Actor actor, long from, long to) {
        requireCurrent(from);
        return adopt(
                actor,
                Source.ROLLBACK,
                "back to revision " + to,
                revisions.get(to).stored(),
                sql -> {});
    }

    synchronized RevisionView applyPreset(Actor actor, long from, Presets.Preset preset) {
        requireCurrent(from);
        return adopt(actor, Source.PRESET, preset.name(), preset.stored(), sql -> {});
    }

    /** Runs settings that were stored earlier. {@code also} is part of the same transaction. */
    synchronized RevisionView adopt(Actor actor, Source source, String note, Stored stored, Database.Change also) {
        return commit(actor, source, note, stored.inheriting(current.stored(), site), also);
    }

    private RevisionView commit(Actor actor, Source source, String note, Stored stored, Database.Change also) {
        String changes = stored.changesFrom(current.stored());
        current = database.transaction(sql -> {
            also.run(sql);
            Revision added = revisions.add(clocks.now(), actor.name(), source, note, stored);
            trail.changed(
                    actor,
                    "settings",
                    "revision " + added.number() + " (" + added.source() + (note.isEmpty() ? "" : ": " + note) + "): "
                            + changes);
            return added;
        });
        summary = configure(junction, current);
        return view(current);
    }

    private void requireCurrent(long revision) {
        if (revision != current.number()) {
            String by = current.author().isEmpty() ? "" : ", by " + current.author();
            throw ApiException.stale("this change was made from revision " + revision + ", but revision "
                    + current.number() + " is running" + by + ": read it, and try again");
        }
    }

    private RevisionView view(Revision revision) {
        return new RevisionView(
                revision.number(),
                revision.at(),
                revision.author(),
                revision.source(),
                revision.note(),
                revision.stored().active(site),
                revision.stored().dormant(site));
    }
}
