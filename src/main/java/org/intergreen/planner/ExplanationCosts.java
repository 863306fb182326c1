package org.intergreen.planner;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.intergreen.site.SignalGroup;
import org.intergreen.site.Site;
import org.intergreen.traffic.Traffic;

/** Splits the plant's cost. It is linear in the weights, so each part is the plant itself with the others at zero. */
final class ExplanationCosts {
    private static final List<String> TERMS = List.of("queue", "wait", "stops", "flow", "not-green");

    private final Map<String, Plant> byTerm = new LinkedHashMap<>();
    private final Map<String, Plant> byGroup = new LinkedHashMap<>();

    ExplanationCosts(Site site, Traffic traffic, Weights weights, int horizonS) {
        Weights none = new Weights(0, 0, 0, 0, 0, weights.groups(), weights.classes());
        for (String term : TERMS) {
            Weights alone = none.with(term, weights.byName().getOrDefault(term, 0.0));
            byTerm.put(term, new Plant(site, traffic, alone, horizonS));
        }
        for (SignalGroup group : site.groups()) {
            Map<String, Double> only = new HashMap<>();
            site.groups().forEach(other -> only.put(other.name(), 0.0));
            only.put(group.name(), weights.ofGroup(group.name()));
            Weights alone = new Weights(
                    weights.queue(),
                    weights.waiting(),
                    weights.stops(),
                    weights.flow(),
                    weights.notGreen(),
                    only,
                    weights.classes());
            byGroup.put(group.name(), new Plant(site, traffic, alone, horizonS));
        }
    }

    Explanation.Comparison compare(ExplanationSearch.Trial plan, ExplanationSearch.Trial alternative) {
        return new Explanation.Comparison(
                plan.cost(),
                alternative.cost(),
                split(byTerm, plan.schedule(), alternative.schedule()),
                split(byGroup, plan.schedule(), alternative.schedule()));
    }

    private static List<Explanation.Cost> split(Map<String, Plant> parts, Schedule plan, Schedule alternative) {
        return parts.entrySet().stream()
                .map(part -> new Explanation.Cost(
                        part.getKey(),
                        part.getValue().cost(plan, Double.POSITIVE_INFINITY),
                        part.getValue().cost(alternative, Double.POSITIVE_INFINITY)))
                .toList();
    }
}
