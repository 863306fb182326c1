package org.intergreen.bench;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import org.intergreen.site.SignalGroup;
import org.intergreen.site.Site;
import org.intergreen.site.Tenths;
import org.intergreen.sumo.LinkStates;
import org.intergreen.sumo.Scene;
import org.intergreen.wire.RoadUser;

/** Measures each group of a junction from SUMO's truth, once a second: who uses it, its queue and its longest wait. */
final class GroupTally {
    private final Site site;
    private final LinkStates links;
    private final Passages passages;
    /** A bit for each group: a pedestrian may use several crossings. */
    private final Map<String, Long> groupsUsed = new HashMap<>();

    private final List<int[]> queues = new ArrayList<>();
    private final int[] longestWaitS;
    private Map<String, Wait> waits = Map.of();

    private record Wait(int group, int sinceS) {}

    GroupTally(Site site, LinkStates links) {
        this.site = site;
        this.links = links;
        passages = new Passages(site.groupCount(), links::group);
        longestWaitS = new int[site.groupCount()];
    }

    /** A wait runs from someone's first halt at a signal that is not green until it is, however they creep on. */
    void see(Scene scene) {
        passages.see(scene);
        int nowS = queues.size();
        int[] queue = new int[site.groupCount()];
        Map<String, Wait> stillWaiting = new HashMap<>();
        for (Scene.Sighting sighting : scene.sightings()) {
            OptionalInt heading = links.group(sighting.link());
            if (heading.isEmpty()) {
                continue;
            }
            int group = heading.getAsInt();
            String key = sighting.key();
            boolean onFoot = sighting.roadUser() == RoadUser.PEDESTRIAN;
            groupsUsed.merge(key, 1L << group, (before, now) -> onFoot ? before | now : now);
            Wait wait = waits.get(key);
            if (sighting.waits()) {
                queue[group]++;
                wait = wait == null || wait.group() != group ? new Wait(group, nowS) : wait;
            }
            boolean held = sighting.distanceM() >= 0
                    && !LinkStates.isGreen(scene.state().charAt(sighting.link()));
            if (wait != null && wait.group() == group && held) {
                stillWaiting.put(key, wait);
                longestWaitS[group] = Math.max(longestWaitS[group], nowS - wait.sinceS());
            }
        }
        waits = stillWaiting;
        queues.add(queue);
    }

    /** How many stood before the group's signal at each second. */
    double[] queue(int group) {
        return queues.stream().mapToDouble(queue -> queue[group]).toArray();
    }

    List<Summary.Group> groups(List<Trip> trips, IntToDoubleFunction greenShare) {
        List<Summary.Group> groups = new ArrayList<>();
        for (SignalGroup group : site.groups()) {
            long bit = 1L << groups.size();
            List<Trip> own = trips.stream()
                    .filter(trip -> (groupsUsed.getOrDefault(trip.key(), 0L) & bit) != 0)
                    .toList();
            groups.add(new Summary.Group(
                    group.name(),
                    Text.lowerCase(group.kind()),
                    longestWaitS[groups.size()],
                    group.maxWaitDs() / (double) Tenths.PER_SECOND,
                    passages.noHaltShare(groups.size()),
                    greenShare.applyAsDouble(groups.size()),
                    Summary.Traffic.of(own)));
        }
        return groups;
    }
}
