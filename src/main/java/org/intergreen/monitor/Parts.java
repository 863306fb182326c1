package org.intergreen.monitor;

import org.intergreen.cabinet.Cabinet;
import org.intergreen.site.Site;
import org.jspecify.annotations.Nullable;

/** What a monitor shares with its guard. */
record Parts(Site site, Clock clock, Link link, Trust trust, Findings findings) {

    /** With no {@code roadside} the monitor runs in lockstep. */
    static Parts of(Site site, Cabinet cabinet, @Nullable Roadside roadside) {
        return new Parts(
                site,
                new Clock(roadside),
                new Link(site, cabinet),
                new Trust(),
                new Findings(roadside == null ? null : roadside.latched()));
    }
}
