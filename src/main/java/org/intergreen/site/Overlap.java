package org.intergreen.site;

import java.util.List;

/**
 * A group that a ring-and-barrier controller shows green with any of several phases, and through the clearance between
 * two of them. Its group is driven by no phase.
 *
 * @param number from 1, which is overlap A
 * @param phases the numbers of the included phases
 */
public record Overlap(int number, int group, List<Integer> phases) {
    public static final int MAX_NUMBER = 16;

    public Overlap {
        phases = List.copyOf(phases);
    }

    /** As controllers name it: A for 1. */
    public String letter() {
        return number >= 1 && number <= MAX_NUMBER ? Character.toString('A' + number - 1) : String.valueOf(number);
    }

    public boolean includes(Phase phase) {
        return phases.contains(phase.number());
    }
}
