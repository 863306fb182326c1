package org.intergreen.site.file;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;
import org.intergreen.site.BadInputException;
import org.intergreen.site.Intergreens;
import org.intergreen.site.text.FileNames;
import org.intergreen.site.text.InputText;
import org.intergreen.site.text.Problems;
import org.intergreen.site.text.Quantities;
import org.intergreen.site.text.Value;
import org.intergreen.site.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * Reads the intergreens from a spreadsheet's CSV file. The site must say which axis has the ending groups, because both
 * customs exist and a matrix read the wrong way round passes every other check.
 */
final class IntergreenMatrix {
    private static final Pattern NO_CONFLICT = Pattern.compile("[-.\\u2010-\\u2015\\u2212]*");
    private static final Pattern DIAGONAL = Pattern.compile("(?i)[x×*#/\\\\]+|0+([.,]0+)?");
    private static final Pattern FROM_TO = Pattern.compile("(?i)(from|ending) ?\\\\ ?(to|starting)");
    private static final Pattern TO_FROM = Pattern.compile("(?i)(to|starting) ?\\\\ ?(from|ending)");

    private final Names groups;
    private final boolean rowsEnd;
    private final Problems problems;
    private final Sheet sheet;
    private final MatrixAxes axes;
    private final int[][] matrixDs;

    private IntergreenMatrix(Path file, boolean rowsEnd, Names groups) {
        this.groups = groups;
        this.rowsEnd = rowsEnd;
        problems = new Problems(file.toString());
        sheet = Sheet.parse(InputText.read(file), cells -> MatrixAxes.mostNamesInARow(cells, groups), problems);
        axes = new MatrixAxes(sheet, groups, problems);
        problems.throwIfAny();
        matrixDs = new int[groups.size()][groups.size()];
    }

    /**
     * The times by [ending][starting], with every pair in both directions or in neither. Empty after any problem.
     *
     * @param listed whether the site lists a pair as conflicting; null if the conflicts are to follow from the matrix
     */
    static Optional<int[][]> read(
            Value section,
            Path folder,
            Names groups,
            @Nullable BiPredicate<Integer, Integer> listed,
            Problems problems) {
        if (!section.isMapping()) {
            return section.refuse("must be {file: NAME.csv, rows: ending}, or 'rows: starting' if each row has the"
                    + " times to its group's green rather than from it");
        }
        Value.Fields fields = section.fields("file", "rows");
        if (!fields.has("rows")) {
            fields.lacks("'rows: ending' if each row has the times from the end of its group's green, or"
                    + " 'rows: starting' if each column has");
        }
        Optional<Boolean> rowsEnd =
                fields.get("rows").keyword(List.of("ending", "starting")).map("ending"::equals);
        Optional<Path> file = FileNames.resolve(fields.require("file"), folder);
        if (rowsEnd.isEmpty() || file.isEmpty() || groups.size() == 0) {
            return Optional.empty();
        }
        try {
            return Optional.of(new IntergreenMatrix(file.get(), rowsEnd.get(), groups).times(listed));
        } catch (BadInputException e) {
            problems.addFromOtherFile(section.line(), e);
            return Optional.empty();
        }
    }

    private int[][] times(@Nullable BiPredicate<Integer, Integer> listed) {
        String corner = sheet.cell(axes.headingRow, axes.headingColumn);
        if ((rowsEnd ? TO_FROM : FROM_TO).matcher(corner).matches()) {
            problems.add(
                    axes.headingRow + 1,
                    Sheet.place(axes.headingRow, axes.headingColumn) + " says " + Words.quote(corner)
                            + ", but the site says 'rows: " + (rowsEnd ? "ending" : "starting") + "'");
        }
        for (int from = 0; from < groups.size(); from++) {
            int ending = from;
            Arrays.setAll(matrixDs[from], to -> timeDs(ending, to));
        }
        problems.throwIfAny();
        for (int a = 0; a < groups.size(); a++) {
            for (int b = a + 1; b < groups.size(); b++) {
                checkPair(a, b, listed);
            }
        }
        problems.throwIfAny();
        return matrixDs;
    }

    private int timeDs(int from, int to) {
        Value cell = cell(from, to);
        String text = sheet.cell(row(from, to), column(from, to));
        if (NO_CONFLICT.matcher(text).matches()
                || (from == to && DIAGONAL.matcher(text).matches())) {
            return Intergreens.COMPATIBLE;
        }
        if (from == to) {
            cell.report("must be empty, since a group cannot conflict with itself; has the row slipped sideways?");
        }
        return Quantities.timeDs(cell, 0).orElse(0);
    }

    /** Some sheets fill in 0 for no conflict and others mean a conflict by it, so only the site's list can tell. */
    private void checkPair(int a, int b, @Nullable BiPredicate<Integer, Integer> listed) {
        int longestDs = Math.max(matrixDs[a][b], matrixDs[b][a]);
        if (listed == null && longestDs == 0) {
            (matrixDs[a][b] == 0 ? cell(a, b) : cell(b, a))
                    .report("is 0, which may or may not mean a conflict; empty the cell, or list the site's conflicts");
        } else if (listed == null ? longestDs > 0 : listed.test(a, b)) {
            String why = listed == null ? "the other direction has a time" : "the site lists them under conflicts";
            for (int[] pair : new int[][] {{a, b}, {b, a}}) {
                if (matrixDs[pair[0]][pair[1]] == Intergreens.COMPATIBLE) {
                    cell(pair[0], pair[1]).report("is missing, although " + why);
                }
            }
        } else if (longestDs > 0) {
            (matrixDs[a][b] > 0 ? cell(a, b) : cell(b, a)).report("is given, but the site lists no such conflict");
        } else {
            matrixDs[a][b] = Intergreens.COMPATIBLE;
            matrixDs[b][a] = Intergreens.COMPATIBLE;
        }
    }

    private Value cell(int from, int to) {
        int row = row(from, to);
        int column = column(from, to);
        String label =
                Sheet.place(row, column) + ": the intergreen from " + groups.quoted(from) + " to " + groups.quoted(to);
        return Value.ofText(sheet.cell(row, column), label, row + 1, problems);
    }

    private int row(int from, int to) {
        return axes.rowOf[rowsEnd ? from : to];
    }

    private int column(int from, int to) {
        return axes.columnOf[rowsEnd ? to : from];
    }
}
