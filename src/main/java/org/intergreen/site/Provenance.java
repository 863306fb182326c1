package org.intergreen.site;

import java.util.List;

/**
 * What a reviewer needs to know of a site's figures. Control never reads it.
 *
 * @param jurisdiction the id of the rule set that gave defaults and limits: us, dk, de, uk or generic
 * @param waivers limits of that rule set which the site sets aside
 * @param assumptions what was assumed where the site was derived rather than surveyed
 */
public record Provenance(String jurisdiction, List<Waiver> waivers, List<String> assumptions) {

    /** Sets aside one named limit for the named groups, and says why. */
    public record Waiver(String limit, List<Integer> groups, String reason) {
        public Waiver {
            groups = List.copyOf(groups);
        }
    }

    public Provenance {
        waivers = List.copyOf(waivers);
        assumptions = List.copyOf(assumptions);
    }
}
