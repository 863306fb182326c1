package org.intergreen.site.file;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.intergreen.site.FailureMode;
import org.intergreen.site.SignalGroup;
import org.intergreen.site.Tenths;
import org.intergreen.site.text.InputText;
import org.intergreen.site.text.Problems;
import org.intergreen.site.text.Quantities;
import org.intergreen.site.text.Value;
import org.intergreen.site.text.Words;
import org.intergreen.site.text.YamlDocument;

/** A country's default times and limits, read from the data file of its id. */
record Jurisdiction(
        String id, String name, FailureMode failureMode, Map<SignalGroup.Kind, Times> defaults, List<Limit> limits) {
    static final String GENERIC = "generic";
    static final List<String> IDS = List.of("us", "dk", "de", "uk", GENERIC);

    /** Default times by key. A time that is absent has no sensible default and must be given. */
    record Times(Map<String, Integer> ds) {}

    /** What a limit measures. A waiver names it by its key. */
    enum Measure {
        YELLOW("yellow", ""),
        RED_AMBER("redAmber", ""),
        MIN_GREEN("minGreen", ""),
        RED_CLEAR("redClear", "(of its phase) "),
        PEDESTRIAN_BUFFER("pedestrianBuffer", "(from the end of flashing to a conflicting green) "),
        CLEARANCE_TIME("clearanceTime", "(from the end of green to a conflicting green) "),
        CROSSING_TIME("crossingTime", "(from the start of its shortest green to a conflicting green) ");

        final String key;
        final String meaning;

        Measure(String key, String meaning) {
            this.key = key;
            this.meaning = meaning;
        }
    }

    /**
     * Bounds on one measure.
     *
     * @param aboveMps applies only to groups with a lane faster than this; 0 for all
     * @param walkingMps if not 0, the time to walk the group's longest crossing at this speed is added to the minimum
     */
    record Limit(
            Measure measure,
            List<SignalGroup.Kind> kinds,
            int minDs,
            int maxDs,
            double aboveMps,
            double walkingMps,
            String source,
            boolean confirmed) {

        String rule() {
            if (walkingMps > 0) {
                return "a walk across at " + YamlText.number(walkingMps) + " m/s"
                        + (minDs > 0 ? " plus " + Words.seconds(minDs) : "");
            }
            String speed = aboveMps > 0 ? " above " + YamlText.speed(aboveMps) : "";
            if (minDs == maxDs) {
                return "exactly " + Words.seconds(minDs) + speed;
            }
            if (maxDs == Integer.MAX_VALUE) {
                return "at least " + Words.seconds(minDs) + speed;
            }
            return (minDs == 0 ? "at most " : Tenths.format(minDs) + " to ") + Words.seconds(maxDs) + speed;
        }

        String citation() {
            return source + (confirmed ? "" : ", unconfirmed");
        }
    }

    static Jurisdiction load(String id) {
        String resource = "jurisdictions/" + id + ".yaml";
        Problems problems = new Problems(resource);
        Value.Fields file = YamlDocument.parse(text(resource), problems)
                .fields("version", "name", "failureMode", "defaults", "limits");
        Quantities.whole(file.require("version"), 1, 1);
        Value.Fields kinds = file.require("defaults").fields("vehicle", "bicycle", "pedestrian");
        Map<SignalGroup.Kind, Times> defaults = new EnumMap<>(SignalGroup.Kind.class);
        for (SignalGroup.Kind kind : SignalGroup.Kind.values()) {
            defaults.put(kind, times(kinds.require(Words.keyword(kind))));
        }
        List<Limit> limits =
                file.require("limits").items().stream().map(Jurisdiction::limit).toList();
        String name = file.require("name").text().orElse(id);
        FailureMode failureMode =
                file.require("failureMode").keyword(FailureMode.values()).orElse(FailureMode.FLASH);
        problems.throwIfAny();
        return new Jurisdiction(id, name, failureMode, defaults, limits);
    }

    Optional<Integer> defaultDs(SignalGroup.Kind kind, String key) {
        return Optional.ofNullable(defaults.get(kind)).map(times -> times.ds().get(key));
    }

    private static Times times(Value value) {
        String[] keys = {"yellow", "redAmber", "minGreen", "maxWait"};
        Value.Fields fields = value.fields(keys);
        Map<String, Integer> times = new HashMap<>();
        for (String key : keys) {
            Quantities.timeDs(fields.get(key), 0).ifPresent(ds -> times.put(key, ds));
        }
        return new Times(times);
    }

    private static Limit limit(Value value) {
        Value.Fields fields = value.fields("limit", "kinds", "min", "max", "above", "walking", "source", "confirmed");
        return new Limit(
                fields.require("limit").keyword(Measure.values()).orElse(Measure.YELLOW),
                fields.require("kinds").items().stream()
                        .flatMap(kind -> kind.keyword(SignalGroup.Kind.values()).stream())
                        .toList(),
                Quantities.timeDs(fields.get("min"), 0).orElse(0),
                Quantities.timeDs(fields.get("max"), 0).orElse(Integer.MAX_VALUE),
                Quantities.speedMps(fields.get("above")).orElse(0.0),
                Quantities.speedMps(fields.get("walking")).orElse(0.0),
                fields.require("source").text().orElse(""),
                fields.require("confirmed").flag().orElse(false));
    }

    private static String text(String resource) {
        try (InputStream in = Objects.requireNonNull(Jurisdiction.class.getResourceAsStream(resource), resource)) {
            return InputText.decode(resource, in.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
