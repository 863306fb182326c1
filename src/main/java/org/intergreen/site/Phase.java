package org.intergreen.site;

import java.util.List;
import java.util.OptionalInt;

/**
 * A phase of a ring-and-barrier controller. Two phases may time together when they are in different rings and on the
 * same side of the barriers.
 *
 * @param number 1 to 16
 * @param ring from 1
 * @param side which stretch between two barriers it lies in, from 0, in the order they are served
 * @param groups the vehicle and bicycle groups that it drives, which have the same yellow and no red-amber
 * @param pedestrianGroup the group whose walk starts with this phase's green, lasts that group's minimum green and
 *     clears before the phase's yellow
 * @param passageDs the gap that ends the green when the controller runs by itself
 * @param maxGreenDs the longest green against a waiting call when the controller runs by itself
 * @param recall whether the controller serves it in every cycle, called or not
 */
public record Phase(
        int number,
        int ring,
        int side,
        List<Integer> groups,
        OptionalInt pedestrianGroup,
        int redClearDs,
        int passageDs,
        int maxGreenDs,
        boolean recall) {

    public static final int MAX_NUMBER = 16;

    public Phase {
        groups = List.copyOf(groups);
    }

    public boolean concurrentWith(Phase other) {
        return ring != other.ring && side == other.side;
    }

    public int yellowDs(Site site) {
        return site.group(groups.get(0)).yellowDs();
    }

    /** Its yellow and red clearance together. */
    public int clearanceDs(Site site) {
        return yellowDs(site) + redClearDs;
    }

    /** The longest minimum green of its groups, in the whole seconds that a controller stores. */
    public int minGreenS(Site site) {
        return groups.stream()
                .mapToInt(group -> Tenths.ceilSeconds(site.group(group).minGreenDs()))
                .max()
                .orElseThrow();
    }
}
