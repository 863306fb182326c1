package org.intergreen.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.intergreen.audit.Logs.found;

import java.nio.file.Path;
import org.intergreen.audit.Report.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LampRecordAuditTest {
    private static final String TO_FLASH = "intergreen-record,1,four-way\nmonotonicMs,epochMs,kind,subject,value\n"
            + lamps(5000, "red", "red")
            + lamps(6000, "green", "red")
            + lamps(16_000, "yellow", "red")
            + "16500,0,order,,stuck east green\n"
            + lamps(17_000, "flash", "flash");

    @TempDir
    Path folder;

    private static String lamps(long ms, String northSouth, String eastWest) {
        String row = ms + ",0,lamp,";
        return row + "north," + northSouth + "\n" + row + "east," + eastWest + "\n" + row + "south," + northSouth + "\n"
                + row + "west," + eastWest + "\n";
    }

    private Report audit(String text) {
        return Logs.audit(folder, Logs.FOUR_WAY, text, Logs.USUAL);
    }

    @Test
    void aDropToFlashIsLegalEvenInAYellow() {
        Report report = audit(TO_FLASH + lamps(30_000, "red", "red") + lamps(36_000, "red", "green"));

        assertThat(report.outcome()).isEqualTo(Outcome.PASS);
        assertThat(report.coverage().skipped()).containsExactly(new Report.Skipped("17.0 s", "30.0 s", 16, "flash"));
    }

    @Test
    void whatFollowsFlashMustBeALegalStart() {
        assertThat(found(audit(TO_FLASH + lamps(30_000, "red", "green")))).contains("INTERGREEN north east");
        assertThat(found(audit(TO_FLASH + lamps(30_000, "red", "red") + lamps(35_000, "red", "green"))))
                .contains("INTERGREEN north east");
    }

    @Test
    void aHeadThatIsDarkOrShowsTwoColoursIsAFinding() {
        assertThat(found(audit(TO_FLASH.replace("6000,0,lamp,east,red\n6000", "6000,0,lamp,east,dark\n6000"))))
                .containsExactly("ONE_COLOUR east");
        assertThat(found(audit(TO_FLASH.replace("16000,0,lamp,east,red", "16000,0,lamp,east,red+green"))))
                .contains("ONE_COLOUR east", "CONFLICT north east");
    }

    @Test
    void onlyTheLastRowMayBeCutShort() {
        assertThat(audit(TO_FLASH + "30000,0,lamp,north,red\n30000,0,lamp,east,r")
                        .outcome())
                .isEqualTo(Outcome.PASS);
        assertThatThrownBy(() -> audit(TO_FLASH + "30000,0,lamp,east,r\n31000,0,end,,\n"))
                .hasMessageContaining("log:20:");
        assertThatThrownBy(() -> audit(TO_FLASH + "30000,0,lmap,east,green\n31000,0,end,,\n"))
                .hasMessageContaining("log:20: the kind 'lmap'");
    }

    @Test
    void anotherSiteOrANewerVersionIsNoPass() {
        assertThat(audit(TO_FLASH.replace("west", "K4")).outcome()).isEqualTo(Outcome.INCONCLUSIVE);
        assertThat(audit(TO_FLASH.replaceAll(".*,west,.*", "")).outcome()).isEqualTo(Outcome.INCONCLUSIVE);
        assertThatThrownBy(() -> audit(TO_FLASH.replace("record,1", "record,2")))
                .hasMessageContaining("version '2'");
    }
}
