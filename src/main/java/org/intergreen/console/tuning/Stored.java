package org.intergreen.console.tuning;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.intergreen.console.Json;
import org.intergreen.planner.PlannerSettings;
import org.intergreen.planner.Weights;
import org.intergreen.site.Site;
import org.intergreen.wire.RoadUser;
import org.jspecify.annotations.Nullable;

/**
 * Settings as they are kept. They may name a group that the site file has since lost: its multiplier then lies dormant,
 * and counts again if the group comes back.
 */
record Stored(Settings settings) {
    /** Checks a request. It may name the groups that lie dormant in {@code before}, and inherits those it does not. */
    static Stored of(Settings asked, Site site, Map<String, Double> before) {
        Map<String, Double> dormant = new TreeMap<>(before);
        Map<String, @Nullable Double> active = new TreeMap<>();
        new Stored(asked).weights().forEach((name, value) -> {
            if (before.containsKey(name) && value != null) {
                // Throws if it is out of range.
                Weights.PAPER.with(name, value);
                dormant.put(name, value);
            } else {
                active.put(name, value);
            }
        });
        PlannerSettings checked = asked.withWeights(active).checked(site);
        Map<String, @Nullable Double> all = new TreeMap<>(checked.weights().byName());
        all.putAll(dormant);
        all.entrySet()
                .removeIf(
                        weight -> weight.getKey().startsWith(Settings.GROUP) && Objects.equals(weight.getValue(), 1.0));
        return new Stored(Settings.of(checked).withWeights(all));
    }

    static Stored parse(String json) {
        return new Stored(Json.read(json, Settings.class));
    }

    String json() {
        return Json.write(settings);
    }

    /** Every weight and multiplier of this site, and no other. */
    Settings active(Site site) {
        Map<String, @Nullable Double> all = new TreeMap<>(weights());
        all.keySet().removeAll(dormant(site).keySet());
        Settings.groupNames(site).forEach(group -> all.putIfAbsent(Settings.GROUP + group, 1.0));
        Arrays.stream(RoadUser.values()).forEach(user -> all.putIfAbsent(Settings.CLASS + Settings.nameOf(user), 1.0));
        return settings.withWeights(all);
    }

    Map<String, Double> dormant(Site site) {
        List<String> groups = Settings.groupNames(site);
        Map<String, Double> dormant = new TreeMap<>();
        weights().forEach((name, value) -> {
            if (value != null
                    && name.startsWith(Settings.GROUP)
                    && !groups.contains(name.substring(Settings.GROUP.length()))) {
                dormant.put(name, value);
            }
        });
        return dormant;
    }

    /** With the dormant multipliers of both, its own first. */
    Stored inheriting(Stored earlier, Site site) {
        Map<String, Double> dormant = earlier.dormant(site);
        dormant.putAll(dormant(site));
        return of(active(site), site, dormant);
    }

    /** Such as {@code queue 1 to 2, planner search to mld}. */
    String changesFrom(Stored earlier) {
        Map<String, String> before = earlier.flat();
        Map<String, String> after = flat();
        Set<String> names = new TreeSet<>(before.keySet());
        names.addAll(after.keySet());
        String changes = names.stream()
                .filter(name -> !before.getOrDefault(name, "1").equals(after.getOrDefault(name, "1")))
                .map(name -> name + " " + before.getOrDefault(name, "1") + " to " + after.getOrDefault(name, "1"))
                .collect(Collectors.joining(", "));
        return changes.isEmpty() ? "no difference" : changes;
    }

    private Map<String, String> flat() {
        Map<String, String> flat = new TreeMap<>();
        weights().forEach((name, value) -> flat.put(name, String.valueOf(value).replaceFirst("\\.0$", "")));
        flat.put("planner", String.valueOf(settings.planner()));
        flat.put("prediction horizon", settings.predictionHorizonS() + " s");
        flat.put("control horizon", settings.controlHorizonS() + " s");
        return flat;
    }

    private Map<String, @Nullable Double> weights() {
        Map<String, @Nullable Double> weights = settings.weights();
        return weights == null ? new TreeMap<>() : weights;
    }
}
