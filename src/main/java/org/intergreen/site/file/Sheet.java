package org.intergreen.site.file;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.intergreen.site.BadInputException;
import org.intergreen.site.text.Problems;
import org.jspecify.annotations.Nullable;

/** The cells of a small CSV file from a spreadsheet, trimmed. Rows and columns count from 0, empty ones too. */
record Sheet(char separator, List<List<String>> rows) {
    static final int MAX_ROWS = 1000;
    static final int MAX_COLUMNS = 256;

    private static final int LETTERS = 26;
    private static final List<Character> SEPARATORS = List.of(';', '\t', ',', '|');
    private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=([^\"\\r\\n])\"?[;,\\t ]*(?=[\\r\\n])");
    private static final Pattern PADDING =
            Pattern.compile("^[\\h\\s\\p{Cf}\\x1A]++|(?<![\\h\\s\\p{Cf}])[\\h\\s\\p{Cf}]++$");

    /** Split at the separator that the file declares, or else at the one that makes the best sense of it. */
    static Sheet parse(String text, ToIntFunction<Sheet> sense, Problems problems) {
        Matcher declared = DECLARED.matcher(text);
        if (declared.lookingAt()) {
            return split(text.substring(declared.end()), declared.group(1).charAt(0), problems);
        }
        Sheet best = new Sheet(',', List.of());
        int bestSense = 0;
        @Nullable BadInputException refusal = null;
        for (char separator : SEPARATORS) {
            try {
                Sheet sheet = text.indexOf(separator) < 0 ? best : split(text, separator, problems);
                int itsSense = sense.applyAsInt(sheet);
                if (itsSense > bestSense) {
                    best = sheet;
                    bestSense = itsSense;
                }
            } catch (BadInputException e) {
                refusal = refusal == null ? e : refusal;
            }
        }
        if (bestSense == 0 && refusal != null) {
            throw refusal;
        }
        return best;
    }

    private static Sheet split(String text, char separator, Problems problems) {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(true)
                .get();
        List<List<String>> rows = new ArrayList<>();
        try (CSVParser parser = CSVParser.parse(text, format)) {
            for (CSVRecord row : parser) {
                if (row.stream().skip(rows.size() < MAX_ROWS ? MAX_COLUMNS : 0).anyMatch(cell -> !cell.isBlank())) {
                    throw problems.fatal(
                            rows.size() + 1,
                            "a matrix must lie within the first " + MAX_ROWS + " rows and " + MAX_COLUMNS + " columns");
                }
                if (rows.size() < MAX_ROWS) {
                    rows.add(row.stream()
                            .limit(MAX_COLUMNS)
                            .map(cell -> PADDING.matcher(cell).replaceAll(""))
                            .toList());
                }
            }
        } catch (IOException | UncheckedIOException e) {
            throw problems.fatal(rows.size() + 1, "not valid CSV: a quotation mark is not closed, or text follows it");
        }
        return new Sheet(separator, rows);
    }

    int width() {
        return rows.stream().mapToInt(List::size).max().orElse(0);
    }

    String cell(int row, int column) {
        return column < rows.get(row).size() ? rows.get(row).get(column) : "";
    }

    /** As a spreadsheet names it. */
    static String place(int row, int column) {
        return "row " + (row + 1) + ", column " + letters(column);
    }

    private static String letters(int column) {
        return (column < LETTERS ? "" : letters(column / LETTERS - 1)) + (char) ('A' + column % LETTERS);
    }
}
