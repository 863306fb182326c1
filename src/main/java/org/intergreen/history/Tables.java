package org.intergreen.history;

import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.intergreen.store.Schema;
import org.intergreen.store.Sql;

/** The history file's schema, and how it is written and kept within bounds. */
final class Tables {
    static final int MINUTE_S = 60;
    static final int QUARTER_S = 900;

    private static final List<String> MEASURES = List.of("period", "group_period", "mode_period");

    private static final String VERSION_1 = """
            CREATE TABLE state (id INTEGER PRIMARY KEY CHECK (id = 1), control TEXT NOT NULL, until_ms INTEGER NOT NULL);
            CREATE TABLE period (
                step_s INTEGER, start_s INTEGER, decisions INTEGER, ms_sum REAL, ms_max REAL,
                PRIMARY KEY (step_s, start_s)) WITHOUT ROWID;
            CREATE TABLE group_period (
                step_s INTEGER, start_s INTEGER, name TEXT, seen_s REAL, green_s REAL, cycles REAL, delay_s REAL,
                queue_sum REAL, queue_max REAL, arrivals REAL, timed REAL, on_green REAL,
                PRIMARY KEY (step_s, start_s, name)) WITHOUT ROWID;
            CREATE TABLE mode_period (
                step_s INTEGER, start_s INTEGER, of_monitor INTEGER, name TEXT, seconds REAL,
                PRIMARY KEY (step_s, start_s, of_monitor, name)) WITHOUT ROWID;
            CREATE TABLE chunk (id INTEGER PRIMARY KEY, first_ms INTEGER, last_ms INTEGER, data BLOB);
            CREATE INDEX chunk_by_time ON chunk (first_ms);
            CREATE TABLE alarm (
                id INTEGER PRIMARY KEY, raised_ms INTEGER, kind TEXT, subject TEXT, message TEXT, cleared_ms INTEGER,
                count INTEGER, interrupted INTEGER, UNIQUE (raised_ms, kind, subject));
            """;

    private Tables() {}

    static Schema schema(Source source) {
        return new Schema("history-" + source.label(), List.of(VERSION_1));
    }

    /** Alarms that stood when an earlier run was killed end at its last record. */
    static void closeAlarms(Sql sql) throws SQLException {
        sql.update("UPDATE alarm SET interrupted = 1, cleared_ms = max(raised_ms, (SELECT until_ms FROM state))"
                + " WHERE cleared_ms IS NULL");
    }

    static void write(Sql sql, Batch batch) throws SQLException {
        sql.update("REPLACE INTO state VALUES (1, ?, ?)", batch.control().name(), batch.untilMs());
        if (!batch.tally().isEmpty()) {
            add(sql, MINUTE_S, batch.startS(), batch.tally());
            add(sql, QUARTER_S, batch.startS() - Math.floorMod(batch.startS(), QUARTER_S), batch.tally());
        }
        for (EventChunk chunk : batch.events()) {
            sql.update(
                    "INSERT INTO chunk (first_ms, last_ms, data) VALUES (?, ?, ?)",
                    chunk.firstMs(),
                    chunk.lastMs(),
                    chunk.data().array());
        }
        for (AlarmRecord alarm : batch.alarms()) {
            Instant cleared = alarm.cleared();
            sql.update(
                    """
                    INSERT INTO alarm VALUES (NULL, ?, ?, ?, ?, ?, ?, ?) ON CONFLICT DO UPDATE
                    SET cleared_ms = excluded.cleared_ms, count = excluded.count, interrupted = excluded.interrupted""",
                    alarm.raised().toEpochMilli(),
                    alarm.kind().name(),
                    alarm.subject(),
                    alarm.message(),
                    cleared == null ? null : cleared.toEpochMilli(),
                    alarm.count(),
                    alarm.interrupted());
        }
    }

