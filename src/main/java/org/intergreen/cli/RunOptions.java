package org.intergreen.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import org.intergreen.bench.Conditions;
import org.intergreen.bench.Controller;
import org.intergreen.bench.Progress;
import org.intergreen.bench.Result;
import org.intergreen.planner.PlannerSettings;
import org.intergreen.planner.Weights;
import org.intergreen.site.BadInputException;
import org.intergreen.sumo.Sensing;
import org.intergreen.traffic.Sensors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What simulate and bench have in common. */
final class RunOptions {
    private static final int MAX_METRES = 100_000;
    private static final int MAX_NOISE = 100;
    private static final int MAX_SCALE = 100;
    private static final int MAX_END_S = 1_000_000_000;

    @Spec(Spec.Target.MIXEE)
    private CommandSpec spec;

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "The folder for the results.")
    Path out;

    @Option(names = "--sensors", paramLabel = "tracks|loops", description = "What the planner sees. Default: tracks.")
    private Sensors sensors = Sensors.TRACKS;

    @Option(
            names = "--range",
            paramLabel = "METRES",
            description = "How far back from the stop line tracks reach. Default: all of the site's lanes.")
    private @Nullable Double rangeM;

    @Option(
            names = "--track-miss",
            paramLabel = "FRACTION",
            description = "The chance that an object is missing from a frame.")
    private double trackMiss;

    @Option(
            names = "--track-duplicate",
            paramLabel = "FRACTION",
            description = "The chance that an object appears twice in a frame.")
    private double trackDuplicate;

    @Option(names = "--track-noise-m", paramLabel = "METRES", description = "Standard deviation of a track's distance.")
    private double trackNoiseM;

    @Option(names = "--track-noise-mps", paramLabel = "M/S", description = "Standard deviation of a track's speed.")
    private double trackNoiseMps;

    @Option(
            names = "--link",
            paramLabel = "none|ntcip|pmpp|modbus",
            description = "The wire to the emulated cabinet. Default: none, which sets the lamps directly.")
    private Conditions.Link link = Conditions.Link.NONE;

    @Option(
            names = "--end",
            paramLabel = "SECONDS",
            description = "The end time on SUMO's clock. Default: the scenario's.")
    private @Nullable Double endS;

    @Option(names = "--scale", paramLabel = "FACTOR", description = "Scales the demand. Default: 1.")
    private double scale = 1;

    @Option(
            names = "--prediction-horizon",
            paramLabel = "SECONDS",
            description = "How far ahead the planner counts costs.")
    private @Nullable Integer predictionHorizonS;

    @Option(
            names = "--control-horizon",
            paramLabel = "SECONDS",
            description = "How far ahead the planner may change a lamp.")
    private @Nullable Integer controlHorizonS;

    @Option(
            names = "--weight",
            paramLabel = "NAME=VALUE",
            description =
                    "Changes a weight: queue, wait, stops, flow, not-green, group:NAME or class:NAME. May be repeated.")
    private Map<String, Double> weights = new LinkedHashMap<>();

    Conditions conditions() {
        Sensing sensing = new Sensing(
                rangeM == null ? Sensing.PERFECT.rangeM() : within("--range", rangeM, MAX_METRES),
                within("--track-miss", trackMiss, 1),
                within("--track-noise-m", trackNoiseM, MAX_NOISE),
                within("--track-noise-mps", trackNoiseMps, MAX_NOISE),
                within("--track-duplicate", trackDuplicate, 1));
        if (sensors == Sensors.LOOPS && !sensing.equals(Sensing.PERFECT)) {
            throw new BadInputException(
                    "--range and the --track options describe tracks, which --sensors loops turns off");
        }
        OptionalDouble end =
                endS == null ? OptionalDouble.empty() : OptionalDouble.of(within("--end", endS, MAX_END_S));
        return new Conditions(sensors, sensing, link, end, within("--scale", scale, MAX_SCALE));
    }

    private static double within(String option, double value, int max) {
        if (!(value >= 0 && value <= max)) {
            throw new BadInputException(option + " is " + value + ": give 0 to " + max);
        }
        return value;
    }

    static String defaultPlanner() {
        return Controller.of(PlannerSettings.defaults()).name();
    }

    /** The choice of this name, with the horizons and weights that were asked for. */
    Controller controller(String option, String name, List<Controller> choices) {
        Controller chosen = choices.stream()
                .filter(choice -> choice.name().equalsIgnoreCase(name.strip()))
                .findFirst()
                .orElseThrow(() -> new BadInputException(option + " has no '" + name + "': choose from "
                        + String.join(
                                ", ", choices.stream().map(Controller::name).toList())));
        PlannerSettings planner = chosen.planner();
        if (planner == null) {
            return chosen;
        }
        // A horizon that was not given yields to one that was.
        int predictionS = Objects.requireNonNullElse(
                predictionHorizonS,
                Math.max(planner.predictionHorizonS(), Objects.requireNonNullElse(controlHorizonS, 0)));
        int controlS = Objects.requireNonNullElse(controlHorizonS, Math.min(planner.controlHorizonS(), predictionS));
        Weights changed = planner.weights();
        for (Map.Entry<String, Double> weight : weights.entrySet()) {
            changed = changed.with(weight.getKey(), weight.getValue());
        }
        return Controller.of(planner.withHorizons(predictionS, controlS).withWeights(changed));
    }

    Progress progress() {
        return new Progress(spec.commandLine().getErr(), errorsGoToTerminal(), System::nanoTime);
    }

    /** Java only tells whether standard input and output are terminals, so we ask Linux where we can. */
    private static boolean errorsGoToTerminal() {
        try {
            return Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString().matches("/dev/(pts/|tty).*");
        } catch (IOException e) {
            return false;
        }
    }

    /** Prints a result, and returns its exit code. */
    int conclude(Result result) {
        result.lines().forEach(spec.commandLine().getOut()::println);
        return result.finding() ? Main.FINDING : Main.SUCCESS;
    }
}
