package org.intergreen.site;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A site or a link with one part replaced. */
public final class Edits {
    private Edits() {}

    public static Site withGroups(Site site, List<SignalGroup> groups) {
        return with(site, groups, site.detectors(), site.fixedPlan());
    }

    public static Site withDetectors(Site site, List<Detector> detectors) {
        return with(site, site.groups(), detectors, site.fixedPlan());
    }

    public static Site withFixedPlan(Site site, @Nullable FixedPlan plan) {
        return with(site, site.groups(), site.detectors(), plan);
    }

    public static Connection withProfile(Connection link, String profile) {
        return new Connection(
                link.protocol(), link.address(), profile, link.baud(), link.station(), link.credentials());
    }

    public static Connection withCredentials(Connection link, Credentials credentials) {
        return new Connection(
                link.protocol(), link.address(), link.profile(), link.baud(), link.station(), credentials);
    }

    private static Site with(Site site, List<SignalGroup> groups, List<Detector> detectors, @Nullable FixedPlan plan) {
        return new Site(
                site.name(),
                site.provenance(),
                groups,
                site.intergreens(),
                site.lanes(),
                detectors,
                site.outline(),
                plan,
                site.phases(),
                site.sumo(),
                site.wiring(),
                site.installation());
    }
}
