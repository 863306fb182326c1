package org.intergreen.site.file;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.intergreen.site.Lane;
import org.intergreen.site.Phase;
import org.intergreen.site.SignalGroup;
import org.intergreen.site.Site;
import org.intergreen.site.Tenths;
import org.intergreen.site.text.Problems;
import org.intergreen.site.text.Quantities;
import org.intergreen.site.text.Value;
import org.intergreen.site.text.Words;

/** Holds the groups' times against the jurisdiction's limits, and the waivers against both. */
final class LimitCheck {
    /** Lets 13.9 m/s count as 50 km/h. */
    private static final double SPEED_SLACK_MPS = 0.1;

    private final Site site;
    private final Jurisdiction jurisdiction;
    private final GroupsSection groups;
    private final List<Lane> wholeLanes;
    private final boolean gapsKnown;

    /** A measure that rests on something unreadable is neither blamed nor cleared. */
    LimitCheck(Site site, Jurisdiction jurisdiction, GroupsSection groups, LanesSection lanes, boolean gapsKnown) {
        this.site = site;
        this.jurisdiction = jurisdiction;
        this.groups = groups;
        this.gapsKnown = gapsKnown;
        wholeLanes = IntStream.range(0, site.lanes().size())
                .filter(lanes::isWhole)
                .mapToObj(site.lanes()::get)
                .toList();
    }

    void run(WaiversSection waivers, Problems problems) {
        boolean siteIsWhole = problems.count() == 0;
        for (int group = 0; group < site.groupCount(); group++) {
            for (Jurisdiction.Measure measure : Jurisdiction.Measure.values()) {
                if (!isKnown(group, measure)) {
                    continue;
                }
                Optional<String> breach = breach(group, measure);
                Optional<Value> waiver = waivers.find(measure, group);
                String name = Words.quote(site.group(group).name());
                if (breach.isPresent() && waiver.isEmpty() && !waivers.mayCover(measure, group)) {
                    problems.add(
                            groups.place(group, measure.key).line(),
                            measure.key + " of group " + name + " " + breach.get()
                                    + "; change it, or add a waiver with 'limit: " + measure.key + "' and a reason");
                } else if (breach.isEmpty() && waiver.isPresent() && (siteIsWhole || restsOnGroupAlone(measure))) {
                    waiver.get()
                            .report("is not needed for " + name + ", whose " + measure.key
                                    + " is within the limits of jurisdiction " + jurisdiction.id());
                }
            }
        }
    }

    private boolean restsOnGroupAlone(Jurisdiction.Measure measure) {
        return switch (measure) {
            case YELLOW, RED_AMBER, MIN_GREEN ->
                jurisdiction.limits().stream().noneMatch(limit -> limit.measure() == measure && limit.aboveMps() > 0);
            default -> false;
        };
    }

    private boolean isKnown(int group, Jurisdiction.Measure measure) {
        return groups.knowsKind(group)
                && switch (measure) {
                    case YELLOW, RED_AMBER, MIN_GREEN -> groups.knowsTime(group, measure.key);
                    case RED_CLEAR -> true;
                    case PEDESTRIAN_BUFFER, CLEARANCE_TIME, CROSSING_TIME ->
                        gapsKnown && groups.knowsTime(group, "yellow") && groups.knowsTime(group, "minGreen");
                };
    }

    /** The first limit broken; a jurisdiction lists its strictest first. */
    private Optional<String> breach(int group, Jurisdiction.Measure measure) {
        OptionalInt measured = measuredDs(group, measure);
        if (measured.isEmpty()) {
            return Optional.empty();
        }
        int ds = measured.getAsInt();
        double fastestMps =
                lanesOf(group).mapToDouble(Lane::speedLimitMps).max().orElse(0);
        double crossingM = lanesOf(group).mapToDouble(Lane::lengthM).max().orElse(0);
        for (Jurisdiction.Limit limit : jurisdiction.limits()) {
            if (limit.measure() != measure
                    || !limit.kinds().contains(site.group(group).kind())
                    || (limit.aboveMps() > 0 && fastestMps <= limit.aboveMps() + SPEED_SLACK_MPS)) {
                continue;
            }
            int walkDs = limit.walkingMps() > 0
                    ? (int) Math.ceil(crossingM / limit.walkingMps() * Tenths.PER_SECOND - 1e-6)
                    : 0;
            int minDs = limit.minDs() + walkDs;
            if (ds < minDs || ds > limit.maxDs()) {
                String bound = minDs == limit.maxDs()
                        ? "exactly " + Words.seconds(minDs)
                        : ds < minDs ? "at least " + Words.seconds(minDs) : "at most " + Words.seconds(limit.maxDs());
                String where = walkDs > 0
                        ? " to cross " + Words.rounded(crossingM) + " m"
                        : limit.aboveMps() > 0
                                ? " at " + Words.rounded(fastestMps * Quantities.KMH_PER_MPS) + " km/h"
                                : "";
                return Optional.of(measure.meaning + "is " + Words.seconds(ds) + ", but jurisdiction "
                        + jurisdiction.id() + " requires " + bound + where + " (" + limit.citation() + ")");
            }
        }
        return Optional.empty();
    }

    private OptionalInt measuredDs(int index, Jurisdiction.Measure measure) {
        SignalGroup group = site.group(index);
        IntStream gapsDs = Gaps.conflicting(site, index).map(other -> Gaps.effectiveDs(site, index, other));
        return switch (measure) {
            case YELLOW -> OptionalInt.of(group.yellowDs());
            case RED_AMBER -> OptionalInt.of(group.redAmberDs());
            case MIN_GREEN -> OptionalInt.of(group.minGreenDs());
            case RED_CLEAR ->
                site.phases().stream()
                        .filter(phase -> phase.groups().contains(index))
                        .mapToInt(Phase::redClearDs)
                        .max();
            case PEDESTRIAN_BUFFER ->
                gapsDs.map(gapDs -> gapDs - group.yellowDs()).min();
            case CLEARANCE_TIME -> gapsDs.min();
            case CROSSING_TIME ->
                gapsDs.map(gapDs -> gapDs + group.minGreenDs()).min();
        };
    }

    private Stream<Lane> lanesOf(int group) {
        return wholeLanes.stream()
                .filter(lane -> lane.movements().stream()
                        .anyMatch(movement -> movement.groups().contains(group)));
    }
}
