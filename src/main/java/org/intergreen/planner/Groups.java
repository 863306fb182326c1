package org.intergreen.planner;

import java.util.Collection;

/** Sets of signal groups as the bits of a {@code long}. */
final class Groups {
    private Groups() {}

    static long of(int group) {
        return 1L << group;
    }

    static long of(Collection<Integer> groups) {
        return groups.stream().mapToLong(Groups::of).reduce(0, (a, b) -> a | b);
    }

    static boolean has(long groups, int group) {
        return (groups >>> group & 1) != 0;
    }

    static int first(long groups) {
        return Long.numberOfTrailingZeros(groups);
    }

    static long withoutFirst(long groups) {
        return groups & (groups - 1);
    }
}
