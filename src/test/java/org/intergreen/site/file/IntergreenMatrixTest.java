package org.intergreen.site.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.intergreen.site.Intergreens;
import org.intergreen.site.Site;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class IntergreenMatrixTest {
    private static final String ENDING = "intergreenMatrix: {file: m.csv, rows: ending}\n";
    private static final String CONFLICTS = "conflicts: {a: [b, øst], b: [a], øst: [a]}\n";
    private static final String CLEAN = ",a,b,øst\na,,4.5,6\nb,5,,\nøst,7,,\n";
    private static final Intergreens EXPECTED = new Intergreens(new int[][] {{-1, 45, 60}, {50, -1, -1}, {70, -1, -1}});

    @TempDir
    Path folder;

    private Site read(String keys, String csv) throws IOException {
        Files.writeString(folder.resolve("m.csv"), csv);
        return read(keys);
    }

    private Site read(String keys) throws IOException {
        String site = "version: 1\nname: x\njurisdiction: generic\ngroups: {a: {}, b: {}, øst: {}}\n" + keys;
        return SiteFile.read(Files.writeString(folder.resolve("site.yaml"), site));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                CLEAN,
                "øst;b;a;\n6;4,50E+00;;a\n;;5;b\n;;7;øst",
                "from \\ to;a;b;øst\r\na;x;4,5;6,0\r\nb;5;X;-\r\nøst;7;–;0\r\n;;;\r\n",
                "\ta\tb\tøst\na\t\t4,5\t6 s\nb\t5\nøst\t7",
                "sep=|\n|a|b|øst\na||4.5|6\nb|5||\nøst|7||",
                "\"Intergreens; a, b and øst\"\n\n,a,b,øst\na,-,\"4,5\",6\nb,5,-,\nøst,7,,-\n\nChecked in May",
                "Intergreens, revision 3;;;;;\n;;ØST; A ;b;note\n1;B;;5;;bus\n2;Øst;;7;;\n3;a;6;;4,50;"
            })
    void everyWayOfSavingGivesTheSameMatrix(String csv) throws IOException {
        assertThat(read(ENDING, csv).intergreens()).isEqualTo(EXPECTED);
        assertThat(read(ENDING + CONFLICTS, csv).intergreens()).isEqualTo(EXPECTED);
    }

    @ParameterizedTest
    @ValueSource(strings = {"windows-1252", "x-UTF-16LE-BOM"})
    void soDoesEveryEncodingOfASpreadsheet(String encoding) throws IOException {
        Files.writeString(folder.resolve("M.CSV"), CLEAN, Charset.forName(encoding));

        assertThat(read(ENDING).intergreens()).isEqualTo(EXPECTED);
    }

    @Test
    void theSiteSaysWhichAxisEnds() throws IOException {
        Site site = read(ENDING.replace("ending", "starting"), ",a,b,øst\na,,5,7\nb,4.5,,\nøst,6,,\n");

        assertThat(site.intergreens()).isEqualTo(EXPECTED);
    }

    @Test
    void zeroMeansNoConflictOnlyWhereTheSiteSaysSo() throws IOException {
        String zeros = ",a,b,øst\na,0,4.5,6\nb,5,0,0\nøst,7,0,0\n";

        assertThat(read(ENDING + CONFLICTS, zeros).intergreens()).isEqualTo(EXPECTED);
        assertThatThrownBy(() -> read(ENDING, zeros)).hasMessageContainingAll("row 3, column D", "may or may not mean");
    }

    static Stream<Arguments> slips() {
        return Stream.of(
                Arguments.of("b,5,,", "b,,,", "3: row 3, column B: the intergreen from 'b' to 'a' is missing"),
                Arguments.of("4.5", "x", "2: row 2, column C: the intergreen from 'a' to 'b' must be a time"),
                Arguments.of("4.5", "-1", "2: row 2, column C: the intergreen from 'a' to 'b' is -1 s"),
                Arguments.of("4.5", "4,5", "2: row 2 has more cells than the headings"),
                Arguments.of("b,5,,", "b,,5,", "3: row 3, column C: the intergreen from 'b' to 'b' must be empty"),
                Arguments.of("øst,7,,\n", "", "1: group 'øst' has no row"),
                Arguments.of("øst,7", "ost,7", "4: row 4, column A: unknown group 'ost'; did you mean 'øst'?"),
                Arguments.of("øst,7,,", "øst,7,,\nB,9,,", "5: row 5, column A: group 'b' is a heading for the second"),
                Arguments.of("øst,7,,", "øst,7,,\n,9,,", "5: row 5, column A: no group's name stands here"),
                Arguments.of(",a,b", "to\\from,a,b", "1: row 1, column A says 'to\\from', but the site says"),
                Arguments.of("b,5", "b,\"5", "3: not valid CSV"),
                Arguments.of(",a,b,øst\n", "", "1: no row has the site's groups as headings"),
                Arguments.of(CLEAN, "", "1: no row has the site's groups as headings"),
                Arguments.of("7,,\n", "7,,\n" + "z,\n".repeat(2000), "1001: a matrix must lie within the first 1000"));
    }

    @ParameterizedTest(name = "{2}")
    @MethodSource("slips")
    void aSlipIsNamedWithItsFileRowAndColumn(String right, String wrong, String message) {
        assertThatThrownBy(() -> read(ENDING, Samples.edit(CLEAN, right, wrong)))
                .hasMessageContaining(folder + "/m.csv:" + message);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "intergreenMatrix: {file: m.csv} | needs 'rows: ending'",
                "intergreenMatrix: m.csv | must be {file: NAME.csv, rows: ending}",
                "intergreenMatrix: {file: n.csv, rows: ending} | n.csv: no such file",
                "`" + CONFLICTS + "intergreens: m.csv` | for a spreadsheet, write 'intergreenMatrix",
                "`" + ENDING + "intergreens: {}` | keep one",
                "`" + ENDING
                        + "conflicts: {a: [b], b: [a]}` | row 2, column D: the intergreen from 'a' to 'øst' is given",
                "`" + ENDING + "conflicts: {a: [b, øst], b: [a, øst], øst: [a, b]}` | although the site lists them"
            })
    void theSiteAndTheMatrixMustAgree(String keys, String message) {
        assertThatThrownBy(() -> read(keys, CLEAN)).hasMessageContaining(message);
    }
}
