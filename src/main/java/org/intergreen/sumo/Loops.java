package org.intergreen.sumo;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.intergreen.site.Detector;
import org.intergreen.site.Site;
import org.intergreen.sumo.traci.TraciException;
import org.intergreen.sumo.traci.Value;

/** A site's loops as SUMO induction loops. One that is long, or spans SUMO lanes, has several pieces. */
final class Loops {
    private static final double TICK_S = 0.1;
    /** Keeps a piece clear of its lane's ends, which SUMO checks after rounding. */
    private static final double MARGIN_M = 0.01;
    /** SUMO misses a vehicle that changes lane onto a loop with its tail past the loop's start, so no car may fit. */
    private static final double MAX_PIECE_M = 4;
    /** SUMO searches all of a period's passages for every answer, so a long period makes a run slow. */
    private static final int PERIOD_S = 10;

    // The vehicle data: a count, then each vehicle's id, length, entry time, leave time and type.
    private static final int FIELDS = 5;
    private static final int ENTRY = 2;
    private static final int LEAVE = 3;

    private record Piece(String id, String sumoLane, double positionM, double lengthM) {}

    private final List<List<Piece>> piecesByDetector = new ArrayList<>();
    private final List<String> sumoIds;

    Loops(Site site, LaneMap lanes, String idPrefix) {
        for (Detector detector : site.detectors()) {
            List<Piece> pieces = new ArrayList<>();
            for (LaneMap.Stretch stretch : stretchesUnder(detector, lanes)) {
                double fromM = clamp(stretch.startM() - detector.distanceM() - detector.lengthM(), stretch);
                double toM = clamp(stretch.startM() - detector.distanceM(), stretch);
                int count = Math.max(1, (int) Math.ceil((toM - fromM) / MAX_PIECE_M));
                double lengthM = (toM - fromM) / count;
                for (int i = 0; i < count; i++) {
                    String id = idPrefix + "." + piecesByDetector.size() + "." + pieces.size();
                    pieces.add(new Piece(id, stretch.sumoLane().id(), fromM + i * lengthM, lengthM));
                }
            }
            piecesByDetector.add(pieces);
        }
        sumoIds = piecesByDetector.stream().flatMap(List::stream).map(Piece::id).toList();
    }

    /** The stretches of its lane that a loop overlaps, or else the nearest. */
    private static List<LaneMap.Stretch> stretchesUnder(Detector detector, LaneMap lanes) {
        List<LaneMap.Stretch> own = lanes.stretches().stream()
                .filter(stretch -> detector.kind() != Detector.Kind.PUSH_BUTTON
                        && stretch.lane() == detector.lane()
                        && !stretch.isInsideJunction())
                .sorted(Comparator.comparingDouble(stretch -> gapM(detector, stretch)))
                .toList();
        long overlapping =
                own.stream().filter(stretch -> gapM(detector, stretch) < 0).count();
        return own.stream().limit(Math.max(1, overlapping)).toList();
    }

    private static double gapM(Detector detector, LaneMap.Stretch stretch) {
        return Math.max(
                detector.distanceM() - stretch.startM(), stretch.endM() - detector.distanceM() - detector.lengthM());
    }

    private static double clamp(double positionM, LaneMap.Stretch stretch) {
        return Math.max(0, Math.min(positionM, stretch.sumoLane().lengthM() - MARGIN_M));
    }

    void addTo(AdditionalFile file) {
        piecesByDetector.stream()
                .flatMap(List::stream)
                .forEach(piece -> file.add(
                        "inductionLoop",
                        "id",
                        piece.id(),
                        "lane",
                        piece.sumoLane(),
                        "pos",
                        piece.positionM(),
                        "length",
                        piece.lengthM(),
                        "period",
                        PERIOD_S,
                        "file",
                        AdditionalFile.NO_OUTPUT));
    }

    List<String> sumoIds() {
        return sumoIds;
    }

    /** Whether a vehicle was on the loop in the tick that ends at {@code nowS}, which lies in SUMO's last step. */
    boolean isOccupied(int detector, Map<String, Value> vehicleData, double nowS) throws TraciException {
        for (Piece piece : piecesByDetector.get(detector)) {
            Value data = Objects.requireNonNull(vehicleData.get(piece.id()));
            for (int first = 1; first < data.size(); first += FIELDS) {
                double leaveS = data.item(first + LEAVE).number();
                boolean stillOn = leaveS < 0;
                if (data.item(first + ENTRY).number() <= nowS && (stillOn || leaveS > nowS - TICK_S)) {
                    return true;
                }
            }
        }
        return false;
    }
}
