package org.intergreen.site.file;

import java.util.stream.IntStream;
import org.intergreen.site.Site;

/** The time that really passes between conflicting greens. */
final class Gaps {
    private Gaps() {}

    /** The intergreen, or yellow and red-amber if they take longer: conflicting groups are never both off red. */
    static int effectiveDs(Site site, int ending, int starting) {
        return Math.max(
                site.intergreens().ds(ending, starting),
                site.group(ending).yellowDs() + site.group(starting).redAmberDs());
    }

    static IntStream conflicting(Site site, int group) {
        return IntStream.range(0, site.groupCount())
                .filter(other -> site.intergreens().conflict(group, other));
    }
}
