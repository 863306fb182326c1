package org.intergreen.site.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.intergreen.site.BadInputException;
import org.intergreen.site.Site;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class SiteProblemsTest {
    /** One slip in the sample, and the only message that it may cause. */
    static Stream<Arguments> slips() {
        return Stream.of(
                arguments("version: 1\n", "#\n", 3, "the format version is missing"),
                arguments("jurisdiction: us", "jurisdiction: usa", 4, "did you mean 'us'?"),
                arguments("name: Grenåvej & 1st", "name: !tag x", 3, "needs quotes"),
                arguments(
                        "\nconflicts:",
                        "\nconflict:",
                        19,
                        "unknown key 'conflict' in the file; did you mean 'conflicts'?"),
                arguments("\nconflicts:", "\nclashes:", 19, "unknown key 'clashes' in the file; choose from"),
                arguments("\ngroups:", "\nsignals:", 12, "unknown key 'signals'"),
                arguments("\nlanes:", "\napproaches:", 33, "unknown key 'approaches'"),
                arguments("south: {yellow: 4.5}", "south: {yelow: 4.5}", 14, "did you mean 'yellow'?"),
                arguments("south: {yellow: 4.5}", "south: {amber: 4.5}", 14, "unknown key 'amber' in group 'south'"),
                arguments("south: {yellow: 4.5}", "south: {yellow:4.5}", 14, "a colon needs a space"),
                arguments("south: {yellow: 4.5}", "south: {yellow: 4.5, Yellow: 4}", 14, "given twice"),
                arguments(
                        "south: {yellow: 4.5}",
                        "south: {yellow: 4.5}\n  south: {}",
                        15,
                        "given twice, first on line 14"),
                arguments("south: {yellow: 4.5}", "south: {yellow: 4.55}", 14, "at most one decimal"),
                arguments("south: {yellow: 4.5}", "south: {yellow: -4}", 14, "must be from 0.0"),
                arguments("south: {yellow: 4.5}", "south: {yellow: 1e9}", 14, "must be a time in seconds"),
                arguments("south: {yellow: 4.5}", "south: {yellow: }", 14, "has no value"),
                arguments("south: {yellow: 4.5}", "south: {<<: {yellow: 4.5}}", 14, "merge key"),
                arguments(
                        "south: {yellow: 4.5}", "south: {yellow: 4.5, yieldsTo: south}", 14, "cannot yield to itself"),
                arguments(
                        "south: {yellow: 4.5}", "south: {yellow: 4.5, yieldsTo: east}", 14, "which it conflicts with"),
                arguments(
                        "south: {yellow: 4.5}",
                        "suoth: {yellow: 4.5}",
                        13,
                        "unknown group 'south' (also on lines 21, 22,"),
                arguments("kind: pedestrian", "kind: pedestrain", 17, "did you mean 'pedestrian'?"),
                arguments("yellow: 9, ", "", 17, "jurisdiction us has no default"),
                arguments("  east: [north, south]", "  east: [north]", 21, "one-sided conflict: 'south' lists 'east'"),
                arguments("  east: [north, south]", "  east: [north, suoth]", 22, "did you mean 'south'?"),
                arguments("  east: [north, south]", "  esat: [north, south]", 22, "did you mean 'east'?"),
                arguments("  east: [north, south]", "  east: [north, south, east]", 22, "cannot conflict with itself"),
                arguments("  east: [north, south]", "  east: [north, south, north]", 22, "lists 'north' twice"),
                arguments("{north: 5, south: 5.5}", "{north: 5}", 29, "missing intergreen from 'east' to 'south'"),
                arguments(
                        "{north: 5, south: 5.5}", "{north: 5, south: 5.5, bikes: 2}", 29, "not listed under conflicts"),
                arguments(
                        "{north: 13, south: 12}",
                        "{north: 13, south: x}",
                        31,
                        "the intergreen from 'walk' to 'south' must be"),
                arguments("speed: 35 mph", "speed: 35", 36, "a speed with its unit"),
                arguments("saturation: 1900", "saturation: 1,900", 37, "decimals or thousands"),
                arguments("saturation: 1900", "saturation: 1.000", 37, "whole number"),
                arguments(
                        "left, yieldsTo: [south]",
                        "left, yieldsTo: [bikes]",
                        40,
                        "not in the yieldsTo of its group 'north'"),
                arguments("feeds: [north-in]", "feeds: [north-far]", 41, "feeds itself: 'north-far' > 'north-far'"),
                arguments("end: 60, ", "", 41, "needs 'end'"),
                arguments(
                        "{group: south, speed",
                        "{group: south, feeds: north-in, speed",
                        42,
                        "both movements and 'feeds'"),
                arguments("{group: south, speed", "{speed", 42, "needs a 'group' or 'movements'"),
                arguments("{group: south, speed", "{group: south, end: 5, speed", 42, "must be 0"),
                arguments("{group: south, speed", "{groups: [], speed", 42, "at least one group"),
                arguments("{group: walk, length: 12}", "{group: walk}", 45, "needs 'length'"),
                arguments(
                        "lane: north-in, length: 12",
                        "lane: north-in, input: 1",
                        49,
                        "which detector 'north-stop' already uses"),
                arguments("lane: north-in,", "lane: north-far,", 48, "lane 'north-far' has none"),
                arguments("lane: north-in,", "lane: crossing,", 48, "use kind push-button"),
                arguments("distance: 100", "distance: 20", 49, "outside lane 'north-far', which covers 60 to 150.5 m"),
                arguments("distance: 100, ", "", 49, "needs 'distance'"),
                arguments("lane: crossing", "lane: east-in", 50, "is a vehicle lane"),
                arguments("lane: crossing", "lane: crosing", 50, "did you mean 'crossing'?"),
                arguments("    - {group: walk, start: 26, length: 10}\n", "", 52, "never gives 'walk' green"),
                arguments("maxWait: 90", "maxWait: 34", 55, "keeps 'north' waiting for 35.0 s"),
                arguments("north, start: 55, length: 25", "north, start: 55, length: 24.9", 55, "yellow trap"),
                arguments(
                        "bikes, start: 26, length: 23",
                        "bikes, start: 25.9, length: 23",
                        58,
                        "starts 'bikes' 5.9 s after the green of 'south' ends; it needs 6.0 s"),
                arguments(
                        "east, start: 26, length: 23", "east, start: 26, length: 24", 56, "starts 'south' 5.0 s after"),
                arguments("east, start: 26, length: 23", "east, start: 26, length: 4.9", 57, "less than its minGreen"),
                arguments("east, start: 26, length: 23", "east, start: 60, length: 23", 57, "within the cycle"),
                arguments(
                        "east, start: 26, length: 23}",
                        "east, start: 26, length: 9}\n    - {group: east, start: 39, length: 9}",
                        57,
                        "no red shows"),
                arguments(
                        "east, start: 26, length: 23}",
                        "east, start: 26, length: 9}\n    - {group: east, start: 35, length: 9}",
                        57,
                        "touch or overlap"),
                arguments("pedestrians: walk, ", "", 61, "walk must be in exactly one phase"),
                arguments("pedestrians: walk", "pedestrians: wlak", 64, "did you mean 'walk'?"),
                arguments("    4: {ring", "    17: {ring", 64, "from 1 to 16"),
                arguments("[[-8, 8], [8, 8],", "[[-8,5, 8], [8, 8],", 67, "decimal comma"),
                arguments("        - [[-1.6, 8], [8, -1.6]]\n", "", 71, "one path for each movement"),
                arguments("south: [2]", "south: [1]", 77, "link 1, which 'north' already drives"),
                arguments("{east: [4]}", "{east: [3]}", 78, "which the same group drives"),
                arguments("limit: minGreen", "limit: minGren", 10, "did you mean 'minGreen'?"),
                arguments(", reason: Few pedestrians.", "", 10, "needs 'reason'"),
                arguments("Few pedestrians.", "Few, if any", 10, "text with a comma needs quotes"),
                arguments("groups: [walk], reason", "groups: [walk, east], reason", 10, "not needed for 'east'"));
    }

    @ParameterizedTest
    @MethodSource("slips")
    void oneSlipGivesOneMessageAtItsLine(String right, String wrong, int line, String cause) {
        List<String> problems = Samples.problems(Samples.edit(Samples.text(), right, wrong));

        assertThat(problems)
                .singleElement()
                .asString()
                .startsWith("site.yaml:" + line + ": ")
                .contains(cause);
    }

    @Test
    void unrelatedProblemsAreAllReportedInTheOrderOfTheirLines() {
        String text = Samples.edit(
                Samples.text(),
                "south: [2]",
                "south: [1]",
                "maxWait: 90",
                "maxWait: 20",
                "south: {yellow: 4.5}",
                "south: {yelow: 2}",
                "  east: [north, south]",
                "  east: [north]",
                "{north: 6, south: 6}",
                "{north: 6}",
                "lane: crossing",
                "lane: crosing");

        assertThat(Samples.problems(text))
                .extracting(problem -> Integer.valueOf(problem.split(":", 3)[1]))
                .containsExactly(13, 14, 14, 21, 30, 50, 55, 77);
    }

    @Test
    void aRedClearanceBeyondTheLimitIsReportedForEachGroupOfThePhase() {
        String text = Samples.edit(Samples.text(), "walk, redClear: 2", "walk, redClear: 6.1");

        assertThat(Samples.problems(text)).hasSize(2).allMatch(problem -> problem.contains("at most 6.0 s"));
    }

    @Test
    void conflictingGreensAreReportedOncePerPair() {
        String text = Samples.edit(Samples.text(), "walk, start: 26", "walk, start: 0");

        assertThat(Samples.problems(text)).hasSize(2).allMatch(problem -> problem.endsWith("green together"));
    }

    @Test
    void anIntergreenShorterThanYellowIsAcceptedAndShownAsTheLongerTime() {
        Site site = SiteFile.parse(
                "site.yaml", Samples.edit(Samples.text(), "{north: 5, south: 5.5}", "{north: 1, south: 5.5}"));

        assertThat(site.intergreens().ds(2, 0)).isEqualTo(10);
        assertThat(SiteFile.describe(site)).containsPattern("east +4\\.0\\* +5\\.5 ");
    }

    @Test
    void randomDamageGivesASiteOrAMessageButNeverACrash() {
        List<String> scraps = List.of(
                "",
                "[]",
                "{}",
                "[[1]]",
                "{a: b}",
                "0",
                "-1",
                "99999999999",
                "north",
                "walk",
                "\"\"",
                "&a [*a]",
                "&b {k: *b}",
                "!!binary x",
                "\"\\U7FFFFFFF\"",
                "\"\\UFFFFFFFF\"",
                "\n");
        Pattern token = Pattern.compile("[\\w.-]+|\\[[^\\[\\]]*]|\\{[^{}]*}");
        Random random = new Random(1);
        int refused = 0;
        for (int round = 0; round < 600; round++) {
            String text = token.matcher(Samples.text())
                    .replaceAll(match -> Matcher.quoteReplacement(
                            random.nextInt(150) == 0 ? scraps.get(random.nextInt(scraps.size())) : match.group()));
            try {
                Site site = SiteFile.parse("site.yaml", text);
                assertThat(SiteFile.parse("copy", SiteFile.format(site))).isEqualTo(site);
            } catch (BadInputException e) {
                assertThat(e.getMessage().lines()).allMatch(line -> line.matches("site\\.yaml:\\d+: .+"));
                refused++;
            }
        }
        assertThat(refused).isBetween(300, 599);
    }
}
