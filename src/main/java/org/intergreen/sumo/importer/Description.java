package org.intergreen.sumo.importer;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.intergreen.site.BadInputException;
import org.intergreen.site.Intergreens;
import org.intergreen.site.Site;
import org.intergreen.site.Tenths;
import org.intergreen.site.file.SiteFile;
import org.intergreen.site.text.InputText;
import org.intergreen.sumo.scenario.SumoScenario;

/** The X.desc.json beside an X.sumocfg, in the format of Mathiesen and Fleeman: one junction's groups and rules. */
final class Description {
    private static final int LONGEST_S = 3600;

    private final Path file;
    private final JsonNode root;

    private Description(Path file) {
        this.file = file;
        try {
            root = new ObjectMapper()
                    .enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION)
                    .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                    .readTree(InputText.read(file));
        } catch (JsonProcessingException e) {
            JsonLocation at = e.getLocation();
            throw new BadInputException(
                    file + (at == null ? "" : ":" + at.getLineNr()) + ": not valid JSON: " + e.getOriginalMessage(), e);
        }
    }

    /** The scenario's description, if it has one and that is of this traffic light. */
    static Optional<Description> of(SumoScenario scenario, String tls) {
        Path file = scenario.config().resolveSibling(scenario.name() + ".desc.json");
        if (!Files.exists(file)) {
            return Optional.empty();
        }
        Description description = new Description(file);
        String id = description.node("traffic_junction_id").asText();
        if (scenario.trafficLights().stream().noneMatch(light -> light.id().equals(id))) {
            throw description.error(
                    "traffic_junction_id", "is '" + id + "', but the network has " + scenario.trafficLightIds());
        }
        return id.equals(tls) ? Optional.of(description) : Optional.empty();
    }

    Rules rules(Links links, GroupNames names, Assumptions assumptions) {
        int count = whole("num_signals", 1, Site.MAX_GROUPS);
        int linkCount = links.light().links().size();
        List<Integer> mapping =
                list("SUMO_lane_mapping", linkCount, i -> whole("SUMO_lane_mapping/" + i, 0, count - 1));
        List<Integer> yellows = times("time_vectors/yellow", count);
        List<Integer> redAmbers = times("time_vectors/amber", count);
        List<Integer> minGreens = times("time_vectors/min_green", count);
        List<Integer> maxWaits = times("maximum_wait", count);
        List<Group> groups = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            List<Integer> own = new ArrayList<>();
            for (int link = 0; link < linkCount; link++) {
                if (mapping.get(link) == i) {
                    own.add(link);
                }
            }
            if (links.entries(own).isEmpty()) {
                throw error("SUMO_lane_mapping", "gives group " + i + " no link that a lane or a crossing uses");
            }
            Group group = new Group(links.kind(own), own);
            group.yellowDs = yellows.get(i);
            group.redAmberDs = redAmbers.get(i);
            group.minGreenDs = minGreens.get(i);
            group.maxWaitDs = maxWaits.get(i);
            groups.add(group);
        }
        names.assign(groups, true);
        Rules rules = new Rules(groups, intergreens(count), List.of(), links::endsAlone);
        assumptions.add("Groups, times, conflicts and intergreens are those of " + file.getFileName()
                + ". The number in a group's name is its index there. Its departure rates are not used.");
        if (!links.light().programme().isNema()) {
            compareWithProgramme(rules, links, assumptions);
        }
        return rules;
    }

    /** Runs a site's checks, which find what no single value shows, such as a maximum wait that cannot be met. */
    void check(Site site) {
        try {
            SiteFile.parse("site", SiteFile.format(site));
        } catch (BadInputException e) {
            // The lines are those of a file that nobody has seen.
            String problems = String.valueOf(e.getMessage()).replaceAll("(?m)^site(:\\d+)?: ", "  ");
            throw new BadInputException(file + ": its rules do not make a valid site:\n" + problems, e);
        }
    }

    private Intergreens intergreens(int count) {
        List<List<Integer>> conflicts = list(
                "conflict_matrix",
                count,
                i -> list("conflict_matrix/" + i, count, j -> whole("conflict_matrix/" + i + "/" + j, 0, 1)));
        List<List<Integer>> intervals =
                list("green_interval_matrix", count, i -> times("green_interval_matrix/" + i, count));
        int[][] matrixDs = new int[count][count];
        for (int i = 0; i < count; i++) {
            for (int j = 0; j < count; j++) {
                boolean conflict = conflicts.get(i).get(j) == 1;
                if (conflict && (i == j || conflicts.get(j).get(i) == 0)) {
                    throw error(
                            "conflict_matrix/" + i + "/" + j,
                            i == j
                                    ? "says that a group conflicts with itself (1 means conflict)"
                                    : "is 1, but conflict_matrix[" + j + "][" + i + "] is 0");
                }
                if (!conflict && intervals.get(i).get(j) > 0) {
                    throw error(
                            "green_interval_matrix/" + i + "/" + j, "is a time between groups that do not conflict");
                }
                matrixDs[i][j] = conflict ? intervals.get(i).get(j) : Intergreens.COMPATIBLE;
            }
        }
        return new Intergreens(matrixDs);
    }

    private static void compareWithProgramme(Rules rules, Links links, Assumptions assumptions) {
        StageTimes times = new StageTimes(links);
        List<String> shorter = new ArrayList<>();
        List<String> broken = new ArrayList<>();
        List<String> allowed = new ArrayList<>();
        for (int i = 0; i < rules.groups().size(); i++) {
            for (int j = 0; j < rules.groups().size(); j++) {
                Group from = rules.groups().get(i);
                Group to = rules.groups().get(j);
                if (!rules.intergreens().conflict(i, j)) {
                    if (i < j && links.light().hasFoeData() && links.conflict(from.links, to.links)) {
                        allowed.add(from.name + " with " + to.name);
                    }
                } else if (from.links.stream()
                        .anyMatch(a -> to.links.stream().anyMatch(b -> links.greenTogether(a, b)))) {
                    if (i < j) {
                        broken.add(from.name + " with " + to.name);
                    }
                } else {
                    int gapDs = Math.max(rules.intergreens().ds(i, j), from.yellowDs + to.redAmberDs);
                    int programmeDs = times.clearanceDs(from.links, to.links).orElse(0);
                    if (gapDs < programmeDs) {
                        shorter.add(from.name + " to " + to.name + " (" + Tenths.format(gapDs) + " s against "
                                + Tenths.format(programmeDs) + " s)");
                    }
                }
            }
        }
        assumptions.addListing(shorter, "The description clears faster than the programme from %s.");
        assumptions.addListing(broken, "The programme shows together what the description forbids: %s.");
        assumptions.addListing(allowed, "The description allows crossing paths that the programme keeps apart: %s.");
    }

    private List<Integer> times(String path, int count) {
        return list(path, count, i -> {
            JsonNode value = node(path + "/" + i);
            if (!value.isNumber() || value.asDouble() < 0 || value.asDouble() > LONGEST_S) {
                throw error(path + "/" + i, "is " + value + ", not a time from 0 to " + LONGEST_S + " s");
            }
            return Rules.ceilDs(value.asDouble());
        });
    }

    private <T> List<T> list(String path, int count, IntFunction<T> item) {
        JsonNode array = node(path);
        if (!array.isArray() || array.size() != count) {
            throw error(path, "must be a list of " + count + (array.isArray() ? ", and has " + array.size() : ""));
        }
        List<T> items = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            items.add(item.apply(i));
        }
        return items;
    }

    private int whole(String path, int least, int most) {
        JsonNode value = node(path);
        if (!value.isInt() || value.asInt() < least || value.asInt() > most) {
            throw error(path, "is " + value + ", not a whole number from " + least + " to " + most);
        }
        return value.asInt();
    }

    private JsonNode node(String path) {
        JsonNode node = root.at("/" + path);
        if (node.isMissingNode()) {
            throw error(path, "is missing");
        }
        return node;
    }

    private BadInputException error(String path, String cause) {
        return new BadInputException(
                file + ": " + path.replaceAll("/(\\d+)", "[$1]").replace('/', '.') + " " + cause);
    }
}
