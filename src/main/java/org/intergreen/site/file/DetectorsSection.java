package org.intergreen.site.file;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.intergreen.site.Detector;
import org.intergreen.site.Lane;
import org.intergreen.site.SignalGroup;
import org.intergreen.site.text.Quantities;
import org.intergreen.site.text.Value;
import org.intergreen.site.text.Words;

/** Reads the loops and push buttons, and numbers those that have no input. */
final class DetectorsSection {
    static final int MAX_INPUT = 255;
    /** Lane ends and loop positions are rounded separately. */
    private static final double SLACK_M = 0.5;

    private record Input(boolean button, int number) {}

    private final Names laneNames;
    private final LanesSection lanes;
    private final Map<Input, String> users = new HashMap<>();

    private DetectorsSection(Names laneNames, LanesSection lanes) {
        this.laneNames = laneNames;
        this.lanes = lanes;
    }

    static List<Detector> read(Value section, List<Value.Entry> entries, Names laneNames, LanesSection lanes) {
        DetectorsSection reader = new DetectorsSection(laneNames, lanes);
        List<Detector> given = entries.stream()
                .flatMap(entry -> reader.detector(entry).stream())
                .toList();
        return given.stream()
                .map(detector -> reader.numbered(detector, section))
                .toList();
    }

    private Optional<Detector> detector(Value.Entry entry) {
        Value value = entry.value().called("detector " + Words.quote(entry.key()));
        Value.Fields fields = value.fields("kind", "lane", "distance", "length", "input");
        Optional<Detector.Kind> stated = fields.require("kind").keyword(Detector.Kind.values());
        Optional<Integer> lane = laneNames.find(fields.require("lane"));
        boolean advance = stated.equals(Optional.of(Detector.Kind.ADVANCE));
        Optional<Double> distanceM =
                advance || fields.has("distance") ? Quantities.distanceM(fields.require("distance")) : Optional.of(0.0);
        Optional<Integer> input = Quantities.whole(fields.get("input"), 1, MAX_INPUT);
        boolean loop = stated.isPresent() && stated.get() != Detector.Kind.PUSH_BUTTON;
        Optional<Double> lengthM =
                loop ? Quantities.lengthM(fields.get("length")) : Quantities.distanceM(fields.get("length"));
        if (stated.isEmpty()) {
            return Optional.empty();
        }
        Detector.Kind kind = stated.get();
        input.ifPresent(number -> {
            String other = users.putIfAbsent(new Input(!loop, number), entry.key());
            if (other != null) {
                fields.get("input").report("is " + number + ", which detector " + Words.quote(other) + " already uses");
            }
        });
        if (lane.isEmpty() || distanceM.isEmpty()) {
            return Optional.empty();
        }
        if (lanes.isWhole(lane.get()) && fields.understood()) {
            checkPlace(value, kind, lanes.lanes().get(lane.get()), distanceM.get());
        }
        return Optional.of(new Detector(
                entry.key(),
                kind,
                lane.get(),
                distanceM.get(),
                lengthM.orElse(LaneDefaults.detectorLengthM(kind)),
                input.orElse(0)));
    }

    private static void checkPlace(Value detector, Detector.Kind kind, Lane lane, double distanceM) {
        String name = Words.quote(lane.name());
        double startM = lane.endM() + lane.lengthM();
        if (kind == Detector.Kind.PUSH_BUTTON && lane.kind() == SignalGroup.Kind.VEHICLE) {
            detector.report("is a push button, but " + name + " is a vehicle lane");
        } else if (kind != Detector.Kind.PUSH_BUTTON && lane.kind() == SignalGroup.Kind.PEDESTRIAN) {
            detector.report("is a loop, but " + name + " is a pedestrian crossing; use kind push-button");
        } else if (kind != Detector.Kind.ADVANCE && !lane.hasStopLine()) {
            detector.report("belongs at a stop line, but lane " + name + " has none");
        } else if (distanceM < lane.endM() - SLACK_M || distanceM > startM + SLACK_M) {
            detector.report("lies " + Words.rounded(distanceM) + " m from the stop line, outside lane " + name
                    + ", which covers " + Words.rounded(lane.endM()) + " to " + Words.rounded(startM) + " m");
        }
    }

    private Detector numbered(Detector detector, Value section) {
        if (detector.input() > 0) {
            return detector;
        }
        boolean button = detector.kind() == Detector.Kind.PUSH_BUTTON;
        for (int number = 1; number <= MAX_INPUT; number++) {
            if (users.putIfAbsent(new Input(button, number), detector.name()) == null) {
                return new Detector(
                        detector.name(),
                        detector.kind(),
                        detector.lane(),
                        detector.distanceM(),
                        detector.lengthM(),
                        number);
            }
        }
        section.report("has more than " + MAX_INPUT + (button ? " push buttons" : " loops"));
        return detector;
    }
}
