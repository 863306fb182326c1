package org.intergreen.site.file;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import org.intergreen.site.Intergreens;
import org.intergreen.site.text.Problems;
import org.intergreen.site.text.Quantities;
import org.intergreen.site.text.Value;
import org.intergreen.site.text.Words;

/**
 * Reads the conflicts and the intergreens, and holds them against each other. Each pair is thus stated four times, and
 * a slip in any one place shows.
 */
final class ConflictsSection {
    static final String MATRIX = "intergreenMatrix";

    /** One of the two tables: for each row and column, the line of its entry or 0. */
    private static final class Table {
        final int[][] lines;
        final int[] rowLines;
        /** Rows with a part that could not be read, from which nothing can be called missing. */
        final BitSet damaged = new BitSet();

        Table(int size, int sectionLine) {
            lines = new int[size][size];
            rowLines = new int[size];
            Arrays.fill(rowLines, sectionLine);
        }

        boolean has(int row, int column) {
            return lines[row][column] > 0;
        }

        boolean lacks(int row, int column) {
            return !has(row, column) && !damaged.get(row);
        }
    }

    private interface RowReader {
        void read(Table table, int row, Value value);
    }

    private final Names groups;
    private final Problems problems;
    private final int[][] givenDs;
    private final Table conflicts;
    private final Table intergreens;

    ConflictsSection(Value.Fields file, Path folder, Names groups, Problems problems) {
        this.groups = groups;
        this.problems = problems;
        givenDs = new int[groups.size()][groups.size()];
        conflicts = table(file, "conflicts", this::readConflicts);
        intergreens = table(file, "intergreens", this::readIntergreens);
        if (file.has(MATRIX) && file.has("intergreens")) {
            file.section(MATRIX).report("takes the place of 'intergreens'; keep one");
        } else if (file.has(MATRIX)) {
            readMatrix(file, folder);
        }
    }

    private void readMatrix(Value.Fields file, Path folder) {
        Value section = file.section(MATRIX);
        boolean listed = file.has("conflicts");
        BiPredicate<Integer, Integer> mayConflict = (a, b) -> conflicts.has(a, b) || conflicts.has(b, a);
        IntergreenMatrix.read(section, folder, groups, listed ? mayConflict : null, problems)
                .ifPresent(matrixDs -> {
                    for (int from = 0; from < groups.size(); from++) {
                        for (int to = 0; to < groups.size(); to++) {
                            if (matrixDs[from][to] != Intergreens.COMPATIBLE) {
                                givenDs[from][to] = matrixDs[from][to];
                                enter(intergreens, from, to, section.line());
                                if (!listed) {
                                    enter(conflicts, from, to, section.line());
                                }
                            }
                        }
                    }
                });
    }

    /** The matrix, in which a doubtful pair counts as compatible and an unreadable time as 0. */
    Intergreens check() {
        int[][] matrixDs = new int[groups.size()][groups.size()];
        for (int a = 0; a < groups.size(); a++) {
            Arrays.fill(matrixDs[a], Intergreens.COMPATIBLE);
            for (int b = 0; b < a; b++) {
                if (checkPair(b, a)) {
                    matrixDs[a][b] = givenDs[a][b];
                    matrixDs[b][a] = givenDs[b][a];
                }
            }
        }
        return new Intergreens(matrixDs);
    }

    private Table table(Value.Fields file, String key, RowReader reader) {
        Value section = file.section(key);
        Table table = new Table(groups.size(), section.line());
        if (key.equals("intergreens") && section.isPresent() && !section.isMapping()) {
            section.report("must be a mapping with a row for each group; for a spreadsheet, write '" + MATRIX
                    + ": {file: NAME.csv, rows: ending}' instead");
            table.damaged.set(0, groups.size());
            return table;
        }
        if (!file.has(key) && !file.has(MATRIX) && groups.size() > 1) {
            file.lacks(Words.quote(key) + "; write '" + key + ": {}' if no two groups conflict");
        }
        BitSet unseen = new BitSet();
        unseen.set(0, groups.size());
        int beforeRows = problems.count();
        List<Value.Entry> entries = groups.entriesOf(section);
        boolean rowLost = !file.has(key) || problems.count() > beforeRows;
        for (Value.Entry entry : entries) {
            Optional<Integer> row = groups.find(entry);
            rowLost |= row.isEmpty();
            row.ifPresent(group -> {
                int before = problems.count();
                unseen.clear(group);
                table.rowLines[group] = entry.line();
                reader.read(table, group, entry.value().called("the " + key + " row of " + groups.quoted(group)));
                table.damaged.set(group, problems.count() > before);
            });
        }
        if (rowLost) {
            table.damaged.or(unseen);
        }
        return table;
    }

    private void readConflicts(Table table, int row, Value value) {
        groups.findAll(value).forEach(other -> enter(table, row, other, value.line()));
    }

    private void readIntergreens(Table table, int row, Value value) {
        for (Value.Entry entry : groups.entriesOf(value)) {
            groups.find(entry).ifPresent(other -> {
                Value time = entry.value()
                        .called("the intergreen from " + groups.quoted(row) + " to " + groups.quoted(other));
                if (!time.isPresent()) {
                    time.report("has no value");
                }
                givenDs[row][other] = Quantities.timeDs(time, 0).orElse(0);
                enter(table, row, other, entry.line());
            });
        }
    }

    private void enter(Table table, int row, int column, int line) {
        if (row == column) {
            problems.add(line, "group " + groups.quoted(row) + " cannot conflict with itself");
        } else {
            table.lines[row][column] = line;
        }
    }

    /** Whether the two groups conflict beyond doubt. */
    private boolean checkPair(int a, int b) {
        boolean listed = conflicts.has(a, b) && conflicts.has(b, a);
        if (listed) {
            requireIntergreen(a, b);
            requireIntergreen(b, a);
        } else if (conflicts.lacks(a, b) && conflicts.lacks(b, a)) {
            refuseIntergreens(intergreens.has(a, b) ? a : b, intergreens.has(a, b) ? b : a);
        } else {
            requireOtherSide(a, b);
            requireOtherSide(b, a);
        }
        return listed
                || (intergreens.has(a, b) && intergreens.has(b, a) && (conflicts.has(a, b) || conflicts.has(b, a)));
    }

    private void requireOtherSide(int a, int b) {
        if (conflicts.has(a, b) && conflicts.lacks(b, a)) {
            problems.add(
                    conflicts.lines[a][b],
                    "one-sided conflict: " + groups.quoted(a) + " lists " + groups.quoted(b) + ", but "
                            + groups.quoted(b) + " does not list " + groups.quoted(a));
        }
    }

    private void requireIntergreen(int from, int to) {
        if (intergreens.lacks(from, to)) {
            problems.add(
                    intergreens.rowLines[from],
                    "missing intergreen from " + groups.quoted(from) + " to " + groups.quoted(to) + ", which conflict");
        }
    }

    private void refuseIntergreens(int from, int to) {
        if (intergreens.has(from, to)) {
            problems.add(
                    intergreens.lines[from][to],
                    "there is an intergreen from " + groups.quoted(from) + " to " + groups.quoted(to)
                            + (intergreens.has(to, from) ? " and back" : "")
                            + ", but they are not listed under conflicts");
        }
    }
}
