package org.intergreen.site.file;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.intergreen.site.SumoMapping;
import org.intergreen.site.text.Quantities;
import org.intergreen.site.text.Value;

/** Reads where the site lies in a SUMO network. */
final class SumoSection {
    private static final int MAX_LINK = 9999;

    private SumoSection() {}

    static Optional<SumoMapping> read(Value section, Names groups, Names lanes) {
        if (!section.isPresent()) {
            return Optional.empty();
        }
        Value.Fields fields = section.fields("tls", "links", "permissiveLinks", "lanes");
        Map<Integer, Integer> drivers = new HashMap<>();
        List<List<Integer>> links = rows(
                fields.require("links"),
                groups,
                (group, item) -> link(item).map(link -> {
                    Integer other = drivers.putIfAbsent(link, group);
                    if (other != null) {
                        item.report("has link " + link + ", which " + groups.quoted(other)
                                + " already drives; a second group that lets it go belongs under permissiveLinks");
                    }
                    return link;
                }));
        List<List<Integer>> permissive = rows(
                fields.section("permissiveLinks"),
                groups,
                (group, item) -> link(item).map(link -> {
                    if (Objects.equals(group, drivers.get(link))) {
                        item.report("has link " + link + ", which the same group drives");
                    }
                    return link;
                }));
        List<List<String>> sumoLanes = rows(fields.section("lanes"), lanes, (lane, item) -> item.text());
        return Optional.of(new SumoMapping(fields.require("tls").text().orElse(""), links, permissive, sumoLanes));
    }

    private interface ItemReader<T> {
        Optional<T> read(int row, Value item);
    }

    private static Optional<Integer> link(Value item) {
        return Quantities.whole(item, 0, MAX_LINK);
    }

    /** A list for every name, empty where the table has no row. */
    private static <T> List<List<T>> rows(Value table, Names names, ItemReader<T> reader) {
        List<List<T>> rows = new ArrayList<>(Collections.nCopies(names.size(), List.of()));
        for (Value.Entry entry : names.entriesOf(table)) {
            names.find(entry)
                    .ifPresent(row -> rows.set(
                            row,
                            entry.value().items().stream()
                                    .flatMap(item -> reader.read(row, item).stream())
                                    .toList()));
        }
        return rows;
    }
}
