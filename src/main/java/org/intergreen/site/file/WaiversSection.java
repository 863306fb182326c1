package org.intergreen.site.file;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.intergreen.site.Provenance;
import org.intergreen.site.text.Problems;
import org.intergreen.site.text.Value;

/** Reads the limits that a site sets aside. */
final class WaiversSection {
    private record Given(
            Optional<Jurisdiction.Measure> measure, List<Integer> groups, boolean groupsKnown, Value place) {}

    private final List<Given> given = new ArrayList<>();
    private final List<Provenance.Waiver> waivers = new ArrayList<>();

    WaiversSection(Value section, Names names, Problems problems) {
        List<Jurisdiction.Measure> measures = List.of(Jurisdiction.Measure.values());
        List<String> keys = measures.stream().map(measure -> measure.key).toList();
        for (Value item : section.items()) {
            Value place = item.called("the waiver");
            Value.Fields fields = place.fields("limit", "groups", "reason");
            Optional<String> limit = fields.require("limit").keyword(keys);
            int before = problems.count();
            List<Integer> groups = names.findAtLeastOne(fields.require("groups"));
            given.add(new Given(
                    limit.map(key -> measures.get(keys.indexOf(key))), groups, problems.count() == before, place));
            waivers.add(new Provenance.Waiver(
                    limit.orElse(""), groups, fields.require("reason").text().orElse("")));
        }
    }

    List<Provenance.Waiver> waivers() {
        return waivers;
    }

    Optional<Value> find(Jurisdiction.Measure measure, int group) {
        return given.stream()
                .filter(waiver -> waiver.measure().equals(Optional.of(measure))
                        && waiver.groups().contains(group))
                .map(Given::place)
                .findFirst();
    }

    /** Whether a waiver covers this, or one that could not be read might have been meant to. */
    boolean mayCover(Jurisdiction.Measure measure, int group) {
        return given.stream()
                .anyMatch(waiver -> waiver.measure().orElse(measure) == measure
                        && (!waiver.groupsKnown() || waiver.groups().contains(group)));
    }
}
