package org.intergreen.sumo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.intergreen.site.BadInputException;
import org.intergreen.site.Colour;
import org.intergreen.site.Site;
import org.intergreen.site.file.SiteFile;
import org.intergreen.sumo.importer.SiteImporter;
import org.intergreen.sumo.scenario.SumoScenario;
import org.intergreen.wire.RoadUser;
import org.intergreen.wire.Track;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SumoRunTest {
    private static final String STEADY = "<vType id='steady' sigma='0' speedDev='0' maxSpeed='10' length='5'/>";

    @TempDir
    Path folder;

    private Site site;

    private SumoRun start(String name, double stepS, String routes) throws IOException {
        site = OwnScenarios.site(name);
        SumoScenario scenario = SumoScenario.load(OwnScenarios.withTraffic(name, 100, stepS, STEADY + routes, folder));
        return SumoRun.start(scenario, List.of(site), SumoRun.Options.live(1), folder);
    }

    private List<Colour> all(Colour colour) {
        return Collections.nCopies(site.groupCount(), colour);
    }

    private int detector(String name) {
        return IntStream.range(0, site.detectors().size())
                .filter(i -> site.detectors().get(i).name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private static List<ProcessHandle> sumoProcesses() {
        return ProcessHandle.current()
                .children()
                .filter(child -> child.info().command().orElse("").endsWith("/sumo"))
                .toList();
    }

    @AfterEach
    void noSumoIsLeft() {
        assertThat(sumoProcesses()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 0.5, 0.1, 0.05})
    void aLoopAgreesWithTheTracksToATenthOfASecondAtAnyStepLength(double stepS) throws IOException {
        String car =
                "<trip id='a' type='steady' depart='100' from='north-in' to='south-out' departPos='403.5' departSpeed='10'/>";
        List<Long> occupiedDs = new ArrayList<>();
        double distanceAt2sM = Double.NaN;
        try (SumoRun run = start("four-way", stepS, car)) {
            SumoJunction junction = run.junctions().get(0);
            junction.show(all(Colour.GREEN));
            for (long nowDs = 0; nowDs < 70; nowDs++) {
                if (junction.detectors(nowDs).get(detector("north-1-advance"))) {
                    occupiedDs.add(nowDs);
                }
                if (nowDs == 20) {
                    distanceAt2sM = junction.tracks().get(0).distanceM();
                } else if (nowDs == 25) {
                    assertThat(junction.tracks().get(0).distanceM()).isEqualTo(distanceAt2sM);
                }
            }
        }
        // The loop lies from 58 m to 56 m, and the 5 m car covers a metre in each tick.
        assertThat(occupiedDs).first().isEqualTo(20 + (long) Math.ceil(distanceAt2sM - 58));
        assertThat(occupiedDs).last().isEqualTo(20 + (long) Math.ceil(distanceAt2sM - 51));
        assertThat(occupiedDs).hasSize(8);
    }

    @Test
    void aCarThatAppearsWhollyOnALoopIsDetected() throws IOException {
        String car = "<vType id='short' length='4'/>"
                + "<trip id='a' type='short' depart='100' from='north-in' to='south-out' departPos='491.7'/>";
        try (SumoRun run = start("four-way", 1, car)) {
            run.junctions().get(0).show(all(Colour.RED));

            assertThat(run.junctions().get(0).detectors(50).get(detector("north-1-stop")))
                    .isTrue();
        }
    }

    @Test
    void aTrackKeepsItsIdAndClosesInSteadilyFromUpstreamToBeyondTheStopLine() throws IOException {
        String bus = "<vType id='bus' vClass='bus' sigma='0' speedDev='0' maxSpeed='4'/>"
                + "<trip id='north_to_east' type='bus' depart='100' from='north-far' to='east-out' departLane='2'"
                + " departPos='290' departSpeed='4'/>";
        List<Track> seen = new ArrayList<>();
        try (SumoRun run = start("eight-phase", 1, bus)) {
            run.junctions().get(0).show(all(Colour.GREEN));
            for (long nowDs = 0; nowDs < 400; nowDs += 10) {
                run.advanceTo(nowDs);
                seen.addAll(run.junctions().get(0).tracks());
            }
            assertThat(run.junctions().get(0).tracks()).isEmpty();
        }
        assertThat(seen).extracting(Track::id).containsOnly("1");
        assertThat(seen).extracting(Track::roadUser).containsOnly(RoadUser.BUS);
        assertThat(seen.stream().map(Track::lane).distinct()).containsExactly("north-up-1", "north-3");
        assertThat(seen.get(seen.size() - 1).distanceM()).isLessThan(-10);
        for (int i = 1; i < seen.size(); i++) {
            assertThat(seen.get(i - 1).distanceM() - seen.get(i).distanceM())
                    .isCloseTo(seen.get(i).speedMps(), within(0.1));
        }
    }

    @ParameterizedTest
    @CsvSource({"north-in, 50, north-out, 1", "north-out, 5, north-in, 0.05"})
    void aPedestrianPressesTheButtonAtRedAndIsNegativeOnceCrossing(String from, int positionM, String to, double stepS)
            throws IOException {
        String person = "<person id='p' depart='100' departPos='" + positionM + "'><walk from='" + from + "' to='" + to
                + "'/></person>";
        try (SumoRun run = start("eight-phase", stepS, person)) {
            SumoJunction junction = run.junctions().get(0);
            junction.show(all(Colour.RED));
            int button = detector("north-crossing-button");

            assertThat(junction.detectors(300).get(button)).isTrue();
            assertThat(junction.detectors(300)).containsOnlyOnce(true);
            assertThat(junction.tracks())
                    .extracting(Track::lane, Track::distanceM, Track::roadUser)
                    .containsExactly(tuple("north-crossing", 0.0, RoadUser.PEDESTRIAN));

            junction.show(all(Colour.GREEN));
            assertThat(junction.detectors(340).get(button)).isFalse();
            assertThat(junction.tracks().get(0).distanceM()).isBetween(-7.0, -1.0);
        }
    }

    @Test
    void anErrorOfSumosIsQuoted() {
        assertThatThrownBy(() -> {
                    try (SumoRun run =
                            start("four-way", 1, "<trip id='a' depart='100' from='nowhere' to='south-out'/>")) {
                        run.advanceTo(50);
                        run.finish();
                    }
                })
                .isInstanceOf(UncheckedIOException.class)
                .hasMessageContainingAll("own.sumocfg", "Error: ", "'nowhere'");
    }

    @Test
    void aSumoThatDiesIsReported() throws IOException {
        try (SumoRun run = start("four-way", 1, "")) {
            assertThat(sumoProcesses()).hasSize(1).allMatch(ProcessHandle::destroyForcibly);

            assertThatThrownBy(() -> run.junctions().get(0).detectors(100))
                    .hasMessageContaining("SUMO stopped with exit code 137");
        }
    }

    @Test
    void aMissingProgramSaysHowToInstallIt() {
        SumoScenario scenario = SumoScenario.load(OwnScenarios.config("four-way"));
        String program = folder.resolve("sumo").toString();

        assertThatThrownBy(() -> new SumoRun(program, scenario, List.of(), SumoRun.Options.live(1), folder))
                .isInstanceOf(IOException.class)
                .hasMessageContaining("apt install sumo");
    }

    @Test
    void aStepThatDoesNotDivideASecondIsRefused() {
        assertThatThrownBy(() -> start("four-way", 0.3, ""))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("must divide 1 s");
    }

    @Test
    void anImportedSiteFitsAlthoughALinkHasAYellowAndNoGreen() throws IOException {
        Files.writeString(folder.resolve("part.add.xml"), """
                <additional><tlLogic id="centre" type="static" programID="part" offset="0">
                <phase duration="4" state="yryr"/><phase duration="40" state="rGrG"/>
                </tlLogic></additional>""");
        Path config = Files.writeString(
                folder.resolve("part.sumocfg"),
                "<configuration><net-file value='"
                        + OwnScenarios.file("four-way", "net.xml").toAbsolutePath()
                        + "'/><additional-files value='part.add.xml'/></configuration>");
        SumoScenario scenario = SumoScenario.load(config);
        site = SiteImporter.importSite(scenario, "centre");

        LinkStates links = new LinkStates(site, MappingCheck.checked(site, scenario), scenario.trafficLight("centre"));

        assertThat(links.state(all(Colour.GREEN))).isEqualTo("rGrG");
    }

    @Test
    void everyMisfitOfAMappingIsListed() throws IOException {
        String text = Files.readString(OwnScenarios.file("four-way", "site.yaml"))
                .replace("[3]", "[9]")
                .replace("[east-in_0]", "[gone_0]")
                .replace("[south-in_0]", "[south-out_0]");
        List<Site> sites = List.of(SiteFile.parse("site.yaml", text));
        SumoScenario scenario = SumoScenario.load(OwnScenarios.config("four-way"));

        assertThatThrownBy(() -> SumoRun.start(scenario, sites, SumoRun.Options.live(1), folder))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll(
                        "group 'west' names link 9",
                        "link 3 (from lane 'west-in_0') changes in the programme, but no group drives it",
                        "'gone_0', which the network does not have",
                        "'south-out_0' does not end at traffic light 'centre'");
    }
}
