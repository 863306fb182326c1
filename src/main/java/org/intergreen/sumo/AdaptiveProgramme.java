package org.intergreen.sumo;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.intergreen.site.BadInputException;
import org.intergreen.sumo.scenario.Connection;
import org.intergreen.sumo.scenario.Network;
import org.intergreen.sumo.scenario.Programme;
import org.intergreen.sumo.scenario.SumoLane;
import org.intergreen.sumo.scenario.SumoScenario;
import org.intergreen.sumo.scenario.TrafficLight;

/** Rewrites a light's programme for one of SUMO's adaptive controllers. */
final class AdaptiveProgramme {
    private static final double MIN_GREEN_S = 5;
    private static final double MAX_GREEN_S = 50;
    private static final int GAP_S = 3;
    private static final double LOOP_LEAD_S = 2;
    private static final double LOOP_MAX_M = 20;
    private static final double AREA_M = 100;
    private static final double AREA_END_M = 0.2;
    private static final int NEVER_S = 100_000;
    private static final String WEAKEST_FIRST = "rsgG";

    private record Stage(String state, double durationS, double minS, double maxS, List<Integer> next) {
        static Stage fixed(String state, double durationS) {
            return new Stage(state, durationS, durationS, durationS, List.of());
        }
    }

    private final AdditionalFile file;
    private final Network network;
    private final TrafficLight light;
    private final String idPrefix;
    private final Map<String, List<Integer>> linksByLane = new TreeMap<>();

    AdaptiveProgramme(AdditionalFile file, SumoScenario scenario, TrafficLight light) {
        this.file = file;
        this.network = scenario.network();
        this.light = light;
        idPrefix = "baseline" + scenario.trafficLights().indexOf(light) + "_";
        for (TrafficLight.Link link : light.links()) {
            for (Connection way : link.connections()) {
                if (way.from().function() == SumoLane.Function.NORMAL) {
                    linksByLane
                            .computeIfAbsent(way.from().id(), unused -> new ArrayList<>())
                            .add(link.index());
                }
            }
        }
    }

    void write(SumoController controller) {
        boolean gapOut = controller == SumoController.GAP_OUT;
        boolean areas = controller == SumoController.DELAY_BASED_EXPLICIT;
        for (String lane : linksByLane.keySet()) {
            if (gapOut) {
                addLoop(network.lane(lane).orElseThrow());
            } else if (areas) {
                addArea(network.lane(lane).orElseThrow());
            }
        }
        String type = gapOut || controller == SumoController.ACTUATED ? "actuated" : "delay_based";
        Programme own = light.programme();
        file.open("tlLogic", "id", light.id(), "type", type, "programID", "baseline", "offset", own.offsetS());
        List<Stage> stages = own.isNema()
                ? nemaStages(own)
                : own.phases().stream().map(AdaptiveProgramme::stage).toList();
        for (int i = 0; i < stages.size(); i++) {
            String ownGaps = gapOut ? gapRule(stages.get(i)) : "";
            String gapsBefore = gapOut ? gapRule(stages.get(Math.floorMod(i - 1, stages.size()))) : "";
            Stage stage = stages.get(i);
            addPhase(stage, ownGaps.isEmpty() ? stage.next() : List.of((i + 1) % stages.size()), gapsBefore);
        }
        if (areas) {
            linksByLane.keySet().forEach(lane -> file.add("param", "key", lane, "value", detectorId(lane)));
        }
        file.close();
    }

    private void addPhase(Stage stage, List<Integer> next, String earlyTarget) {
        List<Object> attributes = new ArrayList<>(List.of(
                "state", stage.state(), "duration", stage.durationS(), "minDur", stage.minS(), "maxDur", stage.maxS()));
        if (!next.isEmpty()) {
            attributes.addAll(List.of("next", next.stream().map(String::valueOf).collect(Collectors.joining(" "))));
        }
        if (!earlyTarget.isEmpty()) {
            attributes.addAll(List.of("earlyTarget", earlyTarget));
        }
        file.add("phase", attributes.toArray());
    }

    /** A real green may stretch and shrink. Clearances, and greens with limits of their own, stay as they are. */
    private static Stage stage(Programme.Phase phase) {
        double durationS = phase.durationS();
        if (phase.minDurationS().isPresent()) {
            // SUMO's own reading of a minimum without a maximum.
            double maxS = phase.maxDurationS().orElse(Integer.MAX_VALUE / 1000.0);
            return new Stage(phase.state(), durationS, phase.minDurationS().getAsDouble(), maxS, phase.next());
        }
        boolean green = phase.state().matches("[^yYu]*[Gg][^yYu]*") && durationS >= MIN_GREEN_S;
        return green
                ? new Stage(phase.state(), durationS, MIN_GREEN_S, MAX_GREEN_S, phase.next())
                : new Stage(
                        phase.state(),
                        durationS,
                        durationS,
                        phase.maxDurationS().orElse(durationS),
                        phase.next());
    }

