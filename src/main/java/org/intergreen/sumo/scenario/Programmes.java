package org.intergreen.sumo.scenario;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Follows programmes as SUMO loads them, to know which one each traffic light starts with. */
final class Programmes {
    private static final String LETTERS = "rygGsuoOY";

    private final Map<List<String>, Programme> loaded = new HashMap<>();
    private final Map<String, Programme> running = new LinkedHashMap<>();
    private final Map<String, String> startProgrammes = new HashMap<>();
    private final Set<Path> filesBeingRead = new HashSet<>();

    Map<String, Programme> running() {
        return running;
    }

    void readAdditional(Path file) {
        Path key = file.toAbsolutePath().normalize();
        filesBeingRead.add(key);
        XmlFile.read(file, element -> {
            switch (element.name()) {
                case "tlLogic" -> add(element);
                case "WAUT" -> startProgrammes.put(element.text("id"), element.text("startProg"));
                case "wautJunction" -> startWithSchedule(element);
                case "include" -> include(element);
                default -> {}
            }
        });
        filesBeingRead.remove(key);
    }

    private void include(Element element) {
        Path file = element.resolve(element.text("href"));
        if (filesBeingRead.contains(file.toAbsolutePath().normalize())) {
            throw element.error(file + " includes itself");
        }
        readAdditional(file);
    }

    private void startWithSchedule(Element element) {
        String tls = element.text("junctionID");
        Programme start = loaded.get(List.of(tls, startProgrammes.getOrDefault(element.text("wautID"), "")));
        if (start != null) {
            running.put(tls, start);
        }
    }

    void add(Element logic) {
        String tls = logic.text("id");
        String id = logic.text("programID", "<unknown>");
        Map<String, String> parameters = new HashMap<>();
        Programme known = loaded.get(List.of(tls, id));
        List<Element> phases = logic.children("phase");
        if (phases.isEmpty() && known == null) {
            if (id.equals("off") && running.containsKey(tls)) {
                // The light is dark, but the programme that it had still describes the junction.
                return;
            }
            throw logic.error("programme '" + id + "' of traffic light '" + tls + "' has no phases");
        }
        // Without phases the element only changes the offset and parameters of a programme loaded earlier.
        Programme amended = phases.isEmpty() ? known : null;
        if (amended != null) {
            parameters.putAll(amended.parameters());
        }
        logic.children("param").forEach(param -> parameters.put(param.text("key"), param.text("value", "")));
        double offsetS = logic.has("offset") && !logic.text("offset").equals("begin") ? logic.seconds("offset") : 0;
        Programme programme = amended != null
                ? new Programme(amended.place(), id, amended.type(), offsetS, amended.phases(), parameters)
                : new Programme(
                        logic.place(),
                        id,
                        logic.text("type", "static"),
                        offsetS,
                        phases.stream().map(phase -> phase(phase, phases)).toList(),
                        parameters);
        loaded.put(List.of(tls, id), programme);
        if (amended == null || amended.equals(running.get(tls))) {
            running.put(tls, programme);
        }
    }

    private static Programme.Phase phase(Element phase, List<Element> all) {
        String state = phase.text("state");
        int length = all.get(0).text("state").length();
        if (state.length() != length) {
            throw phase.error("the state has " + state.length() + " letters, but the first phase's has " + length);
        }
        if (!state.chars().allMatch(letter -> LETTERS.indexOf(letter) >= 0)) {
            throw phase.error("state '" + state + "' has a letter that is not one of " + LETTERS);
        }
        if (phase.seconds("duration") < 0) {
            throw phase.error("the duration is negative");
        }
        List<Integer> next =
                phase.integers("next").stream().filter(index -> index >= 0).toList();
        if (next.stream().anyMatch(index -> index >= all.size())) {
            throw phase.error("next is '" + phase.text("next") + "', but the last phase is " + (all.size() - 1));
        }
        return new Programme.Phase(
                state,
                phase.text("name", ""),
                phase.seconds("duration"),
                phase.optionalSeconds("minDur"),
                phase.optionalSeconds("maxDur"),
                next,
                phase.optionalSeconds("vehext"),
                phase.optionalSeconds("yellow"),
                phase.optionalSeconds("red"));
    }
}
