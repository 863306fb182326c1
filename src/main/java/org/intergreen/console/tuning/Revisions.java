package org.intergreen.console.tuning;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import org.intergreen.console.ApiException;
import org.intergreen.console.Page;
import org.intergreen.store.Database;

/** The planner's settings over time. The newest revision is the one that runs. Its caller serialises changes. */
final class Revisions {
    /** Of the schedule's, and of all others: a busy schedule must not push out what people did. */
    static final int KEPT = 500;

    enum Source {
        DEFAULT,
        MANUAL,
        ROLLBACK,
        PRESET,
        SCHEDULE
    }

    record Revision(long number, Instant at, String author, String source, String note, Stored stored) {}

    private static final String SELECT = "SELECT number, at_ms, author, source, note, settings FROM revisions ";

    private final Database database;

    Revisions(Database database) {
        this.database = database;
    }

    Revision add(Instant at, String author, Source source, String note, Stored stored) {
        return database.transaction(sql -> {
            long number = sql.number(
                    "INSERT INTO revisions (at_ms, author, source, note, settings) VALUES (?, ?, ?, ?, ?) RETURNING number",
                    at.toEpochMilli(),
                    author,
                    Settings.nameOf(source),
                    note,
                    stored.json());
            sql.update(
                    "DELETE FROM revisions WHERE number IN (SELECT number FROM revisions"
                            + " WHERE (source = 'schedule') = ? ORDER BY number DESC LIMIT -1 OFFSET ?)",
                    source == Source.SCHEDULE,
                    KEPT);
            return get(number);
        });
    }

    Revision get(long number) {
        return database.read(sql -> sql.first(SELECT + "WHERE number = ?", Revisions::read, number))
                .orElseThrow(
                        () -> ApiException.notFound("there is no revision " + number + ", or it is no longer kept"));
    }

    List<Revision> list(Page page) {
        return database.read(sql -> sql.query(
                SELECT + "WHERE number < ? ORDER BY number DESC LIMIT ?",
                Revisions::read,
                page.before(),
                page.limit()));
    }

    private static Revision read(ResultSet row) throws SQLException {
        return new Revision(
                row.getLong(1),
                Instant.ofEpochMilli(row.getLong(2)),
                row.getString(3),
                row.getString(4),
                row.getString(5),
                Stored.parse(row.getString(6)));
    }
}
