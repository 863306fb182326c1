package org.intergreen.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.intergreen.bench.Bench;
import org.intergreen.bench.Conditions;
import org.intergreen.bench.Controller;
import org.intergreen.bench.Simulation;
import org.intergreen.site.BadInputException;
import org.intergreen.sumo.importer.SiteImporter;
import org.intergreen.sumo.scenario.SumoScenario;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "bench",
        description =
                "Compares our planners with each scenario's programme and SUMO's controllers, over several seeds.",
        sortOptions = false)
final class BenchCommand implements Callable<Integer> {
    @Parameters(arity = "1..*", paramLabel = "X.sumocfg", description = "The scenarios.")
    private List<Path> configs;

    @Option(
            names = "--controllers",
            split = ",",
            paramLabel = "NAME",
            description = "Any planner of simulate, and SUMO's controllers. Default: ${DEFAULT-VALUE}.")
    private List<String> names =
            List.of(RunOptions.defaultPlanner(), "fixed", "scenario", "actuated", "delay_based", "gapout");

    @Option(names = "--seeds", split = ",", paramLabel = "N", description = "Default: ${DEFAULT-VALUE}.")
    private List<Integer> seeds = List.of(1, 2, 3);

    @Mixin
    private RunOptions options;

    @Override
    public Integer call() throws IOException {
        if (names.isEmpty() || seeds.isEmpty()) {
            throw new BadInputException("--controllers and --seeds each need at least one entry");
        }
        List<Controller> choices = Stream.concat(Controller.planners().stream(), Controller.SUMOS.stream())
                .toList();
        List<Controller> controllers = names.stream()
                .map(name -> options.controller("--controllers", name, choices))
                .toList();
        Conditions conditions = options.conditions();
        List<Simulation> simulations = configs.stream()
                .map(SumoScenario::load)
                .map(scenario -> new Simulation(scenario, SiteImporter.importAll(scenario), conditions))
                .toList();
        return options.conclude(new Bench(simulations, controllers, seeds).run(options.out, options.progress()));
    }
}
