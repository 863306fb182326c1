package org.intergreen.sumo.importer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.intergreen.site.Intergreens;
import org.intergreen.sumo.scenario.Scenarios;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StageImportTest {
    @TempDir
    Path folder;

    /** The links are north, east, south and west. */
    private Imported fourWay(String... phases) {
        return Imported.from(Scenarios.withProgramme(folder, "four-way", phases));
    }

    /** Each arm has right, through, through and left, from the north clockwise; then come the four crossings. */
    private Imported bigJunction(String... phases) {
        for (int i = 0; i < phases.length; i++) {
            phases[i] = phases[i].replace("_", "");
        }
        return Imported.from(Scenarios.withProgramme(folder, "eight-phase", phases));
    }

    @Test
    void timesAreThoseOfTheProgrammeRoundedUpToATenth() {
        Imported site = fourWay(
                "1.5 urur", "30 GrGr minDur='8' maxDur='40'", "3.5 yryr", "1.12 rrrr", "3 rGrG", "4 ryry", "12 rrrr");

        assertThat(site.intergreenDs("north", "east")).isEqualTo(47);
        assertThat(site.intergreenDs("east", "north")).isEqualTo(175);
        assertThat(site.group("north").yellowDs()).isEqualTo(35);
        assertThat(site.group("north").redAmberDs()).isEqualTo(15);
        assertThat(site.group("north").minGreenDs()).isEqualTo(80);
        assertThat(site.group("east").minGreenDs()).isEqualTo(30);
        assertThat(site.site().fixedPlan()).isNull();
    }

    @Test
    void aStaggeredStartIsPartOfTheClearance() {
        Imported site = fourWay("30 GrGr", "3 yryr", "2 rrrr", "2 rGrr", "30 rGrG", "3 ryry");

        assertThat(site.intergreenDs("north", "east")).isEqualTo(50);
        assertThat(site.intergreenDs("north", "west")).isEqualTo(70);
    }

    @Test
    void theLongestOfSeveralWaysFromOneStageToAnotherCounts() {
        Imported site = fourWay("30 GrGr next='1 2'", "3 yryr next='4'", "4 yryr", "4 rrrr", "30 rGrG", "3 ryry");

        assertThat(site.intergreenDs("north", "east")).isEqualTo(80);
        assertThat(site.group("north").yellowDs()).isEqualTo(40);
    }

    @Test
    void pairsThatNeverFollowEachOtherTakeTheLongerClearanceAndThoseThatDoNotCrossAreCompatible() {
        Imported site = fourWay(
                "20 Grrr", "3 yrrr", "1 rrrr", "20 rGrr", "3 ryrr", "2 rrrr", "20 rrGr", "3 rryr", "4 rrrr", "20 rrrG",
                "3 rrry");

        assertThat(site.intergreenDs("north", "west"))
                .as("into west, from south")
                .isEqualTo(70);
        assertThat(site.intergreenDs("east", "north"))
                .as("out of east, to south")
                .isEqualTo(50);
        assertThat(site.intergreenDs("north", "south")).isEqualTo(Intergreens.COMPATIBLE);
    }

    @Test
    void withoutFoeDataOnlyWhatTheProgrammeShowsTogetherIsCompatible() throws IOException {
        String net = Files.readString(Scenarios.ownFile("four-way", "net.xml"))
                .replaceAll("<request .*/>", "")
                .replace("GrGr", "Grrr")
                .replace("yryr", "yrrr")
                .replace("rGrG", "rGGG")
                .replace("ryry", "ryyy");
        Scenarios.write(folder.resolve("x.net.xml"), net);

        Imported site = Imported.from(Scenarios.write(folder.resolve("x.sumocfg"), "<c><n v='x.net.xml'/></c>"));

        assertThat(site.intergreenDs("north", "south")).isEqualTo(60);
        assertThat(site.intergreenDs("east", "south")).isEqualTo(Intergreens.COMPATIBLE);
        assertThat(site.assumptions()).contains("does not say which paths cross");
    }

    @Test
    void aCrossingKeepsItsClearanceWhenAProtectedTurnComesBeforeTheNextConflictingGreen() {
        Imported site = bigJunction(
                "30 gGGg_rrrr_gGGg_rrrr_rGrG",
                "9 gGGg_rrrr_gGGg_rrrr_rrrr",
                "3 yyyg_rrrr_yyyg_rrrr_rrrr",
                "8 rrrG_rrrr_rrrG_rrrr_rrrr",
                "3 rrry_rrrr_rrry_rrrr_rrrr",
                "30 rrrr_gGGg_rrrr_gGGg_GrGr",
                "3 rrrr_yyyy_rrrr_yyyy_rrrr");

        assertThat(site.intergreenDs("east-crossing", "west")).isEqualTo(120);
        assertThat(site.intergreenDs("north", "west")).isEqualTo(30);
        assertThat(site.yieldsTo("north-left")).containsExactlyInAnyOrder("south", "east-crossing");
        assertThat(site.yieldsTo("north-right")).containsExactly("west-crossing");
        assertThat(site.yieldsTo("north")).isEmpty();
    }

    @Test
    void aYellowTrapInTheProgrammeIsForbiddenAndRecorded() {
        Imported site = bigJunction(
                "30 GGGg_rrrr_GGGg_rrrr_rrrr",
                "3 yyyy_rrrr_GGGg_rrrr_rrrr",
                "10 rrrr_rrrr_GGGG_rrrr_rrrr",
                "3 rrrr_rrrr_yyyy_rrrr_rrrr");

        assertThat(site.yieldsTo("north-left")).containsExactly("south");
        assertThat(site.assumptions()).contains("yellow trap").contains("north-left before south");
    }

    @Test
    void groupsThatGiveWayToEachOtherGetTheLongerYellowAndKeepTheirRedClearance() {
        Imported site = Imported.from(Scenarios.withAdditional(folder, "eight-phase", """
                <tlLogic id="centre" type="NEMA" programID="test">
                  <phase name="2" state="rrrrrrrrrrrrGGGgrrrr" duration="30" yellow="3" red="2"/>
                  <phase name="6" state="rrrrGGGgrrrrrrrrrrrr" duration="30" yellow="4.5" red="1"/>
                  <phase name="4" state="GGGGrrrrrrrrrrrrrrrr" duration="30" yellow="3" red="2"/>
                  <param key="ring1" value="0,2,0,4"/><param key="ring2" value="0,6,0,4"/>
                </tlLogic>"""));

        assertThat(site.yieldsTo("west")).contains("east");
        assertThat(site.yieldsTo("east")).contains("west");
        assertThat(site.group("west").yellowDs()).isEqualTo(45);
        assertThat(site.intergreenDs("west", "north")).isEqualTo(65);
    }

    @Test
    void unusedNeverGreenDarkAndStopThenGoLinksAreRecorded() {
        Imported site = fourWay("30 GrOsG", "3 yrOsy", "30 rrOsr");

        assertThat(site.names()).containsExactly("north", "south", "west");
        assertThat(site.group("south").yellowDs()).isEqualTo(30);
        assertThat(site.assumptions())
                .contains("No connection uses link indices 4")
                .contains("No group drives links 1")
                .contains("Links 2 are at times dark")
                .contains("Links 3 show stop-then-go")
                .contains("never shows south, west yellow");
    }

    @Test
    void aLongCycleLengthensTheMaximumWait() {
        assertThat(fourWay("150 GrGr", "3 yryr", "90 rGrG", "3 ryry")
                        .group("east")
                        .maxWaitDs())
                .isEqualTo(2500);
    }

    @Test
    void aProgrammeWithoutAnyGreenIsRefused() {
        assertThatThrownBy(() -> fourWay("30 rrrr")).hasMessageContainingAll("test.add.xml:1", "never shows a lane");
    }
}
