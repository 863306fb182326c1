package org.intergreen.site.file;

import java.util.List;
import org.intergreen.site.Detector;
import org.intergreen.site.Movement;
import org.intergreen.site.SignalGroup;
import org.intergreen.site.text.Quantities;

/** What the file leaves unsaid about a lane or detector. The reader fills these in and the writer leaves them out. */
final class LaneDefaults {
    static final double LENGTH_M = 100;

    private LaneDefaults() {}

    static SignalGroup.Kind kind(List<Movement> movements, List<SignalGroup> groups) {
        return movements.stream()
                .flatMap(movement -> movement.groups().stream())
                .map(group -> groups.get(group).kind())
                .findFirst()
                .orElse(SignalGroup.Kind.VEHICLE);
    }

    static double speedMps(SignalGroup.Kind kind) {
        return switch (kind) {
            case VEHICLE -> 50 / Quantities.KMH_PER_MPS;
            case BICYCLE -> 20 / Quantities.KMH_PER_MPS;
            case PEDESTRIAN -> 1.2;
        };
    }

    static int saturationVph(SignalGroup.Kind kind) {
        return switch (kind) {
            case VEHICLE -> 1800;
            case BICYCLE -> 2400;
            case PEDESTRIAN -> 7200;
        };
    }

    /** A turn gives way to all that its groups give way to; through traffic to nobody. */
    static List<Integer> yieldsTo(Movement.Turn turn, List<Integer> own, List<SignalGroup> groups) {
        return turn == Movement.Turn.THROUGH ? List.of() : yieldsOfGroups(own, groups);
    }

    static List<Integer> yieldsOfGroups(List<Integer> own, List<SignalGroup> groups) {
        return own.stream()
                .flatMap(group -> groups.get(group).yieldsTo().stream())
                .distinct()
                .toList();
    }

    static double detectorLengthM(Detector.Kind kind) {
        return kind == Detector.Kind.PUSH_BUTTON ? 0 : 2;
    }
}
