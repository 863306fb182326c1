package org.intergreen.sumo.importer;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.intergreen.site.Overlap;
import org.intergreen.site.Phase;
import org.intergreen.site.RingFit;
import org.intergreen.site.Site;
import org.intergreen.site.file.SiteFile;
import org.intergreen.sumo.scenario.Scenarios;
import org.intergreen.sumo.scenario.SumoScenario;
import org.intergreen.sumo.scenario.TrafficLight;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OwnScenariosTest {
    @ParameterizedTest
    @CsvSource({"four-way, generic", "eight-phase, us", "european, de", "tee, us", "overlap, us"})
    void theSiteFileMatchesItsNetworkAndIsNoLaxerThanItsProgramme(String name, String jurisdiction) {
        Path config = Scenarios.own(name);
        Imported written = new Imported(SiteFile.read(Scenarios.ownFile(name, "site.yaml")));
        Imported derived = Imported.from(config);

        assertThat(written.site().provenance().jurisdiction()).isEqualTo(jurisdiction);
        assertThat(written.sumo().lanes()).isEqualTo(derived.sumo().lanes());
        assertThat(written.site().lanes())
                .usingRecursiveFieldByFieldElementComparatorOnFields("endM", "lengthM", "feeds", "shape")
                .isEqualTo(derived.site().lanes());
        for (TrafficLight.Link link :
                SumoScenario.load(config).trafficLight("centre").links()) {
            int mine = written.owner(link.index());
            int theirs = derived.owner(link.index());
            assertThat(written.site().group(mine).yellowDs())
                    .isEqualTo(derived.site().group(theirs).yellowDs());
            for (int foe : link.foes()) {
                assertThat(written.site().intergreens().ds(mine, written.owner(foe)))
                        .isGreaterThanOrEqualTo(derived.site().intergreens().ds(theirs, derived.owner(foe)));
            }
        }
    }

    @Test
    void aTurnThatTheProgrammeServesInTwoStagesBecomesAnOverlap() {
        Imported derived = Imported.from(Scenarios.own("overlap"));

        assertThat(derived.site().wiring().overlaps())
                .containsExactly(new Overlap(1, derived.index("south-right"), List.of(1, 4)));
    }

    @Test
    void theCorridorIsThreeSitesWhoseLanesStopAtTheNextSignal() {
        List<Site> sites = SiteImporter.importAll(SumoScenario.load(Scenarios.own("corridor")));

        assertThat(sites).hasSize(3).allSatisfy(site -> {
            assertThat(site.groupCount()).isEqualTo(4);
            assertThat(site.lanes()).hasSize(4);
        });
        assertThat(sites.stream().flatMap(site -> new Imported(site).sumo().lanes().stream()))
                .allSatisfy(sumoLanes -> assertThat(sumoLanes).hasSize(1))
                .doesNotHaveDuplicates();
        assertThat(sites.stream().flatMap(site -> site.lanes().stream()))
                .filteredOn(lane -> lane.lengthM() > 380 && lane.lengthM() < 400)
                .hasSize(4);
    }

    @Test
    void eightPhaseHasTheRingsAndTimesOfItsNemaProgramme() {
        Site written = SiteFile.read(Scenarios.ownFile("eight-phase", "site.yaml"));
        Imported derived = Imported.from(Scenarios.own("eight-phase"));
        Phase second = derived.site().phases().get(1);

        assertThat(written.phases()).isEqualTo(derived.site().phases());
        assertThat(RingFit.whyNot(written)).isEmpty();
        assertThat(second.groups()).containsExactly(derived.index("west"));
        assertThat(second.pedestrianGroup()).hasValue(derived.index("south-crossing"));
        assertThat(second.redClearDs()).isEqualTo(14);
        assertThat(derived.site().phases())
                .filteredOn(Phase::recall)
                .extracting(Phase::number)
                .containsExactly(2, 6);
        assertThat(derived.intergreenDs("south-crossing", "north")).isEqualTo(160 + 43 + 14);
    }
}
