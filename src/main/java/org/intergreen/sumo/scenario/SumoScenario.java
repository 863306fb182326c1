package org.intergreen.sumo.scenario;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.intergreen.site.BadInputException;

/**
 * A .sumocfg and what it loads. Its files are resolved against the configuration's folder. Routes are never opened.
 *
 * @param endS empty if the simulation runs until the last trip ends
 * @param trafficLights those that have a programme and control a connection, in the network's order
 */
public record SumoScenario(
        Path config,
        Path netFile,
        List<Path> additionalFiles,
        double beginS,
        OptionalDouble endS,
        double stepLengthS,
        Network network,
        List<TrafficLight> trafficLights) {

    private static final String VALUE = "value";
    private static final Map<String, String> LONG_NAMES = Map.of(
            "n", "net-file",
            "net", "net-file",
            "r", "route-files",
            "routes", "route-files",
            "a", "additional-files",
            "additional", "additional-files",
            "b", "begin",
            "e", "end");

    /** Reads a scenario, or throws a {@link BadInputException} that names the file and line at fault. */
    public static SumoScenario load(Path sumocfg) {
        Map<String, Element> options = new HashMap<>();
        Element root = XmlFile.read(sumocfg, element -> collect(element, options));
        List<Path> netFiles = files(options, "net-file");
        if (netFiles.size() != 1) {
            throw root.error("a SUMO configuration must name one net-file, and this names " + netFiles.size());
        }
        double beginS = seconds(options, "begin").orElse(0);
        OptionalDouble endS = seconds(options, "end");
        double stepLengthS = seconds(options, "step-length").orElse(1);
        if (stepLengthS == 0) {
            throw options.getOrDefault("step-length", root).error("the step length must be more than 0");
        }
        if (endS.isPresent() && endS.getAsDouble() < beginS) {
            throw options.getOrDefault("end", root).error("the end lies before the begin");
        }
        // Only to blame a missing one on its line.
        files(options, "route-files");
        List<Path> additionalFiles = files(options, "additional-files");

        Programmes programmes = new Programmes();
        NetworkFile.Contents net = NetworkFile.read(netFiles.get(0), programmes::add);
        additionalFiles.forEach(programmes::readAdditional);
        List<TrafficLight> lights = programmes.running().entrySet().stream()
                .map(running -> TrafficLights.assemble(running.getKey(), running.getValue(), net))
                .filter(light -> !light.junctions().isEmpty())
                .toList();
        return new SumoScenario(
                sumocfg, netFiles.get(0), additionalFiles, beginS, endS, stepLengthS, net.network(), lights);
    }

    /** The configuration's file name without its extension. */
    public String name() {
        return String.valueOf(config.getFileName()).replaceFirst("(?<=.)\\.(sumocfg|sumo\\.cfg|[^.]*)$", "");
    }

    /** The traffic light with this id, or a {@link BadInputException} that lists those there are. */
    public TrafficLight trafficLight(String id) {
        return trafficLights.stream()
                .filter(light -> light.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new BadInputException(config + ": there is no traffic light '" + id + "'; "
                        + (trafficLights.isEmpty() ? "the network has none" : "the network has " + trafficLightIds())));
    }

    /** The ids of the traffic lights, for a message. */
    public String trafficLightIds() {
        return trafficLights.stream().map(TrafficLight::id).collect(Collectors.joining(", "));
    }

    /** An option may stand at any depth, with its value in "value", in "v" or as text. */
    private static void collect(Element element, Map<String, Element> options) {
        String name = LONG_NAMES.getOrDefault(element.name(), element.name());
        Stream.of(VALUE, "v", Element.TEXT)
                .map(key -> element.text(key, "").strip())
                .filter(value -> !value.isEmpty())
                .findFirst()
                .ifPresent(value -> options.put(
                        name, new Element(element.file(), element.line(), name, Map.of(VALUE, value), List.of())));
        element.children().forEach(child -> collect(child, options));
    }

    private static OptionalDouble seconds(Map<String, Element> options, String name) {
        Element option = options.get(name);
        if (option == null) {
            return OptionalDouble.empty();
        }
        if (option.seconds(VALUE) < 0 && !name.equals("end")) {
            throw option.error(name + " is negative");
        }
        return option.optionalSeconds(VALUE);
    }

    private static List<Path> files(Map<String, Element> options, String name) {
        Element option = options.get(name);
        if (option == null) {
            return List.of();
        }
        List<Path> files = new ArrayList<>();
        for (String entry : option.text(VALUE).split(",", -1)) {
            if (!entry.isBlank()) {
                Path file = option.resolve(entry.strip());
                if (!Files.exists(file)) {
                    // SUMO escapes spaces when it saves a configuration.
                    file = option.resolve(entry.strip().replace("%20", " "));
                }
                if (!Files.isRegularFile(file)) {
                    throw option.error(name + " names " + file + ", which is not a file");
                }
                files.add(file);
            }
        }
        return List.copyOf(files);
    }
}
