package org.intergreen.console.tuning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.intergreen.planner.PlannerSettings;
import org.intergreen.planner.Weights;
import org.intergreen.site.Site;
import org.intergreen.wire.RoadUser;

/** What each setting means and may be, so that a page or a fleet tool need not know. */
record Guide(List<WeightGuide> weights, List<PlannerGuide> planners) {

    /** Its {@code kind} is {@code cost}, {@code group} or {@code class}, and {@code name} is its key in the settings. */
    record WeightGuide(String name, String kind, String title, String explanation, double min, double max) {}

    record PlannerGuide(String name, String explanation, boolean usesWeights, Horizons horizons, Settings defaults) {}

    static Guide of(Site site) {
        List<WeightGuide> weights = new ArrayList<>(
                List.of(
                        cost(
                                "queue",
                                "Delay",
                                "The cost of holding one vehicle for one second. Raise it to favour the busiest approaches. Only the ratios between weights matter, so this one is best left at 1."),
                        cost(
                                "wait",
                                "Long waits",
                                "A cost that grows with every second that a queue has stood at red. Raise it to serve quiet approaches sooner, for more delay overall. The maximum wait holds whatever its value."),
                        cost(
                                "stops",
                                "Stops",
                                "The cost of stopping one vehicle; at 6, with delay at 1, a stop is as bad as 6 s of delay. Raise it to hold green for an approaching platoon. The search planner already counts braking and pulling away as delay."),
                        cost(
                                "flow",
                                "Throughput",
                                "The reward for each vehicle served within the prediction horizon. Raise it to keep green where traffic is flowing, when the junction is near capacity."),
                        cost(
                                "not-green",
                                "Unused green",
                                "The cost of one group not being green for one second, whether or not anyone waits. A small value shows green wherever that is free; a large one gives green to empty approaches.")));
        for (String group : Settings.groupNames(site)) {
            weights.add(new WeightGuide(
                    Settings.GROUP + group,
                    "group",
                    "Group " + group,
                    "Multiplies this group's costs: at 2 each of its road users counts as two, and the groups that conflict with it wait longer. At 0 it may wait until its maximum wait.",
                    0,
                    Weights.MAX_WEIGHT));
        }
        for (RoadUser user : RoadUser.values()) {
            String name = Settings.nameOf(user);
            weights.add(new WeightGuide(
                    Settings.CLASS + name,
                    "class",
                    name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1),
                    explanation(user),
                    0,
                    Weights.MAX_WEIGHT));
        }
        return new Guide(
                weights,
                Arrays.stream(PlannerSettings.Kind.values())
                        .map(kind -> new PlannerGuide(
                                Settings.nameOf(kind),
                                explanation(kind),
                                kind != PlannerSettings.Kind.FIXED,
                                Horizons.of(kind),
                                new Stored(Settings.of(PlannerSettings.defaults(kind))).active(site)))
                        .toList());
    }

    private static WeightGuide cost(String name, String title, String explanation) {
        return new WeightGuide(name, "cost", title, explanation, 0, Weights.MAX_WEIGHT);
    }

    private static String explanation(RoadUser user) {
        return switch (user) {
            case CAR -> "Multiplies the costs of each car. Leave it at 1, and the other classes read as so many cars.";
            case BUS ->
                "Multiplies the costs of each bus. Its passengers over a car's gives priority by people. Loops alone cannot tell a bus from a car.";
            case LORRY ->
                "Multiplies the costs of each lorry, which is slow and costly to stop. Loops alone cannot tell a lorry from a car.";
            case BICYCLE -> "Multiplies the costs of each cyclist.";
            case PEDESTRIAN ->
                "Multiplies the costs of each pedestrian. A push button counts as one person, however many wait.";
        };
    }

    private static String explanation(PlannerSettings.Kind kind) {
        return switch (kind) {
            case SEARCH ->
                "Tries many legal stage sequences on a model of each vehicle. It is the default: fast, and fit for large junctions. Costs are counted over the prediction horizon, and greens may change within the control horizon.";
            case MLD ->
                "The published queue model, solved exactly. It needs much more computing, and on a large junction it gives the best plan found by the deadline.";
            case FIXED -> "The site's fixed-time plan, or a derived one. It ignores the traffic and the weights.";
        };
    }
}
