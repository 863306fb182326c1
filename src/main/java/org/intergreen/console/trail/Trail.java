package org.intergreen.console.trail;

import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.intergreen.console.Clocks;
import org.intergreen.console.Json;
import org.intergreen.console.Page;
import org.intergreen.store.Database;
import org.intergreen.store.StoreException;
import org.jboss.logging.Logger;

/** The audit trail. Each kind of entry has its own bound, so that no flood of failures can push out a change. */
public final class Trail {
    private static final int KEPT_OF_EACH_KIND = 5000;
    static final int FAILURES_PER_MINUTE = 60;
    private static final int MAX_DETAIL = 2000;
    private static final Logger LOG = Logger.getLogger(Trail.class);

    /** One entry. Its {@code subject} is the first word of the route, such as {@code settings} or {@code mode}. */
    public record Entry(long id, Instant at, String who, String address, String subject, boolean done, String detail) {}

    private final Database database;
    private final Clocks clocks;
    private final int kept;
    private final Map<String, Integer> failures = new HashMap<>();
    private long minuteBeganMs;

    public Trail(Database database, Clocks clocks) {
        this(database, clocks, KEPT_OF_EACH_KIND);
    }

    Trail(Database database, Clocks clocks, int kept) {
        this.database = database;
        this.clocks = clocks;
        this.kept = kept;
        minuteBeganMs = clocks.monotonicMs();
    }

    /** Called within the change's transaction, so that both are stored or neither. */
    public void changed(Actor actor, String subject, String detail) {
        add(actor, subject, true, detail, actor.equals(Actor.SCHEDULE) ? "routine" : "change");
    }

    /** An order to the junction. A full disk must not keep anyone from taking a junction out of our control. */
    public void ordered(Actor actor, String subject, String detail) {
        addIfPossible(actor, subject, true, detail, "change");
    }

    /** A login or a logout. */
    public void visited(Actor actor, String subject, String detail) {
        addIfPossible(actor, subject, true, detail, "visit");
    }

    /** A script that fails in a loop must not wear out the flash, so each name gets only so many entries a minute. */
    public void failed(Actor actor, String subject, String detail) {
        int count = countFailure(actor.name());
        if (count <= FAILURES_PER_MINUTE) {
            String text =
                    count < FAILURES_PER_MINUTE ? detail : "(no more of this minute's failures are kept) " + detail;
            addIfPossible(actor, subject, false, text, actor.name().equals(Actor.STRANGER) ? "stranger" : "failure");
        }
    }

    private synchronized int countFailure(String name) {
        if (clocks.monotonicMs() - minuteBeganMs >= Duration.ofMinutes(1).toMillis()) {
            minuteBeganMs = clocks.monotonicMs();
            failures.clear();
        }
        return failures.merge(name, 1, Integer::sum);
    }

    public List<Entry> entries(Page page) {
        return database.read(sql -> sql.query(
                "SELECT id, at_ms, who, address, subject, done, detail FROM audit WHERE id < ? ORDER BY id DESC LIMIT ?",
                row -> new Entry(
                        row.getLong(1),
                        Instant.ofEpochMilli(row.getLong(2)),
                        row.getString(3),
                        row.getString(4),
                        row.getString(5),
                        row.getBoolean(6),
                        row.getString(7)),
                page.before(),
                page.limit()));
    }

    private void addIfPossible(Actor actor, String subject, boolean done, String detail, String pool) {
        try {
            add(actor, subject, done, detail, pool);
        } catch (StoreException e) {
            LOG.warnf(
                    "The audit trail lacks %s: %s",
                    Json.write(List.of(actor.name(), subject, cut(detail))), e.getMessage());
        }
    }

    private void add(Actor actor, String subject, boolean done, String detail, String pool) {
        database.change(sql -> {
            sql.update(
                    "INSERT INTO audit (at_ms, who, address, subject, done, detail, pool) VALUES (?, ?, ?, ?, ?, ?, ?)",
                    clocks.now().toEpochMilli(),
                    actor.name(),
                    actor.address(),
                    cut(subject),
                    done,
                    cut(detail),
                    pool);
            sql.update(
                    "DELETE FROM audit WHERE pool = ?1 AND id <="
                            + " (SELECT id FROM audit WHERE pool = ?1 ORDER BY id DESC LIMIT 1 OFFSET ?2)",
                    pool,
                    kept);
        });
    }

    private static String cut(String text) {
        return text.length() <= MAX_DETAIL ? text : text.substring(0, MAX_DETAIL - 1) + "…";
    }
}
