package org.intergreen.site.file;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.intergreen.site.text.Problems;
import org.intergreen.site.text.Words;

/** Finds each group's row and column in a sheet, among titles, notes and empty lines. */
final class MatrixAxes {
    private static final int MISSING = -1;
    private static final Pattern NUMBER = Pattern.compile("[-+]?[\\d.,]*\\d ?[sS]?");

    final int headingRow;
    final int headingColumn;
    final int[] rowOf;
    final int[] columnOf;

    private final Sheet sheet;
    private final Names groups;
    private final Problems problems;

    /** Reports whatever could make a time belong to the wrong pair, or be passed over. */
    MatrixAxes(Sheet sheet, Names groups, Problems problems) {
        this.sheet = sheet;
        this.groups = groups;
        this.problems = problems;
        if (mostNamesInARow(sheet, groups) < Math.min(2, groups.size())) {
            throw problems.fatal(
                    1, "no row has the site's groups as headings, separated by commas, semicolons or tabs");
        }
        headingRow = firstBest(sheet.rows().size(), row -> count(sheet.rows().get(row).stream(), groups));
        headingColumn = firstBest(sheet.width(), column -> count(below(column), groups));
        rowOf = new int[groups.size()];
        columnOf = new int[groups.size()];
        Arrays.fill(rowOf, MISSING);
        Arrays.fill(columnOf, MISSING);
        // What stands to the left of both the names and the times is numbering or a caption.
        int first = IntStream.range(0, headingColumn)
                .filter(column -> groups.lookUp(sheet.cell(headingRow, column)).isPresent())
                .findFirst()
                .orElse(headingColumn);
        List<Integer> columns = IntStream.range(first, sheet.width())
                .filter(column -> column != headingColumn)
                .boxed()
                .toList();
        columns.forEach(column -> heading(headingRow, column, columnOf, column, below(column)));
        IntStream.range(headingRow + 1, sheet.rows().size())
                .forEach(row -> heading(
                        row, headingColumn, rowOf, row, columns.stream().map(column -> sheet.cell(row, column))));
        for (int group = 0; group < groups.size(); group++) {
            if (rowOf[group] == MISSING || columnOf[group] == MISSING) {
                problems.add(
                        headingRow + 1,
                        "group " + groups.quoted(group) + " has no " + (rowOf[group] == MISSING ? "row" : "column")
                                + "; every group needs a row and a column, even if they are empty");
            } else {
                checkLength(rowOf[group]);
            }
        }
    }

    static int mostNamesInARow(Sheet sheet, Names groups) {
        return sheet.rows().stream()
                .mapToInt(row -> count(row.stream(), groups))
                .max()
                .orElse(0);
    }

    private void heading(int row, int column, int[] positions, int position, Stream<String> cells) {
        String name = sheet.cell(row, column);
        Optional<Integer> group = groups.lookUp(name);
        String place = Sheet.place(row, column) + ": ";
        if (group.isPresent() && positions[group.get()] != MISSING) {
            problems.add(row + 1, place + "group " + groups.quoted(group.get()) + " is a heading for the second time");
        } else if (group.isPresent()) {
            positions[group.get()] = position;
        } else if (cells.anyMatch(cell -> NUMBER.matcher(cell).matches())) {
            problems.add(
                    row + 1,
                    place
                            + (name.isEmpty()
                                    ? "no group's name stands here, but there are times for it"
                                    : "unknown group " + Words.quote(name) + groups.hint(name)));
        }
    }

    /** A decimal comma without quotes moves every later time one column on. */
    private void checkLength(int row) {
        List<String> cells = sheet.rows().get(row);
        if (sheet.separator() == ','
                && cells.size() > sheet.rows().get(headingRow).size()
                && IntStream.range(1, cells.size())
                        .anyMatch(column -> (cells.get(column - 1) + "," + cells.get(column)).matches("\\d+,\\d+"))) {
            problems.add(
                    row + 1,
                    "row " + (row + 1) + " has more cells than the headings; between commas, write 4.5 or \"4,5\"");
        }
    }

    private Stream<String> below(int column) {
        return IntStream.range(headingRow + 1, sheet.rows().size()).mapToObj(row -> sheet.cell(row, column));
    }

    private static int count(Stream<String> cells, Names groups) {
        return (int) cells.filter(cell -> !cell.isEmpty())
                .flatMap(cell -> groups.lookUp(cell).stream())
                .distinct()
                .count();
    }

    private static int firstBest(int size, IntUnaryOperator score) {
        int[] scores = IntStream.range(0, size).map(score).toArray();
        return IntStream.range(0, size)
                .boxed()
                .min(Comparator.comparingInt(index -> -scores[index]))
                .orElse(0);
    }
}
