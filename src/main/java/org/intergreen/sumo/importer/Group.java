package org.intergreen.sumo.importer;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import org.intergreen.site.SignalGroup;

/** A signal group while it is being worked out. */
final class Group {
    final SignalGroup.Kind kind;
    final List<Integer> links;
    final List<Integer> permissiveLinks = new ArrayList<>();
    final SortedSet<Integer> yieldsTo = new TreeSet<>();
    String name = "";
    int yellowDs;
    int redAmberDs;
    int minGreenDs;
    int maxWaitDs;

    Group(SignalGroup.Kind kind, List<Integer> links) {
        this.kind = kind;
        this.links = links.stream().sorted().toList();
    }

    /** The links that may go on its green. */
    List<Integer> allLinks() {
        List<Integer> all = new ArrayList<>(links);
        all.addAll(permissiveLinks);
        return all;
    }

    boolean isPedestrian() {
        return kind == SignalGroup.Kind.PEDESTRIAN;
    }

    SignalGroup build() {
        return new SignalGroup(name, kind, yellowDs, redAmberDs, minGreenDs, maxWaitDs, List.copyOf(yieldsTo));
    }
}
