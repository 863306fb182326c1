package org.intergreen.gateway;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import org.intergreen.cabinet.CabinetStatus;
import org.intergreen.monitor.Request;
import org.intergreen.planner.Control;
import org.intergreen.planner.Planner;
import org.intergreen.planner.PlannerSettings;
import org.intergreen.planner.PlannerSettings.Kind;
import org.intergreen.planner.SignalState;
import org.intergreen.site.Colour;
import org.intergreen.site.RandomSites;
import org.intergreen.site.Site;
import org.intergreen.sumo.SumoJunction;
import org.intergreen.sumo.SumoRun;
import org.intergreen.sumo.importer.SiteImporter;
import org.intergreen.sumo.scenario.SumoScenario;
import org.intergreen.traffic.Sensors;
import org.intergreen.traffic.Traffic;

/** Times the planners on the same recorded states. Run by benchmarks/decision-time.sh; it is no test. */
public final class DecisionBenchmark {
    private static final int WARM_UP_S = 200;
    private static final int PACED_DECISIONS = 40;
    private static final int LARGE_GROUPS = 32;
    private static final int LARGE_VEHICLES = 300;
    private static final Duration DEADLINE = Duration.ofMillis(200);

    private record State(SignalState signals, Traffic traffic) {
        int vehicles() {
            return traffic.approaches().stream()
                    .mapToInt(approach -> approach.vehicles().size())
                    .sum();
        }
    }

    private DecisionBenchmark() {}

    /** Takes a scenario, and a folder for SUMO's files. */
    public static void main(String[] args) throws IOException {
        SumoScenario scenario = SumoScenario.load(Path.of(args[0]));
        Site site = SiteImporter.importAll(scenario).get(0);
        List<State> states = recordInSumo(scenario, site, Path.of(args[1]), WARM_UP_S + 600);
        System.out.println("| Junction | Planner | Decisions | Mean, ms | Median | 99th percentile | Longest |");
        System.out.println("|---|---|---|---|---|---|---|");
        time(site.name(), site, states, PlannerSettings.defaults(Kind.SEARCH));
        time(site.name(), site, states, PlannerSettings.defaults(Kind.MLD));

        Site large = RandomSites.of(1, LARGE_GROUPS, RandomSites.Times.TENTHS);
        List<State> busy = new ArrayList<>();
        new Rig(large, recording(large, busy)).run(ToyRoad.random(large, 1, 0.3), 700);
        busy.removeIf(state -> state.vehicles() < LARGE_VEHICLES);
        String name = String.format(
                Locale.ROOT,
                "%d groups, %d to %d vehicles",
                LARGE_GROUPS,
                busy.stream().mapToInt(State::vehicles).min().orElseThrow(),
                busy.stream().mapToInt(State::vehicles).max().orElseThrow());
        time(name, large, busy, PlannerSettings.defaults(Kind.SEARCH));
        time(
                name,
                large,
                busy.subList(0, PACED_DECISIONS),
                PlannerSettings.defaults(Kind.MLD).withDeadline(DEADLINE));
    }

    private static Planner recording(Site site, List<State> states) {
        Planner search = Planner.create(site, Control.LAMPS, PlannerSettings.defaults(Kind.SEARCH), System::nanoTime);
        return (signals, traffic) -> {
            states.add(new State(signals, traffic));
            return search.plan(signals, traffic);
        };
    }

    private static List<State> recordInSumo(SumoScenario scenario, Site site, Path folder, int seconds)
            throws IOException {
        List<State> states = new ArrayList<>();
        Gateway gateway = new Gateway(
                site,
                Control.LAMPS,
                PlannerSettings.defaults(),
                recording(site, states),
                Sensors.TRACKS,
                System::nanoTime);
        try (SumoRun sumo = SumoRun.start(scenario, List.of(site), SumoRun.Options.live(42), folder)) {
            SumoJunction junction = sumo.junctions().get(0);
            List<Colour> lamps = Collections.nCopies(site.groupCount(), Colour.RED);
            List<List<Colour>> frames = List.of();
            for (int nowDs = 0; nowDs < 10 * seconds; nowDs++) {
                sumo.advanceTo(nowDs);
                gateway.observe(nowDs, new CabinetStatus(lamps, junction.detectors(nowDs), Set.of(), true));
                if (nowDs % 10 == 0) {
                    gateway.observeTracks(nowDs, junction.tracks());
                    frames = ((Request.Lamps) gateway.cycle(nowDs).request()).frames();
                }
                lamps = frames.get(nowDs % 10);
                junction.show(lamps);
            }
        }
        return states;
    }

    private static void time(String junction, Site site, List<State> states, PlannerSettings settings) {
        Planner planner = Planner.create(site, Control.LAMPS, settings, System::nanoTime);
        double[] all = new double[states.size()];
        for (int n = 0; n < all.length; n++) {
            long beganNanos = System.nanoTime();
            planner.plan(states.get(n).signals(), states.get(n).traffic());
            all[n] = (System.nanoTime() - beganNanos) / 1e6;
            // At the field's pace, or a solve that overran would make the next decisions return at once.
            long nextNanos = beganNanos + Duration.ofSeconds(1).toNanos();
            while (settings.deadline().isPresent() && System.nanoTime() < nextNanos) {
                LockSupport.parkNanos(nextNanos - System.nanoTime());
            }
        }
        // A deadline holds from the first decision on, so under one nothing is left out as warm-up.
        double[] millis = Arrays.stream(all)
                .skip(settings.deadline().isPresent() ? 0 : WARM_UP_S)
                .sorted()
                .toArray();
        System.out.printf(
                Locale.ROOT,
                "| %s | `%s`%s | %d | %.1f | %.1f | %.1f | %.1f |%n",
                junction,
                settings.kind().name().toLowerCase(Locale.ROOT),
                settings.deadline()
                        .map(d -> ", deadline " + d.toMillis() + " ms")
                        .orElse(""),
                millis.length,
                Arrays.stream(millis).average().orElseThrow(),
                millis[millis.length / 2],
                millis[(int) Math.ceil(0.99 * millis.length) - 1],
                millis[millis.length - 1]);
    }
}
