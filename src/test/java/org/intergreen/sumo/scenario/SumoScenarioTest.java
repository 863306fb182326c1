package org.intergreen.sumo.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.intergreen.sumo.scenario.Scenarios.write;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.zip.GZIPOutputStream;
import org.intergreen.site.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SumoScenarioTest {
    @TempDir
    Path folder;

    @Test
    void readsShortNamesClockTimesCommaListsAndAGzippedNetwork() throws IOException {
        Files.createDirectory(folder.resolve("nets"));
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(folder.resolve("nets/a.net.xml.gz")))) {
            Files.copy(Scenarios.ownFile("four-way", "net.xml"), out);
        }
        write(folder.resolve("cars.rou.xml"), "never opened");
        write(folder.resolve("city buses.rou.xml"), "never opened");

        SumoScenario scenario = SumoScenario.load(write(folder.resolve("x.sumocfg"), """
                <configuration>
                  <input><n v="nets/a.net.xml.gz"/><routes value="cars.rou.xml, city%20buses.rou.xml"/></input>
                  <b value="1:07:30:00.5"/><step-length>0.25</step-length>
                </configuration>"""));

        assertThat(scenario.beginS()).isEqualTo(86_400 + 27_000.5);
        assertThat(scenario.endS()).isEmpty();
        assertThat(scenario.stepLengthS()).isEqualTo(0.25);
        assertThat(scenario.network().lane("north-in_0").orElseThrow().speedMps())
                .isEqualTo(13.89);
    }

    @Test
    void theLastProgrammeLoadedRunsAndALaterOffsetDoesNotReplaceIt() {
        Programme programme = programmeWith("""
                <tlLogic id="centre" programID="a"><phase duration="9" state="GGGG"/></tlLogic>
                <tlLogic id="centre" programID="b"><phase duration="9" state="sGsG"/></tlLogic>
                <tlLogic id="centre" programID="a" offset="3"/>
                <tlLogic id="centre" programID="b" offset="7"/>""");

        assertThat(programme.id()).isEqualTo("b");
        assertThat(programme.offsetS()).isEqualTo(7);
        assertThat(programme.everShows(0, 's')).isTrue();
        assertThat(programme.everShows(0, 'G')).isFalse();
    }

    @Test
    void aScheduleChoosesTheProgrammeToStartWith() {
        Programme programme = programmeWith("""
                <tlLogic id="centre" programID="night"><phase duration="9" state="oooo"/></tlLogic>
                <WAUT id="day" refTime="0" startProg="fixed"/><wautJunction wautID="day" junctionID="centre"/>""");

        assertThat(programme.id()).isEqualTo("fixed");
    }

    @Test
    void aLeftTurnGivesWayToOncomingTrafficCyclistsAndTheCrossingOfItsExit() {
        TrafficLight light = SumoScenario.load(Scenarios.own("european")).trafficLight("centre");
        Connection left = light.link(9).connections().get(0);

        assertThat(left.direction()).isEqualTo('l');
        assertThat(left.via()).hasSize(2);
        assertThat(light.link(9).givesWayTo()).contains(16, 17, 18, 22);
        assertThat(light.link(18).foes()).contains(9);
        assertThat(light.link(18).givesWayTo()).doesNotContain(9);
        assertThat(light.crossings()).hasSize(4).allSatisfy(crossing -> {
            assertThat(crossing.start().function()).isEqualTo(SumoLane.Function.WALKING_AREA);
            assertThat(crossing.end().function()).isEqualTo(SumoLane.Function.WALKING_AREA);
            assertThat(crossing.start()).isNotEqualTo(crossing.end());
        });
    }

    @Test
    void foesFollowTheLinkIndicesWhereTheseDifferFromTheRequestIndices() throws IOException {
        TrafficLight plain = SumoScenario.load(Scenarios.own("european")).trafficLight("centre");
        TrafficLight shifted = edited(
                "european",
                net -> Pattern.compile("linkIndex=\"(\\d+)\"")
                        .matcher(net)
                        .replaceAll(match -> "linkIndex=\"" + (Integer.parseInt(match.group(1)) + 5) % 24 + "\""));

        for (TrafficLight.Link link : plain.links()) {
            assertThat(shifted.link((link.index() + 5) % 24).givesWayTo())
                    .containsExactlyInAnyOrderElementsOf(link.givesWayTo().stream()
                            .map(other -> (other + 5) % 24)
                            .toList());
        }
    }

    @Test
    void connectionsThatShareALinkIndexPoolTheirFoes() throws IOException {
        TrafficLight light = edited("four-way", net -> net.replace("linkIndex=\"2\"", "linkIndex=\"0\""));

        assertThat(light.link(0).connections()).hasSize(2);
        assertThat(light.link(2).connections()).isEmpty();
        assertThat(light.link(1).foes()).containsExactly(0);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "5 GrG              | test.add.xml:3: the state has 3 letters",
                "5 GrGx             | test.add.xml:3: state 'GrGx' has a letter",
                "soon GrGr          | test.add.xml:3: duration of <phase> holds 'soon', not a number",
                "NaN GrGr           | test.add.xml:3: duration of <phase> holds 'NaN'",
                "5 GrGr next=\"2\"  | test.add.xml:3: next is '2', but the last phase is 1",
                "5 GrGr <           | test.add.xml:3: not well-formed XML"
            })
    void aFaultyPhaseIsReportedWithItsFileAndLine(String phase, String message) {
        Path config = Scenarios.withProgramme(folder, "four-way", "5 rGrG", phase);

        assertThatThrownBy(() -> SumoScenario.load(config))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aStateThatIsTooShortForTheNetworkIsRefused() {
        Path config = Scenarios.withProgramme(folder, "four-way", "5 Gr");

        assertThatThrownBy(() -> SumoScenario.load(config)).hasMessageContaining("have 2 letters, but lane");
    }

    @Test
    void aMissingFileIsBlamedOnTheLineThatNamesIt() {
        Path config = write(folder.resolve("x.sumocfg"), "<configuration>\n<n v='gone.xml'/></configuration>");

        assertThatThrownBy(() -> SumoScenario.load(config))
                .hasMessageContaining("x.sumocfg:2: net-file names")
                .hasMessageContaining("gone.xml");
    }

    @Test
    void badXmlIsRefusedInOurOwnWordsWhateverTheLocale() throws IOException {
        Path config = folder.resolve("x.sumocfg");
        Files.writeString(config, "<configuration>\n<n v='Grenåvej'/></configuration>", StandardCharsets.ISO_8859_1);
        assertThatThrownBy(() -> SumoScenario.load(config)).hasMessageContaining("save it as UTF-8");
        write(config, "<a>\n<b v='x & y'/></a>");
        assertThatThrownBy(() -> SumoScenario.load(config))
                .hasMessageContainingAll(":2: not well-formed XML at column", "or &");
        write(config, "<a>".repeat(20_000) + "</a>".repeat(20_000));
        assertThatThrownBy(() -> SumoScenario.load(config)).hasMessageContaining("nested more than 16 deep");
    }

    @Test
    void aFileThatIncludesItselfIsRefused() {
        assertThatThrownBy(() -> programmeWith("<include href='test.add.xml'/>"))
                .hasMessageContaining("includes itself");
    }

    @Test
    void externalEntitiesAreNotRead() {
        Path other = write(
                folder.resolve("other.txt"),
                Scenarios.ownFile("four-way", "net.xml").toString());
        Path config = write(
                folder.resolve("x.sumocfg"),
                "<!DOCTYPE c [<!ENTITY e SYSTEM '" + other.toUri() + "'>]><c><net-file>&e;</net-file></c>");

        assertThatThrownBy(() -> SumoScenario.load(config)).isInstanceOf(BadInputException.class);
    }

    private Programme programmeWith(String elements) {
        return SumoScenario.load(Scenarios.withAdditional(folder, "four-way", elements))
                .trafficLight("centre")
                .programme();
    }

    private TrafficLight edited(String network, UnaryOperator<String> edit) throws IOException {
        write(folder.resolve("x.net.xml"), edit.apply(Files.readString(Scenarios.ownFile(network, "net.xml"))));
        return SumoScenario.load(write(folder.resolve("x.sumocfg"), "<c><n v='x.net.xml'/></c>"))
                .trafficLight("centre");
    }
}
