package org.intergreen.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.intergreen.site.BadInputException;

/** Runs every controller on every scenario and seed, one run at a time, and compares them. */
public final class Bench {
    private static final String FILE = "bench.json";
    private static final int FORMAT_VERSION = 1;

    /** The components' names are the fields of bench.json. */
    record Results(int formatVersion, List<Integer> seeds, Summary.Settings settings, List<Comparison> scenarios) {}

    private final List<Simulation> simulations;
    private final List<Controller> controllers;
    private final List<Integer> seeds;
    private int started;

    /** The simulations share their conditions. */
    public Bench(List<Simulation> simulations, List<Controller> controllers, List<Integer> seeds) {
        this.simulations = List.copyOf(simulations);
        this.controllers = controllers.stream().distinct().toList();
        simulations.forEach(simulation -> controllers.forEach(simulation::check));
        // A repeated seed would narrow the confidence intervals without adding knowledge.
        this.seeds = seeds.stream().distinct().toList();
    }

    /** A failed run, or a finding under one of our planners, makes the result a finding. */
    public Result run(Path out, Progress progress) throws IOException {
        try (Staging staging = new Staging(out)) {
            List<Comparison> comparisons = new ArrayList<>();
            Set<String> names = new HashSet<>();
            for (Simulation simulation : simulations) {
                String name = simulation.scenario().name();
                for (int copy = 2; !names.add(name); copy++) {
                    name = simulation.scenario().name() + "-" + copy;
                }
                comparisons.add(compare(simulation, name, out, progress));
            }
            Results results = new Results(
                    FORMAT_VERSION,
                    seeds,
                    Summary.Settings.of(simulations.get(0).conditions()),
                    comparisons);
            staging.writeJson(FILE, results);
            Files.writeString(staging.file(Simulation.REPORT), BenchReport.html(results));
            staging.publish(Simulation.REPORT, FILE);
            List<String> lines = new ArrayList<>(BenchReport.brief(results));
            lines.add("Report: " + out.resolve(Simulation.REPORT));
            return new Result(lines, !BenchReport.findings(results).isEmpty());
        }
    }

    private Comparison compare(Simulation simulation, String name, Path out, Progress progress) {
        Map<Controller, List<Comparison.Run>> runs = new LinkedHashMap<>();
        int total = simulations.size() * controllers.size() * seeds.size();
        for (Controller controller : controllers) {
            List<Comparison.Run> own = new ArrayList<>();
            for (int seed : seeds) {
                String folder = "runs/" + name + "/" + controller.name() + "-seed" + seed;
                started++;
                String label = "[" + started + "/" + total + "] ";
                try {
                    Summary summary = simulation.measure(controller, seed, out.resolve(folder), progress, label);
                    own.add(new Comparison.Run(seed, folder, summary, null));
                } catch (IOException | BadInputException e) {
                    own.add(new Comparison.Run(seed, folder, null, String.valueOf(e.getMessage())));
                } catch (RuntimeException e) {
                    // Even a planner's crash must not cost the hours that the other runs took.
                    String where = e.getStackTrace().length == 0 ? "" : " at " + e.getStackTrace()[0];
                    own.add(new Comparison.Run(seed, folder, null, e + where));
                }
            }
            runs.put(controller, own);
        }
        return Comparison.of(name, runs);
    }
}