    /** The two rings side by side, each pair of phases with the longer of its times. */
    private static List<Stage> nemaStages(Programme programme) {
        List<String> ring1 = ring(programme, "ring1");
        List<String> ring2 = ring(programme, "ring2");
        List<Stage> stages = new ArrayList<>();
        for (int i = 0; i < Math.max(ring1.size(), ring2.size()); i++) {
            int place = i;
            List<String> names = Stream.of(ring1, ring2)
                    .filter(ring -> place < ring.size())
                    .map(ring -> ring.get(place))
                    .toList();
            List<Programme.Phase> pair = programme.phases().stream()
                    .filter(phase -> names.contains(phase.name()))
                    .toList();
            if (pair.isEmpty()) {
                continue;
            }
            String state = merged(pair.get(0).state(), pair.get(pair.size() - 1).state());
            double minS = longest(pair, phase -> phase.minDurationS().orElse(MIN_GREEN_S));
            double maxS = longest(pair, phase -> phase.maxDurationS().orElse(MAX_GREEN_S));
            stages.add(new Stage(state, maxS, minS, maxS, List.of()));
            stages.add(Stage.fixed(
                    state.replaceAll("[Gg]", "y"),
                    longest(pair, phase -> phase.yellowS().orElse(0))));
            stages.add(Stage.fixed(
                    state.replaceAll("[Gg]", "r"),
                    longest(pair, phase -> phase.redS().orElse(0))));
        }
        return stages.stream().filter(stage -> stage.durationS() > 0).toList();
    }

    private static List<String> ring(Programme programme, String key) {
        String ring = programme.parameters().get(key);
        if (ring == null) {
            throw new BadInputException(programme.place() + ": the NEMA programme has no parameter " + key);
        }
        return Stream.of(ring.split(",", -1)).map(String::strip).toList();
    }

    private static double longest(List<Programme.Phase> phases, ToDoubleFunction<Programme.Phase> time) {
        return phases.stream().mapToDouble(time).max().orElseThrow();
    }

    private static String merged(String a, String b) {
        StringBuilder state = new StringBuilder();
        for (int i = 0; i < a.length(); i++) {
            state.append((WEAKEST_FIRST.indexOf(a.charAt(i)) >= WEAKEST_FIRST.indexOf(b.charAt(i)) ? a : b).charAt(i));
        }
        return state.toString();
    }

    /** SUMO's expression for "every lane that the stage fully serves has had a gap"; empty if there is none. */
    private String gapRule(Stage stage) {
        if (stage.minS() == stage.maxS()) {
            return "";
        }
        return linksByLane.keySet().stream()
                .filter(lane -> Objects.requireNonNull(linksByLane.get(lane)).stream()
                        .allMatch(link -> "Gg".indexOf(stage.state().charAt(link)) >= 0))
                .map(lane -> "( z:" + detectorId(lane) + " > " + GAP_S + " )")
                .collect(Collectors.joining(" and "));
    }

    private void addLoop(SumoLane lane) {
        double positionM = Math.max(0, lane.lengthM() - Math.min(LOOP_LEAD_S * lane.speedMps(), LOOP_MAX_M));
        addDetector("inductionLoop", lane, "lane", lane.id(), "pos", positionM);
    }

    private void addArea(SumoLane lane) {
        Deque<SumoLane> chain = new ArrayDeque<>(List.of(lane));
        double lengthM = lane.lengthM();
        while (lengthM < AREA_M) {
            Optional<SumoLane> before = network.incoming(chain.getFirst().id()).stream()
                    .filter(way -> way.direction() == 's' && !way.isSignalled())
                    .map(Connection::from)
                    .filter(from -> from.function() == SumoLane.Function.NORMAL && !chain.contains(from))
                    .reduce((first, second) -> second);
            if (before.isEmpty()) {
                break;
            }
            chain.addFirst(before.get());
            lengthM += before.get().lengthM();
        }
        double startM = Math.max(0, Math.min(lengthM - AREA_M, chain.getFirst().lengthM() - 1));
        String ids = chain.stream().map(SumoLane::id).collect(Collectors.joining(" "));
        String key = chain.size() > 1 ? "lanes" : "lane";
        addDetector("laneAreaDetector", lane, key, ids, "pos", startM, "endPos", lane.lengthM() - AREA_END_M);
    }

    private void addDetector(String element, SumoLane lane, Object... place) {
        Stream<Object> common =
                Stream.of("id", detectorId(lane.id()), "period", NEVER_S, "file", AdditionalFile.NO_OUTPUT);
        file.add(element, Stream.concat(common, Stream.of(place)).toArray());
    }

    /** Numbered, because a lane's id may hold characters that SUMO's expressions do not allow. */
    private String detectorId(String lane) {
        return idPrefix + List.copyOf(linksByLane.keySet()).indexOf(lane);
    }
}
