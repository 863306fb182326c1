package org.intergreen.sumo.importer;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** What a reviewer must know about figures that the scenario did not give. */
final class Assumptions {
    private final List<String> sentences = new ArrayList<>();

    void add(String sentence) {
        sentences.add(sentence);
    }

    /** Adds the sentence with the groups' names in place of %s, unless there are no groups. */
    void addFor(List<Group> groups, String sentence) {
        addListing(groups.stream().map(group -> group.name).toList(), sentence);
    }

    /** Adds the sentence with the items in place of %s, unless there are no items. */
    void addListing(List<?> items, String sentence) {
        if (!items.isEmpty()) {
            add(sentence.replace("%s", items.stream().map(String::valueOf).collect(Collectors.joining(", "))));
        }
    }

    List<String> sentences() {
        return sentences;
    }
}
