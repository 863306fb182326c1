package org.intergreen.sumo.importer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.intergreen.site.Detector;
import org.intergreen.site.Lane;
import org.intergreen.site.Phase;
import org.intergreen.site.Point;
import org.intergreen.site.RingFit;
import org.intergreen.site.SignalGroup;
import org.intergreen.site.Site;
import org.intergreen.sumo.scenario.Crossing;
import org.intergreen.sumo.scenario.Programme;
import org.intergreen.sumo.scenario.Scenarios;
import org.intergreen.sumo.scenario.SumoScenario;
import org.intergreen.sumo.scenario.TrafficLight;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What must hold of every import, on networks that the importer was not written for. */
class AnyNetworkTest {
    private static final String CROSS = "netgenerate --grid --grid.number 1 --grid.attach-length 200 --tls.set A0 ";
    private static final String GRID = "netgenerate --grid --grid.number 3 --grid.length 90 --tls.set B0,B1,A1 ";
    private static final String RANDOM = "netgenerate --rand --rand.iterations 25 -j traffic_light --seed ";
    private static final String WALKS = " --sidewalks.guess --crossings.guess ";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                CROSS + "--lefthand" + WALKS,
                CROSS + "--no-internal-links",
                CROSS + "--tls.default-type actuated -L 2 --turn-lanes 1 --bikelanes.guess" + WALKS,
                CROSS + "--tls.default-type delay_based --tls.layout incoming --tls.allred.time 2",
                CROSS + "--tls.group-signals -L 2" + WALKS,
                GRID + "-L 2 --turn-lanes 1",
                GRID + "--tls.default-type NEMA -L 2 --turn-lanes 1" + WALKS,
                "netgenerate --spider --spider.arm-number 5 --spider.circle-number 2 --tls.set A1,B2" + WALKS,
                "netgenerate --grid --grid.number 2 --grid.length 25 --grid.attach-length 99 --tls.set A0,B0 --tls.join",
                RANDOM + "1 -L 3 --rand.random-lanenumber",
                RANDOM + "2 --tls.default-type actuated" + WALKS,
                RANDOM + "3 --tls.default-type NEMA -L 2" + WALKS
            })
    void aGeneratedNetworkImportsSafely(String command) {
        assertImportsSafely(Scenarios.build(folder, command));
    }

    @ParameterizedTest
    @ValueSource(strings = {"paper4way", "cologne1", "ingolstadt1", "rilsa1"})
    void aThirdPartyScenarioImportsSafelyAndFitsRings(String name) {
        assertImportsSafely(Scenarios.shared(name));

        assertThat(RingFit.whyNot(Imported.from(Scenarios.shared(name)).site())).isEmpty();
    }

    @Test
    void secondSignalsGoWithTheTrafficThatPassesThem() throws IOException {
        // Link 24 stands inside the junction on the left turn from the east, and 25 at the north crossing's far end.
        Scenarios.write(
                folder.resolve("x.net.xml"),
                Files.readString(Scenarios.ownFile("european", "net.xml"))
                        .replaceAll("(<phase .*state=\".{9})(.)(.{10})(.)(.{3})", "$0$2$4")
                        .replace("from=\":centre_9\"", "from=\":centre_9\" tl='centre' linkIndex='24'")
                        .replace("from=\":centre_c0\"", "from=\":centre_c0\" tl='centre' linkIndex='25'"));
        Path config = Scenarios.write(folder.resolve("x.sumocfg"), "<c><n v='x.net.xml'/></c>");
        Imported site = Imported.from(config);
        TrafficLight light = SumoScenario.load(config).trafficLight("centre");

        assertThat(site.sumo().links().get(site.index("east-left"))).containsExactly(9, 24);
        assertThat(site.sumo().links().get(site.index("north-crossing"))).containsExactly(20, 25);
        assertThat(light.link(25).foes()).isNotEmpty().isEqualTo(light.link(20).foes());
        assertThat(light.crossings()).extracting(Crossing::reverseLinkIndex).contains(25);
    }

    @Test
    void inLeftHandTrafficTheRightTurnGivesWay() {
        Imported site = Imported.from(Scenarios.build(folder, CROSS + "--lefthand --no-turnarounds"));

        assertThat(site.yieldsTo("north-right")).containsExactly("south");
        assertThat(site.yieldsTo("north")).isEmpty();
    }

    @Test
    void aProtectedPermissiveNemaLeftHasBothGroups() {
        Imported site = Imported.from(Scenarios.build(
                folder, CROSS + "--tls.default-type NEMA -L 2 --turn-lanes 1 --no-turnarounds" + WALKS));
        int left = site.index("north-left");
        int through = site.index("north");

        assertThat(site.sumo().permissiveLinks().get(through))
                .isEqualTo(site.sumo().links().get(left));
        assertThat(site.lane("north-3").movements()).singleElement().satisfies(movement -> {
            assertThat(movement.groups()).containsExactly(left, through);
            assertThat(movement.yieldsTo()).containsExactly(site.index("south"), site.index("east-crossing"));
        });
        assertThat(site.site().phases()).extracting(Phase::number).containsExactly(1, 2, 3, 4, 5, 6, 7, 8);
        assertThat(site.site().phases().get(5).pedestrianGroup()).hasValue(site.index("west-crossing"));
    }

    @Test
    void upstreamLanesStopAtOtherSignalsAndAtTheJunctionsOwnExits() {
        SumoScenario scenario = SumoScenario.load(Scenarios.build(folder, GRID));
        Imported site = Imported.checked(SiteImporter.importSite(scenario, "B1"));

        assertThat(site.sumo().lanes().stream().flatMap(List::stream))
                .contains("B0B1_0", "A1B1_0", "C0C1_0", "B0C0_0")
                .doesNotContain("A0B0_0", "A0A1_0", "B1C1_0", "B1B2_0");
    }

    @Test
    void distancesCountInternalLanesAndAShortLaneHasItsAdvanceLoopOnItsFeeder() {
        Imported site = Imported.from(Scenarios.own("european"));
        Lane feeder = site.lane("east-up-1");

        // The arm ends 350 m from the centre, and the stop line lies where the shape ends.
        List<Point> shape = site.lane("east-1").shape();
        assertThat(feeder.endM() + feeder.lengthM())
                .isCloseTo(350 - shape.get(shape.size() - 1).eastM(), within(1.0));
        assertThat(site.site().detectors())
                .filteredOn(detector -> detector.name().matches("east-(up-)?\\d-advance"))
                .extracting(Detector::lane)
                .containsExactly(site.site().lanes().indexOf(feeder));
    }

    private static void assertImportsSafely(Path config) {
        SumoScenario scenario = SumoScenario.load(config);
        List<Site> sites = SiteImporter.importAll(scenario);
        assertThat(sites).isNotEmpty();
        for (Site imported : sites) {
            Imported site = Imported.checked(imported);
            TrafficLight light = scenario.trafficLight(site.sumo().tls());
            assertThat(imported.phases().isEmpty())
                    .isNotEqualTo(RingFit.whyNot(imported).isEmpty());
            for (int group = 0; group < imported.groupCount(); group++) {
                assertThat(imported.lanes().stream()
                                .flatMap(lane -> lane.movements().stream())
                                .flatMap(movement -> movement.groups().stream()))
                        .contains(group);
            }
            for (TrafficLight.Link link : light.links()) {
                if (!link.connections().isEmpty() && together(light, link.index(), link.index())) {
                    assertThat(site.owner(link.index())).isNotNegative();
                    if (!light.programme().isNema()) {
                        link.foes().forEach(foe -> assertKeptApart(site, light, link.index(), foe));
                    }
                }
            }
        }
    }

    /** Reads the programme in its plain order, without the importer's notion of a transition. */
    private static void assertKeptApart(Imported site, TrafficLight light, int link, int foe) {
        if (site.owner(foe) < 0 || together(light, link, foe)) {
            return;
        }
        String pair = light.id() + " links " + link + " and " + foe;
        SignalGroup group = site.site().group(site.owner(link));
        int intergreenDs = site.site().intergreens().ds(site.owner(link), site.owner(foe));
        assertThat(intergreenDs).as(pair).isPositive().isGreaterThanOrEqualTo(group.yellowDs());
        List<Programme.Phase> phases = light.programme().phases();
        for (int last = 0; last < phases.size(); last++) {
            double gapS = 0;
            for (int step = 1; isGreen(phases.get(last), link) && step < phases.size(); step++) {
                Programme.Phase phase = phases.get((last + step) % phases.size());
                if (isGreen(phase, foe)) {
                    assertThat(intergreenDs / 10.0).as(pair).isGreaterThanOrEqualTo(gapS);
                }
                // Netconvert's clearances last at most 5 s. Its stages are longer, or are for pedestrians alone.
                boolean walkStage = phase.state().matches("r+G[rG]*")
                        && light.crossings().stream().anyMatch(crossing -> isGreen(phase, crossing.linkIndex()));
                if (isGreen(phase, foe) || isGreen(phase, link) || phase.durationS() > 5 || walkStage) {
                    break;
                }
                gapS += phase.durationS();
            }
        }
    }

    private static boolean together(TrafficLight light, int a, int b) {
        return light.programme().phases().stream().anyMatch(phase -> isGreen(phase, a) && isGreen(phase, b));
    }

    private static boolean isGreen(Programme.Phase phase, int link) {
        return Character.toLowerCase(phase.state().charAt(link)) == 'g';
    }
}