    private static void add(Sql sql, int stepS, long startS, Tally tally) throws SQLException {
        sql.update("""
                INSERT INTO period VALUES (?, ?, ?, ?, ?) ON CONFLICT DO UPDATE SET
                decisions = decisions + excluded.decisions, ms_sum = ms_sum + excluded.ms_sum,
                ms_max = max(ms_max, excluded.ms_max)""", stepS, startS, tally.decisions, tally.decisionMsSum, tally.decisionMsMax);
        for (Map.Entry<String, Tally.Group> group : tally.groups.entrySet()) {
            Tally.Group sums = group.getValue();
            sql.update(
                    """
                    INSERT INTO group_period VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?) ON CONFLICT DO UPDATE SET
                    seen_s = seen_s + excluded.seen_s, green_s = green_s + excluded.green_s,
                    cycles = cycles + excluded.cycles, delay_s = delay_s + excluded.delay_s,
                    queue_sum = queue_sum + excluded.queue_sum, queue_max = max(queue_max, excluded.queue_max),
                    arrivals = arrivals + excluded.arrivals, timed = timed + excluded.timed,
                    on_green = on_green + excluded.on_green""",
                    stepS,
                    startS,
                    group.getKey(),
                    sums.seenS,
                    sums.greenS,
                    sums.cycles,
                    sums.delayS,
                    sums.queueSum,
                    sums.queueMax,
                    sums.arrivals,
                    sums.timed,
                    sums.onGreen);
        }
        for (boolean ofMonitor : new boolean[] {false, true}) {
            for (Map.Entry<String, Double> mode : (ofMonitor ? tally.monitorModeS : tally.modeS).entrySet()) {
                sql.update(
                        "INSERT INTO mode_period VALUES (?, ?, ?, ?, ?)"
                                + " ON CONFLICT DO UPDATE SET seconds = seconds + excluded.seconds",
                        stepS,
                        startS,
                        ofMonitor,
                        mode.getKey(),
                        mode.getValue());
            }
        }
    }

    static void expire(Sql sql, Retention retention) throws SQLException {
        keepPeriods(sql, MINUTE_S, retention.minutes());
        keepPeriods(sql, QUARTER_S, retention.quarters());
        keepChunks(sql, retention.chunks());
        sql.update(
                "DELETE FROM alarm WHERE cleared_ms IS NOT NULL AND id <= (SELECT max(id) FROM alarm) - ?",
                retention.alarms());
    }

    /** Drops the oldest tenth of the events, or else of the minutes or quarters, until the file is within its cap. */
    static void fit(Sql sql, long bytes) throws SQLException {
        while (usedBytes(sql) > bytes) {
            long chunks = sql.number("SELECT count(*) FROM chunk");
            long minutes = sql.number("SELECT count(*) FROM period WHERE step_s = ?", MINUTE_S);
            long quarters = sql.number("SELECT count(*) FROM period WHERE step_s = ?", QUARTER_S);
            // No kind gives up its last day while another has more.
            if (chunks > 1440 || (chunks > 1 && minutes <= 1440 && quarters <= 96)) {
                keepChunks(sql, chunks * 9 / 10);
            } else if (minutes > 1440 || (minutes > 1 && quarters <= 96)) {
                keepPeriods(sql, MINUTE_S, minutes * 9 / 10);
            } else if (quarters > 1) {
                keepPeriods(sql, QUARTER_S, quarters * 9 / 10);
            } else {
                return;
            }
        }
    }

    /** Freed pages are used again, so the file grows no further than this has ever been. */
    private static long usedBytes(Sql sql) throws SQLException {
        return (sql.number("PRAGMA page_count") - sql.number("PRAGMA freelist_count")) * sql.number("PRAGMA page_size");
    }

    private static void keepChunks(Sql sql, long count) throws SQLException {
        sql.update("DELETE FROM chunk WHERE id <= (SELECT max(id) FROM chunk) - ?", count);
    }

    private static void keepPeriods(Sql sql, int stepS, long count) throws SQLException {
        Optional<Long> newestGoneS = sql.first(
                "SELECT start_s FROM period WHERE step_s = ? ORDER BY start_s DESC LIMIT 1 OFFSET ?",
                row -> row.getLong(1),
                stepS,
                count);
        if (newestGoneS.isPresent()) {
            for (String table : MEASURES) {
                sql.update("DELETE FROM " + table + " WHERE step_s = ? AND start_s <= ?", stepS, newestGoneS.get());
            }
        }
    }
}
