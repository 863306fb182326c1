package org.intergreen.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.intergreen.audit.Logs.found;
import static org.intergreen.site.Colour.GREEN;
import static org.intergreen.site.Colour.RED;
import static org.intergreen.site.Colour.RED_AMBER;
import static org.intergreen.site.Colour.YELLOW;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.intergreen.audit.Report.Outcome;
import org.intergreen.monitor.LampAudit;
import org.intergreen.site.Colour;
import org.intergreen.site.Intergreens;
import org.intergreen.site.Provenance;
import org.intergreen.site.SignalGroup;
import org.intergreen.site.Site;
import org.intergreen.site.SumoMapping;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Links 0 to 2 are main, left and cross. The left turn may also go on main's green, and cross conflicts with both. */
class SumoAuditTest {
    private static final List<Colour> CYCLE = List.of(RED, RED_AMBER, GREEN, YELLOW);
    private static final Site SITE = new Site(
            "permissive",
            new Provenance("generic", List.of(), List.of()),
            Stream.of("main", "left", "cross")
                    .map(name -> new SignalGroup(name, SignalGroup.Kind.VEHICLE, 30, 10, 50, 900, List.of()))
                    .toList(),
            new Intergreens(new int[][] {{-1, -1, 50}, {-1, -1, 70}, {50, 60, -1}}),
            List.of(),
            List.of(),
            List.of(),
            null,
            List.of(),
            new SumoMapping(
                    "J",
                    List.of(List.of(0), List.of(1), List.of(2)),
                    List.of(List.of(1), List.of(), List.of()),
                    List.of()));

    @TempDir
    Path folder;

    /** Takes {@code time=state} pairs. */
    private static String xml(String states) {
        StringBuilder text = new StringBuilder("<tlsStates>\n");
        for (String state : states.strip().split(" ", -1)) {
            text.append("<tlsState id='J' time='" + state.replace("=", "' state='") + "'/>\n");
        }
        return text + "</tlsStates>\n";
    }

    private Report audit(String text) {
        return Logs.audit(folder, SITE, text, Logs.USUAL);
    }

    @Test
    void legalRunsAuditCleanFromTheLettersAlone() {
        for (int seed = 0; seed < 60; seed++) {
            String states = legalRun(new Random(seed));
            Report report = audit(xml(states));
            assertThat(report.findings()).as("seed %d: %s", seed, states).isEmpty();
            assertThat(report.outcome()).isEqualTo(Outcome.PASS);
        }
    }

    /** Random services that the monitor accepts, in whole seconds, with the left turn's letter as SUMO is given it. */
    private static String legalRun(Random random) {
        int length = 400;
        List<List<Colour>> seconds = new ArrayList<>();
        for (int s = 0; s < length; s++) {
            seconds.add(new ArrayList<>(Collections.nCopies(3, RED)));
        }
        int[] free = {1, 1, 1};
        for (int service = 0; service < 24; service++) {
            int group = service < 3 ? service : random.nextInt(3);
            int start = free[group] + random.nextInt(4);
            int greenEnd = start + 6 + random.nextInt(4);
            for (int s = start; s < Math.min(length, greenEnd + 3); s++) {
                seconds.get(s).set(group, s == start ? RED_AMBER : s < greenEnd ? GREEN : YELLOW);
            }
            for (int other = 0; other < 3; other++) {
                int waitS = other == group ? 4 : SITE.intergreens().ds(group, other) / 10 - 1;
                free[other] = waitS < 0 ? free[other] : Math.max(free[other], greenEnd + waitS);
            }
        }
        LampAudit truth = new LampAudit(SITE, 1000, LampAudit.Clearance.RECORDED);
        StringBuilder states = new StringBuilder();
        for (int s = 0; s < length; s++) {
            List<Colour> lamps = seconds.get(s);
            truth.record(s * 1000L, lamps);
            char main = "ruGy".charAt(CYCLE.indexOf(lamps.get(0)));
            char own = "rugy".charAt(CYCLE.indexOf(lamps.get(1)));
            char lent = Character.toLowerCase(main);
            char left = own == 'y' || "ruyg".indexOf(own) > "ruyg".indexOf(lent) ? own : lent;
            left = own == 'g' && left == 'g' && random.nextInt(8) == 0 ? 'G' : left;
            states.append(" " + s + "=" + main + left + "ruGy".charAt(CYCLE.indexOf(lamps.get(2))));
        }
        assertThat(truth.finish(length * 1000L).violations()).isEmpty();
        return states.toString();
    }

