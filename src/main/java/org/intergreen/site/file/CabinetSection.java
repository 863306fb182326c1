package org.intergreen.site.file;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.intergreen.site.Phase;
import org.intergreen.site.text.Quantities;
import org.intergreen.site.text.Value;
import org.intergreen.site.text.Words;

/** Reads the ring-and-barrier mapping. */
final class CabinetSection {
    static final int DEFAULT_PASSAGE_DS = 30;
    static final int DEFAULT_MAX_GREEN_DS = 400;

    private CabinetSection() {}

    static List<Phase> read(Value section, Names groups) {
        List<Phase> phases = new ArrayList<>();
        for (Value.Entry entry : section.fields("phases").section("phases").entries()) {
            Value value = entry.value().called("phase " + Words.quote(entry.key()));
            int number = entry.key().matches("\\d{1,2}") ? Integer.parseInt(entry.key()) : 0;
            if (number < 1 || number > Phase.MAX_NUMBER) {
                value.report("must be named by its number, from 1 to " + Phase.MAX_NUMBER);
            }
            Value.Fields fields =
                    value.fields("ring", "side", "groups", "pedestrians", "redClear", "passage", "maxGreen", "recall");
            phases.add(new Phase(
                    number,
                    Quantities.whole(fields.require("ring"), 1, Phase.MAX_NUMBER)
                            .orElse(1),
                    Quantities.whole(fields.require("side"), 1, Phase.MAX_NUMBER)
                                    .orElse(1)
                            - 1,
                    groups.findAtLeastOne(fields.require("groups")),
                    groups.find(fields.get("pedestrians")).map(OptionalInt::of).orElse(OptionalInt.empty()),
                    Quantities.timeDs(fields.require("redClear"), 0).orElse(0),
                    Quantities.timeDs(fields.get("passage"), 0).orElse(DEFAULT_PASSAGE_DS),
                    Quantities.timeDs(fields.get("maxGreen"), 1).orElse(DEFAULT_MAX_GREEN_DS),
                    fields.get("recall").flag().orElse(false)));
        }
        return phases;
    }
}
