package org.intergreen.history;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.intergreen.cabinet.CabinetStatus;
import org.intergreen.gateway.Cycle;
import org.intergreen.gateway.Gateway;
import org.intergreen.monitor.Request;
import org.intergreen.planner.Control;
import org.intergreen.planner.Explanation;
import org.intergreen.planner.PlannerSettings;
import org.intergreen.site.Colour;
import org.intergreen.site.Site;
import org.intergreen.sumo.Sensing;
import org.intergreen.sumo.SumoJunction;
import org.intergreen.sumo.SumoRun;
import org.intergreen.sumo.scenario.SumoScenario;
import org.intergreen.traffic.Sensors;
import org.intergreen.wire.Track;

/** Holds the history's estimates and a preview against SUMO's own trips, and times explanations and the preview. */
final class HistoryBenchmark {
    private static final int SECONDS = 900;

    private HistoryBenchmark() {}

    /** Takes a folder to work in, and then names of the built-in scenarios. */
    public static void main(String[] args) throws Exception {
        for (String name : List.of(args).subList(1, args.length)) {
            for (Sensors sensors : Sensors.values()) {
                run(name, sensors, Files.createTempDirectory(Path.of(args[0]), name));
            }
        }
    }

    private static void run(String name, Sensors sensors, Path folder) throws Exception {
        Site site = Stand.site(name);
        SumoScenario scenario = SumoScenario.load(Path.of("hil-tests/scenarios", name, name + ".sumocfg"));
        SumoRun.Options options = new SumoRun.Options(1, OptionalDouble.of(SECONDS), 1, Sensing.PERFECT, true, null);
        try (Stand stand = new Stand(site, folder);
                SumoRun sumo = SumoRun.start(scenario, List.of(site), options, folder)) {
            stand.control = Control.LAMPS;
            String explanations = control(stand, sumo, sensors);
            sumo.finish();
            List<Series.Overall> groups = stand.history.series(Source.REAL, Stand.ALWAYS, 2).groups().stream()
                    .map(Series.Group::overall)
                    .toList();
            double arrivals =
                    groups.stream().mapToDouble(Series.Overall::arrivals).sum();
            double delayS =
                    groups.stream().mapToDouble(Series.Overall::totalDelayS).sum();
            double[] lossesS = timeLossesS(folder);
            long beganNanos = System.nanoTime();
            Previews previews = stand.history.previews();
            long id = previews.start(PlannerSettings.defaults(), 15).id();
            previews.job(id).orElseThrow().awaitEnd(Duration.ofMinutes(10));
            System.out.printf(
                    Locale.ROOT,
                    "%s, %s: SUMO %d trips, %.0f s lost; history %.0f arrivals, %.0f s lost, %.1f s each;"
                            + " preview %.1f s each, %.0f s of work; %s%n",
                    name,
                    Labels.of(sensors),
                    lossesS.length,
                    Arrays.stream(lossesS).sum(),
                    arrivals,
                    delayS,
                    delayS / arrivals,
                    previews.status(id).orElseThrow().result().all().before().delayS(),
                    (System.nanoTime() - beganNanos) / 1e9,
                    explanations);
        }
    }

    /** Runs the search planner on the lamps, and explains every cycle. */
    private static String control(Stand stand, SumoRun sumo, Sensors sensors) {
        SumoJunction junction = sumo.junctions().get(0);
        Gateway gateway = new Gateway(stand.site, Control.LAMPS, PlannerSettings.defaults(), sensors);
        List<Colour> lamps = Collections.nCopies(stand.site.groupCount(), Colour.RED);
        List<List<Colour>> frames = List.of();
        Map<Explanation.Reason, Integer> reasons = new TreeMap<>();
        long explainingNanos = 0;
        long decidingNanos = 0;
        for (; stand.timeDs < SECONDS * 10; stand.pass(1)) {
            long nowDs = stand.timeDs;
            sumo.advanceTo(nowDs);
            CabinetStatus status = new CabinetStatus(lamps, junction.detectors(nowDs), Set.of(), true);
            gateway.observe(nowDs, status);
            stand.poll(status);
            if (nowDs % 10 == 0) {
                List<Track> tracks = sensors == Sensors.TRACKS ? junction.tracks() : List.of();
                gateway.observeTracks(nowDs, tracks);
                Cycle cycle = gateway.cycle(nowDs);
                frames = ((Request.Lamps) cycle.request()).frames();
                stand.plan(cycle, tracks);
                long beganNanos = System.nanoTime();
                Explanation explanation =
                        stand.history.explanation().orElseThrow().explanation();
                explainingNanos += System.nanoTime() - beganNanos;
                decidingNanos += cycle.decisionNanos();
                explanation.greens().forEach(green -> reasons.merge(green.reason(), 1, Integer::sum));
            }
            lamps = frames.get((int) (nowDs % 10));
            junction.show(lamps);
        }
        return String.format(
                Locale.ROOT,
                "explanation %.1f ms, decision %.1f ms; %s",
                explainingNanos / 1e6 / SECONDS,
                decidingNanos / 1e6 / SECONDS,
                reasons);
    }

    /** Of every vehicle and walk, finished or not. */
    private static double[] timeLossesS(Path folder) throws IOException {
        return Pattern.compile("<(?:tripinfo|walk) [^>]*timeLoss=\"([\\d.]+)\"")
                .matcher(Files.readString(folder.resolve(SumoRun.TRIPS)))
                .results()
                .mapToDouble(match -> Double.parseDouble(match.group(1)))
                .toArray();
    }
}
