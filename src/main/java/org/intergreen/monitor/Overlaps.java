package org.intergreen.monitor;

import java.util.List;
import org.intergreen.site.Phase;
import org.intergreen.site.Site;

/** The monitor's own reading of the site's overlaps. */
final class Overlaps {
    private Overlaps() {}

    /** The phases that a group is green with as an overlap; none if it is not one. */
    static List<Phase> phasesOf(Site site, int group) {
        return site.wiring().overlaps().stream()
                .filter(overlap -> overlap.group() == group)
                .flatMap(overlap ->
                        site.phases().stream().filter(phase -> overlap.phases().contains(phase.number())))
                .toList();
    }
}