    @Test
    void aFaultOnAPermissiveLinkIsNotExplainedAway() {
        String start = "0=rrr 1=uur 2=Ggr ";
        assertThat(found(audit(xml(start + "20=Gyr 22=Ggr 30=yyr 33=rrr")))).containsExactly("YELLOW left");
        assertThat(found(audit(xml(start + "4=Gyr 7=Ggr 30=yyr 33=rrr")))).contains("MINIMUM_GREEN left");
        assertThat(found(audit(xml(start + "10=GGr 20=Grr")))).containsExactly("COLOUR_ORDER left");
        assertThat(found(audit(xml(start + "10=GGr 20=yyr 23=rrr 24=rru 25=rrG"))))
                .containsExactly("INTERGREEN left cross");
        assertThat(found(audit(xml(start + "20=ygr 23=rgr 30=rgu")))).containsExactly("CONFLICT left cross");
    }

    @Test
    void whatWasAskedSettlesOnlyWhatTheLettersLeaveOpen() {
        audit(xml("0=Ggr 10=GGr 20=Grr"));
        TreeMap<Long, List<Colour>> asked =
                new TreeMap<>(Map.of(0L, List.of(GREEN, RED_AMBER, RED), 1000L, List.of(GREEN, GREEN, GREEN)));

        assertThat(SumoAudit.colours(SITE, folder.resolve("log"), 1000, asked).values())
                .containsExactly(
                        List.of(GREEN, RED_AMBER, RED),
                        List.of(GREEN, GREEN, RED),
                        List.of(GREEN, GREEN, RED),
                        List.of(GREEN, RED, RED));
    }

    @Test
    void theStepComesFromSumosCommentOrElseFromTheTimes() {
        String states = xml("0=rrr 00:00:01=rru 00:00:02.00=rrG 10=rry 13.5=rrr");
        assertThat(audit(states).coverage().stepMs()).isEqualTo(500);
        assertThat(audit("<!-- <step-length value=\"0.05\"/> -->" + states)
                        .coverage()
                        .stepMs())
                .isEqualTo(50);
    }

    @Test
    void onlyTheSitesLightIsJudgedAndOnlyWhileItIsOn() {
        String states = xml("0=GGr 0=rrr 1=uur 2=GGr 4=oOo 9=rrG 20=rry 23=rrr");
        Report report = audit(states.replace("</tlsStates>", "<tlsState id='K' time='25' state='GGG'/></tlsStates>"));

        assertThat(report.outcome()).isEqualTo(Outcome.PASS);
        assertThat(report.coverage().judgedMs()).isEqualTo(20_000);
    }

    @Test
    void theRecordOfAnotherJunctionIsNoPass() {
        assertThat(audit(xml("0=rrrr 1=uurG 2=GGrr")).doubts())
                .singleElement()
                .asString()
                .contains("link 3");
        assertThatThrownBy(() -> audit(xml("0=rr"))).hasMessageContaining("log:2: the state has 2 links");
        assertThatThrownBy(() -> audit(xml("0=rrr").replace("'J'", "'K'"))).hasMessageContaining("only of 'K'");
        assertThatThrownBy(() -> audit(xml("5=rrr 4=rrr"))).hasMessageContaining("log:3: time goes back");
        assertThatThrownBy(() -> audit(xml("0=rrr").replace("</tlsStates>", "")))
                .hasMessageContaining("cut short");
        assertThatThrownBy(() -> audit("<tripinfos/>")).hasMessageContaining("'tripinfos'");
    }
}
