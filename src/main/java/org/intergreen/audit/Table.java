package org.intergreen.audit;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** A log as rows of trimmed cells, with the separator that its lines use. */
final class Table {
    /** Commas come last, since they may also be decimal marks. */
    private static final List<Character> SEPARATORS = List.of('\t', ';', '|', ',');

    private static final int SAMPLE_LINES = 200;

    record Row(long line, List<String> cells) {
        /** Empty beyond the row's end. */
        String cell(int column) {
            return column >= 0 && column < cells.size() ? cells.get(column) : "";
        }
    }

    interface Rows {
        /** Returns whether to go on. */
        boolean take(Row row);
    }

    private final LogFile log;
    private final CSVFormat format;

    Table(LogFile log) {
        this.log = log;
        format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator(log.head()))
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true)
                .get();
    }

    private static char separator(String head) {
        List<String> lines =
                head.lines().filter(line -> !line.isBlank()).limit(SAMPLE_LINES).toList();
        for (char separator : SEPARATORS) {
            long split = lines.stream()
                    .filter(line -> line.indexOf(separator) != line.lastIndexOf(separator))
                    .count();
            if (2 * split > lines.size()) {
                return separator;
            }
        }
        return ',';
    }

    /** The first rows that are not blank. */
    List<Row> sample() {
        List<Row> rows = new ArrayList<>();
        read(row -> rows.add(row) && rows.size() < SAMPLE_LINES);
        return rows;
    }

    /** Hands over each row that is not blank. */
    void read(Rows rows) {
        long line = 1;
        try (LogFile.Text text = log.open();
                CSVParser parser = format.parse(text)) {
            for (CSVRecord record : parser) {
                List<String> cells = new ArrayList<>(record.size());
                boolean blank = true;
                for (String cell : record.values()) {
                    String trimmed =
                            cell.replace('\u00A0', ' ').replace('\u202F', ' ').trim();
                    cells.add(trimmed);
                    blank &= trimmed.isEmpty();
                }
                if (!blank && !rows.take(new Row(line, cells))) {
                    return;
                }
                line = parser.getCurrentLineNumber() + 1;
                text.entryEnded(line);
            }
        } catch (UncheckedIOException e) {
            throw e.getCause() instanceof CSVException
                    ? log.problem(line, "a quoted cell is never closed")
                    : log.unreadable(Objects.requireNonNull(e.getCause()));
        } catch (IOException e) {
            throw log.unreadable(e);
        }
    }
}
