package org.intergreen.traffic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.intergreen.site.Movement;
import org.intergreen.site.Site;

/** How long each group has kept someone standing. Whoever stands on a shared lane may be waiting for any of its groups. */
final class Waits {
    private static final long NO_ONE = Long.MIN_VALUE;

    /** A queue that shuffles forward or drops out of sight for a moment has not stopped waiting. */
    private static final int GONE_AFTER_DS = 50;

    private static final double LIKELY = 0.25;

    private final Site site;
    private final long[] sinceDs;
    private final long[] lastSeenDs;

    Waits(Site site) {
        this.site = site;
        sinceDs = new long[site.groupCount()];
        lastSeenDs = new long[site.groupCount()];
        Arrays.fill(sinceDs, NO_ONE);
    }

    List<Integer> update(long nowDs, List<Approach> approaches, Signals signals) {
        boolean[] heldAtRed = new boolean[sinceDs.length];
        for (Approach approach : approaches) {
            boolean standing = approach.vehicles().stream()
                    .anyMatch(vehicle ->
                            vehicle.isQueued() && vehicle.distanceM() >= 0 && vehicle.probability() >= LIKELY);
            for (Movement movement : site.lanes().get(approach.lane()).movements()) {
                int group = movement.groups().get(0);
                if (!signals.isGreen(movement)) {
                    heldAtRed[group] = true;
                    if (standing) {
                        sinceDs[group] = sinceDs[group] == NO_ONE ? nowDs - 1 : sinceDs[group];
                        lastSeenDs[group] = nowDs;
                    }
                }
            }
        }
        List<Integer> waitDs = new ArrayList<>();
        for (int group = 0; group < sinceDs.length; group++) {
            if (!heldAtRed[group] || nowDs - lastSeenDs[group] > GONE_AFTER_DS) {
                sinceDs[group] = NO_ONE;
            }
            waitDs.add(sinceDs[group] == NO_ONE ? 0 : (int) Math.min(Integer.MAX_VALUE, nowDs - sinceDs[group]));
        }
        return waitDs;
    }
}
