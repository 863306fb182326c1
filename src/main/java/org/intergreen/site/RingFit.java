package org.intergreen.site;

import java.util.List;

/** Whether, and how, a ring-and-barrier controller can run a site. */
public final class RingFit {
    static final int MAX_RINGS = 4;

    private RingFit() {}

    /** Empty if the site's phases are a sound mapping; else why they are not, or why none can be derived. */
    public static List<String> whyNot(Site site) {
        if (!site.phases().isEmpty()) {
            return RingRules.faults(site, site.phases(), site.wiring().overlaps());
        }
        List<String> obstacles = RingLayout.attempt(site, List.of()).obstacles();
        return obstacles.isEmpty()
                ? List.of("the site lists no phases, although its groups would fit rings and barriers")
                : obstacles;
    }

    /**
     * A sound mapping, or an empty list if none is found. The site's own phases are ignored.
     *
     * @param stages groups that should be green together, in their order of service; a group that is missing from them,
     *     or conflicts with its stage, goes in the first stage that it fits
     */
    public static List<Phase> derive(Site site, List<List<Integer>> stages) {
        RingLayout.Attempt attempt = RingLayout.attempt(site, stages);
        if (!attempt.obstacles().isEmpty()) {
            attempt = RingLayout.attempt(site, List.of());
        }
        return attempt.obstacles().isEmpty() ? attempt.phases() : List.of();
    }

    /**
     * A soundly mapped site, in which each group that shares its phase has become an overlap if it can then also be green
     * with other phases.
     */
    public static Site withOverlaps(Site site) {
        Site widened = site;
        for (Phase phase : site.phases()) {
            for (int group : phase.groups()) {
                widened = DerivedOverlaps.widen(widened, group);
            }
        }
        return widened;
    }
}
