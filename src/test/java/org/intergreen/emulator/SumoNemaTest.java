package org.intergreen.emulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.intergreen.site.Connection;
import org.intergreen.site.Detector;
import org.intergreen.site.Phase;
import org.intergreen.site.Site;
import org.intergreen.sumo.LinkStates;
import org.intergreen.sumo.OwnScenarios;
import org.intergreen.sumo.Sensing;
import org.intergreen.sumo.SumoJunction;
import org.intergreen.sumo.SumoRun;
import org.intergreen.sumo.scenario.SumoScenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The emulator running alone, against the NEMA controller that SUMO's authors wrote. Both are read from SUMO's own log of
 * the lights. That controller has no pedestrian timing, always enters both rings, locks no calls, never extends a phase
 * that has gapped out, and has a long loop at each stop line. The emulator is programmed the same.
 */
class SumoNemaTest {
    private static final int SEEDS = Integer.getInteger("intergreen.campaign", 1);
    private static final int HOUR_S = 3600;
    private static final double LOOP_M = 20;
    private static final double LEFT_LOOP_M = 15;
    private static final Pattern SWITCH = Pattern.compile("<tlsState time=\"([\\d.]+)\".* state=\"(\\w+)\"");

    private final Site site = withSumosLoops(OwnScenarios.site("eight-phase"));

    @TempDir
    Path folder;

    @Test
    void everyPhasesMeanGreenIsWithinATenthOfSumos() throws IOException {
        String cars = Files.readString(OwnScenarios.file("eight-phase", "rou.xml"))
                .replaceAll("(?s)<personFlow.*?</personFlow>|</?routes>", "");
        SumoScenario scenario = SumoScenario.load(OwnScenarios.withTraffic("eight-phase", 0, 0.1, cars, folder));
        List<String> theirs = new ArrayList<>();
        List<String> ours = new ArrayList<>();
        for (int seed = 1; seed <= SEEDS; seed++) {
            theirs.add(lights(scenario, seed, false));
            ours.add(lights(scenario, seed, true));
        }
        for (Phase phase : site.phases()) {
            System.out.printf(
                    Locale.ROOT,
                    "phase %d: SUMO %s, emulator %s%n",
                    phase.number(),
                    text(greens(theirs, phase)),
                    text(greens(ours, phase)));
        }
        assertThat(site.phases()).hasSize(8).allSatisfy(phase -> {
            assertThat(greens(ours, phase).getCount()).isGreaterThan(20);
            assertThat(greens(ours, phase).getAverage())
                    .isCloseTo(greens(theirs, phase).getAverage(), withinPercentage(10));
        });
    }

    private static String text(DoubleSummaryStatistics greens) {
        return String.format(Locale.ROOT, "%.2f s (%d greens)", greens.getAverage(), greens.getCount());
    }

    private String lights(SumoScenario scenario, int seed, boolean emulated) throws IOException {
        SumoRun.Options options = new SumoRun.Options(seed, OptionalDouble.of(HOUR_S), 1, Sensing.PERFECT, true, null);
        try (SumoRun sumo = SumoRun.start(scenario, List.of(site), options, folder);
                EmulatedCabinet cabinet =
                        EmulatedCabinet.lockstep(site, Connection.of(Connection.Protocol.SNMP, ""), (Path) null)) {
            cabinet.order("dual-entry 2 4 6 8");
            cabinet.order("non-locking 1 2 3 4 5 6 7 8");
            cabinet.order("no-simultaneous-gap 1 2 3 4 5 6 7 8");
            SumoJunction junction = sumo.junctions().get(0);
            for (long nowDs = 0; emulated && nowDs < HOUR_S * 10; nowDs++) {
                cabinet.tick(nowDs, junction.detectors(nowDs));
                junction.show(cabinet.lamps());
            }
            sumo.advanceTo(HOUR_S * 10);
            sumo.finish();
        }
        return Files.readString(folder.resolve(SumoRun.LIGHT_STATES));
    }

    private DoubleSummaryStatistics greens(List<String> logs, Phase phase) {
        int link = Objects.requireNonNull(site.sumo())
                .links()
                .get(phase.groups().get(0))
                .get(0);
        DoubleSummaryStatistics greens = new DoubleSummaryStatistics();
        for (String log : logs) {
            double sinceS = -1;
            for (Matcher row = SWITCH.matcher(log); row.find(); ) {
                double timeS = Double.parseDouble(row.group(1));
                boolean green = LinkStates.isGreen(row.group(2).charAt(link));
                if (!green && sinceS >= 0) {
                    greens.accept(timeS - sinceS);
                }
                sinceS = !green ? -1 : sinceS < 0 ? timeS : sinceS;
            }
        }
        return greens;
    }

    private static Site withSumosLoops(Site site) {
        List<Detector> detectors = new ArrayList<>();
        for (Detector old : site.detectors()) {
            if (old.kind() == Detector.Kind.STOP_LINE) {
                double lengthM = old.name().contains("-3-") ? LEFT_LOOP_M : LOOP_M;
                detectors.add(new Detector(old.name(), old.kind(), old.lane(), 0, lengthM, old.input()));
            }
        }
        List<Phase> phases = site.phases().stream()
                .map(old -> new Phase(
                        old.number(),
                        old.ring(),
                        old.side(),
                        old.groups(),
                        OptionalInt.empty(),
                        old.redClearDs(),
                        old.passageDs(),
                        old.maxGreenDs(),
                        old.recall()))
                .toList();
        return new Site(
                site.name(),
                site.provenance(),
                site.groups(),
                site.intergreens(),
                site.lanes(),
                detectors,
                site.outline(),
                null,
                phases,
                site.sumo());
    }
}
