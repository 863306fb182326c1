package org.intergreen.site.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.intergreen.site.BadInputException;
import org.intergreen.site.Site;
import org.intergreen.site.text.InputText;
import org.intergreen.sumo.importer.SiteImporter;
import org.intergreen.sumo.scenario.Scenarios;
import org.intergreen.sumo.scenario.SumoScenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class InputAsSavedTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void everyUnicodeEncodingAndLineEndGivesTheSameSite(String encoding) throws IOException {
        for (String mark : List.of("", "\uFEFF")) {
            for (String lineEnd : List.of("\n", "\r\n", "\r")) {
                byte[] bytes = (mark + Samples.text().replace("\n", lineEnd)).getBytes(Charset.forName(encoding));

                assertThat(SiteFile.read(Files.write(folder.resolve("site.yaml"), bytes)))
                        .isEqualTo(Samples.site());
            }
        }
    }

    @Test
    void theWesternCodePageGivesTheSameSite() throws IOException {
        Path file = Files.write(folder.resolve("site.yaml"), Samples.text().getBytes(Charset.forName("windows-1252")));

        assertThat(SiteFile.read(file)).isEqualTo(Samples.site());
    }

    @Test
    void aMarkdownFenceIsReadAndKeepsTheLineNumbers() {
        assertThat(SiteFile.parse("site.yaml", "\n```yaml\n" + Samples.text() + "```\n"))
                .isEqualTo(Samples.site());
        assertThat(Samples.problems("```\n" + Samples.edit(Samples.text(), "name: ", "nmae: ") + "```"))
                .singleElement()
                .asString()
                .startsWith("site.yaml:4: ");
    }

    @Test
    void aLetterMayBeComposedOrNotInNamesAndPaths() throws IOException {
        assumeTrue("UTF-8".equals(System.getProperty("sun.jnu.encoding")), "file names need a UTF-8 locale");
        String composed = Samples.text().replace("bikes", "på-cykel");
        Path stored = Files.createDirectory(folder.resolve("Grena\u030Avej"));
        Files.writeString(stored.resolve("site.yaml"), Normalizer.normalize(composed, Normalizer.Form.NFD));

        assertThat(SiteFile.read(folder.resolve("Grenåvej/site.yaml")))
                .isEqualTo(SiteFile.parse("site.yaml", composed));
    }

    @Test
    void aNameInAnotherCaseCannotReplaceATimeUnseen() {
        assertThat(Samples.problems(
                        Samples.edit(Samples.text(), "{north: 6, south: 6}", "{north: 6, south: 6, North: 4}")))
                .singleElement()
                .asString()
                .contains("'North'", "is given twice");
    }

    @ParameterizedTest
    @ValueSource(strings = {"da-DK", "tr-TR", "ar-SA-u-nu-arab"})
    void nothingDependsOnTheLocale(String tag) throws IOException {
        Files.writeString(folder.resolve("m.csv"), ";i;b\nI;;4,5\nB;6;");
        Files.writeString(folder.resolve("bad.csv"), ";i;b\nI;;4,55\nB;-1;");
        String expected = everyKindOfOutput();
        Locale usual = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag(tag));
        try {
            assertThat(everyKindOfOutput()).isEqualTo(expected);
        } finally {
            Locale.setDefault(usual);
        }
    }

    private String everyKindOfOutput() {
        String upperCase = """
                VERSION: 1
                NAME: I
                JURISDICTION: GENERIC
                GROUPS: {i: {KIND: BICYCLE, MINGREEN: 5}, b: {}}
                INTERGREENMATRIX: {FILE: M.CSV, ROWS: ENDING}
                CABINET: {LINK: {SERIAL: /dev/x, PROTOCOL: MODBUS, STATION: 12, PROFILE: GENERIC-MODBUS}}
                """;
        Site imported = SiteImporter.importSite(SumoScenario.load(Scenarios.ownFile("european", "sumocfg")), "centre");
        Stream<String> valid = Stream.of(Samples.site(), SiteFile.parse("site.yaml", upperCase, folder), imported)
                .map(site -> SiteFile.describe(site) + SiteFile.format(site));
        Stream<String> refused = Stream.of(
                        upperCase.replace("M.CSV", "bad.csv"), Samples.text().replace("4.5", "2.5"), "a: \u0001")
                .map(text -> catchThrowable(() -> SiteFile.parse("site.yaml", text, folder))
                        .getMessage());
        return Stream.concat(valid, refused).collect(Collectors.joining("\n"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "south: {yellow: 4.5} | south: {yellow: 4,5}",
                "south: {yellow: 4.5} | south: {yellow: 4,5 s, kind: VEHICLE}",
                "south: {yellow: 4.5} | south:\t{YELLOW:\t4.50}\t# tabs",
                "south: {yellow: 4.5} | south:\u00A0{yellow: \"4.5\"}",
                "bikes: 5.5, walk: 6 | bikes: 5,5,walk: 6,0",
                "east: [north, south] | EAST: [North, SOUTH]",
                "cycle: 60 | Cycle: 60,0",
                "speed: 15.6 m/s | speed: 15,6 M/S",
                "maxWait: 90 | max_wait: 90s",
                "jurisdiction: us | jurisdiction: US",
                "kind: stop-line | kind: Stop Line",
                "recall: true | recall: Yes",
                "{north: 6, south: 6} | {north: &six 6, south: *six}"
            })
    void otherSpellingsGiveTheSameSite(String usual, String other) {
        assertThat(SiteFile.parse("site.yaml", Samples.edit(Samples.text(), usual, other)))
                .isEqualTo(Samples.site());
    }

    static Stream<Arguments> unreadable() {
        return Stream.of(
                Arguments.of("# nothing\n", "1: the file is empty"),
                Arguments.of("a: b\n".repeat(40_000), "30001: the file has more than 30000 lines"),
                Arguments.of("Our site:\n```yaml\nversion: 1\n```", "2: the file has a Markdown fence"),
                Arguments.of("```yaml\nversion: 1\n```\nname: x", "4: the file has a Markdown fence"),
                Arguments.of(
                        ("- [" + "a,".repeat(45_000) + "]\n").repeat(6),
                        "5: the file has more than 200000 keys and values"),
                Arguments.of("<configuration/>", "1: not a site file"),
                Arguments.of("services: {}", "1: not a site file: the format version is missing"),
                Arguments.of("novelty: 1\nversion: 2", "2: the file has format version 2"),
                Arguments.of("version: 1\ngroups:\n\ta: {}", "3: the line is indented with a tab"),
                Arguments.of("version: 1\ngroups:\n\u00A0\u00A0a: {}", "3: the line is indented with a no-break space"),
                Arguments.of("version: 1\nname: a: b", "2: not valid YAML"),
                Arguments.of("version: 1\n---\nversion: 1", "2: not valid YAML"),
                Arguments.of("version: 1\nname: \u0001", "2: control character U+0001"),
                Arguments.of("version: !!java.io.File x", "1: not valid YAML: Global tag is not allowed"),
                Arguments.of("a: " + "[".repeat(5000), "1: the YAML is beyond the limits of 12 levels"),
                Arguments.of(
                        "a: &a [x]\nb: [" + "*a, ".repeat(101) + "]", "2: the YAML is beyond the limits of 12 levels"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("unreadable")
    void whatIsNoSiteAtAllIsRefusedWithItsCause(String text, String message) {
        assertThatThrownBy(() -> SiteFile.parse("site.yaml", text))
                .isExactlyInstanceOf(BadInputException.class)
                .hasMessageStartingWith("site.yaml:" + message);
    }

    @Test
    void anOversizeFileIsRefused() throws IOException {
        Path file = Files.writeString(folder.resolve("site.yaml"), "#\n".repeat(InputText.MAX_BYTES));

        assertThatThrownBy(() -> SiteFile.read(file)).hasMessageContaining("larger than the 4 MB");
    }

    @Test
    void tooManyDetectorsAreRefusedBeforeAnyIsRead() {
        String detectors =
                IntStream.range(0, 511).mapToObj(i -> "d" + i + ": {}").collect(Collectors.joining(", "));

        assertThat(Samples.problems(
                        "version: 1\nname: x\njurisdiction: us\ngroups: {a: {}}\ndetectors: {" + detectors + "}"))
                .singleElement()
                .asString()
                .contains("511 entries");
    }

    @Test
    void tooManyGroupsAreRefused() {
        String groups = IntStream.range(0, 65).mapToObj(i -> "g" + i + ": {}").collect(Collectors.joining(", "));

        assertThat(Samples.problems("version: 1\nname: x\njurisdiction: us\ngroups: {" + groups + "}"))
                .singleElement()
                .asString()
                .contains("65 entries");
    }
}
