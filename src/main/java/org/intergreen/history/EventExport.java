package org.intergreen.history;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import org.apache.commons.csv.CSVPrinter;
import org.intergreen.site.EventCode;
import org.jspecify.annotations.Nullable;

/** Writes a range of the event log in the order it was recorded. It holds the file for one page at a time. */
final class EventExport implements Csv.Export {
    private static final DateTimeFormatter STAMP = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss.S", Locale.ROOT);
    private static final int PAGE = 30;

    private record Stored(long id, EventChunk chunk) {}

    private record Ids(long first, long last) {}

    private final Archive archive;
    private final long fromMs;
    private final long toMs;
    private final ZoneId zone;
    private final String device;
    private final Ids ids;

    /** Of the last row; null before the first. */
    private @Nullable ZoneOffset offset;

    /** Whether events outside the range lie between the last row and the next, as after a clock step. */
    private boolean skipped;

    EventExport(Archive archive, Range range, ZoneId zone, String device) {
        this.archive = archive;
        this.zone = zone;
        this.device = device;
        fromMs = range.from().toEpochMilli();
        toMs = range.to().toEpochMilli();
        ids = archive.read((sql, unwritten) -> sql.first(
                        "SELECT min(id), max(id) FROM chunk WHERE first_ms >= ? AND first_ms < ?",
                        row -> new Ids(row.getLong(1), row.getLong(2)),
                        fromMs - EventChunk.LONGEST_MS,
                        toMs)
                .orElseThrow());
    }

    @Override
    public void writeTo(Appendable out) throws IOException {
        CSVPrinter csv = Csv.printer(out, "TimeStamp", "DeviceId", "EventId", "Parameter");
        offset = null;
        long nextId = ids.first();
        try {
            for (List<Stored> page = page(nextId); !page.isEmpty(); page = page(nextId)) {
                for (Stored stored : page) {
                    // A very slow reader can be overtaken by the retention.
                    skipped |= stored.id() != nextId;
                    stored.chunk().replay((atMs, code, parameter) -> row(csv, atMs, code, parameter));
                    nextId = stored.id() + 1;
                }
            }
        } catch (UncheckedIOException e) {
            throw new IOException(e.getMessage(), e);
        }
        csv.flush();
    }

    private List<Stored> page(long firstId) {
        return archive.read((sql, unwritten) -> sql.query(
                "SELECT id, first_ms, last_ms, data FROM chunk WHERE id BETWEEN ? AND ? ORDER BY id LIMIT ?",
                row -> new Stored(
                        row.getLong(1),
                        new EventChunk(row.getLong(2), row.getLong(3), ByteBuffer.wrap(row.getBytes(4)))),
                firstId,
                ids.last(),
                PAGE));
    }

    private void row(CSVPrinter csv, long atMs, int code, int parameter) {
        if (atMs < fromMs || atMs >= toMs) {
            skipped = true;
            return;
        }
        OffsetDateTime local = OffsetDateTime.ofInstant(Instant.ofEpochMilli(atMs), zone);
        String stamp = STAMP.format(local);
        try {
            boolean jumps = offset != null && (skipped || !local.getOffset().equals(offset));
            if (jumps && code != EventCode.CLOCK_ADJUSTED) {
                csv.printRecord(stamp, device, EventCode.CLOCK_ADJUSTED, 0);
            }
            csv.printRecord(stamp, device, code, parameter);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        offset = local.getOffset();
        skipped = false;
    }
}
