package org.intergreen.sumo;

import java.util.List;
import org.intergreen.wire.RoadUser;

/**
 * Everyone on a site's lanes at one moment, as SUMO knows them.
 *
 * @param state the light's letter for each link
 */
public record Scene(String state, List<Sighting> sightings) {
    /**
     * One vehicle or person.
     *
     * @param lane the site lane's index
     * @param distanceM to the stop line; negative past it
     * @param link the link that it is on or heads for, or {@link #NO_LINK}
     */
    public record Sighting(String sumoId, RoadUser roadUser, int lane, double distanceM, double speedMps, int link) {
        public static final int NO_LINK = -1;
        /** SUMO's own threshold for a halt. */
        private static final double HALTED_MPS = 0.1;

        /** Whether it stands before the stop line. */
        public boolean waits() {
            return distanceM >= 0 && speedMps < HALTED_MPS;
        }

        /** An id that is unique although SUMO names persons and vehicles separately. */
        public String key() {
            return key(sumoId, roadUser == RoadUser.PEDESTRIAN);
        }

        public static String key(String sumoId, boolean person) {
            return (person ? "person " : "vehicle ") + sumoId;
        }
    }
}
