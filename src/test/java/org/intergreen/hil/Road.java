package org.intergreen.hil;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.intergreen.site.Colour;
import org.intergreen.site.Detector;
import org.intergreen.site.Lane;
import org.intergreen.site.SignalGroup;
import org.intergreen.site.Site;

/** Seeded arrivals that wait on each stop-line loop and at each push button until they get green. */
final class Road {
    private static final double ARRIVALS_PER_S = 0.06;
    private static final int HEADWAY_MS = 2000;
    private static final int GAP_MS = 600;

    private final Site site;
    private final SplittableRandom random = new SplittableRandom(1);
    private final int[] waiting;
    private final long[] nextArrivalMs;
    private final long[] movingMs;
    private long lastMs;

    Road(Site site) {
        this.site = site;
        waiting = new int[site.lanes().size()];
        movingMs = new long[waiting.length];
        nextArrivalMs = new long[waiting.length];
        Arrays.setAll(nextArrivalMs, lane -> headwayMs());
    }

    /** Each detector's state, that long after the start. */
    List<Boolean> detectors(long nowMs, List<Colour> lamps) {
        for (int index = 0; index < waiting.length; index++) {
            Lane lane = site.lanes().get(index);
            if (nowMs >= nextArrivalMs[index]) {
                waiting[index]++;
                nextArrivalMs[index] = nowMs + headwayMs();
            }
            boolean green = lane.hasStopLine()
                    && !lamps.isEmpty()
                    && lamps.get(lane.movements().get(0).groups().get(0)) == Colour.GREEN;
            movingMs[index] = green && waiting[index] > 0 ? movingMs[index] + nowMs - lastMs : 0;
            if (movingMs[index] >= HEADWAY_MS) {
                movingMs[index] = 0;
                waiting[index] = lane.kind() == SignalGroup.Kind.PEDESTRIAN ? 0 : waiting[index] - 1;
            }
        }
        lastMs = nowMs;
        return site.detectors().stream().map(detector -> isOn(detector, nowMs)).toList();
    }

    private boolean isOn(Detector detector, long nowMs) {
        int lane = detector.lane();
        long toArrivalMs = nextArrivalMs[lane] - nowMs;
        return switch (detector.kind()) {
            case STOP_LINE -> waiting[lane] > 0 && movingMs[lane] < HEADWAY_MS - GAP_MS;
            case ADVANCE -> toArrivalMs > 3600 && toArrivalMs <= 4000;
            default -> waiting[lane] > 0 && movingMs[lane] == 0;
        };
    }

    private long headwayMs() {
        return 4500 + Math.round(-Math.log(1 - random.nextDouble()) / ARRIVALS_PER_S * 1000);
    }
}
