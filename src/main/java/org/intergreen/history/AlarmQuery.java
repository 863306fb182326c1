package org.intergreen.history;

import java.sql.SQLException;
import java.time.Instant;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.intergreen.store.Sql;

/** The alarms that stood at some time in a range: those that still stand, and then the newest. */
final class AlarmQuery {
    private AlarmQuery() {}

    static List<AlarmRecord> run(Sql sql, List<Batch> unwritten, Range range, int most) throws SQLException {
        List<AlarmRecord> fresh =
                unwritten.stream().flatMap(batch -> batch.alarms().stream()).toList();
        List<AlarmRecord> stored = sql.query(
                """
                SELECT kind, subject, message, raised_ms, cleared_ms, count, interrupted FROM alarm
                WHERE raised_ms < ? AND (cleared_ms IS NULL OR cleared_ms >= ?)
                ORDER BY cleared_ms IS NULL DESC, raised_ms DESC LIMIT ?""",
                row -> new AlarmRecord(
                        AlarmRecord.Kind.valueOf(row.getString(1)),
                        row.getString(2),
                        row.getString(3),
                        Instant.ofEpochMilli(row.getLong(4)),
                        row.getObject(5) == null ? null : Instant.ofEpochMilli(row.getLong(5)),
                        row.getInt(6),
                        row.getBoolean(7)),
                range.to().toEpochMilli(),
                range.from().toEpochMilli(),
                most + fresh.size());
        Map<AlarmRecord.Id, AlarmRecord> latest = new LinkedHashMap<>();
        Stream.concat(stored.stream(), fresh.stream()).forEach(alarm -> latest.put(alarm.id(), alarm));
        return latest.values().stream()
                .filter(alarm -> alarm.raised().isBefore(range.to())
                        && (alarm.cleared() == null || !alarm.cleared().isBefore(range.from())))
                .sorted(Comparator.comparing((AlarmRecord alarm) -> alarm.cleared() == null)
                        .thenComparing(AlarmRecord::raised)
                        .reversed())
                .limit(most)
                .toList();
    }
}
