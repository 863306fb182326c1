package org.intergreen.site.file;

import java.text.Normalizer;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.intergreen.site.text.Problems;
import org.intergreen.site.text.Secrets;
import org.intergreen.site.text.Value;
import org.intergreen.site.text.Words;

/** The groups or the lanes that a file defines, for turning a name into a position. */
final class Names {
    private final String noun;
    private final List<Value.Entry> definitions;
    private final Problems problems;
    private final Map<String, Integer> positions = new LinkedHashMap<>();
    private final Map<String, Set<Integer>> unknownLines = new LinkedHashMap<>();
    private final boolean readable;

    /** Takes the section that defines the names. If it is unreadable, no use of a name is blamed for that. */
    Names(String noun, List<Value.Entry> definitions, boolean readable, Problems problems) {
        this.noun = noun;
        this.definitions = definitions;
        this.readable = readable;
        this.problems = problems;
        definitions.forEach(entry -> positions.put(entry.key(), positions.size()));
    }

    int size() {
        return definitions.size();
    }

    String name(int index) {
        return definitions.get(index).key();
    }

    String quoted(int index) {
        return Words.quote(name(index));
    }

    Value definition(int index) {
        return definitions.get(index).value().called(noun + " " + quoted(index));
    }

    Optional<Integer> find(Value value) {
        return value.text().flatMap(name -> find(name, value.line()));
    }

    Optional<Integer> find(Value.Entry entry) {
        return find(entry.key(), entry.line());
    }

    /** The known names of a list, each once. */
    List<Integer> findAll(Value list) {
        Set<Integer> found = new LinkedHashSet<>();
        for (Value item : list.items()) {
            find(item)
                    .filter(index -> !found.add(index))
                    .ifPresent(index -> item.report("lists " + quoted(index) + " twice"));
        }
        return List.copyOf(found);
    }

    List<Integer> findAtLeastOne(Value list) {
        if (list.isList() && list.items().isEmpty()) {
            list.report("must name at least one " + noun);
        }
        return findAll(list);
    }

    /** Reports each unknown name once, however often it is used. */
    void reportUnknown() {
        unknownLines.forEach((name, lines) -> {
            String others =
                    lines.stream().skip(1).limit(10).map(String::valueOf).collect(Collectors.joining(", "));
            String also = others.isEmpty() ? "" : " (also on line" + (lines.size() > 2 ? "s " : " ") + others + ")";
            problems.add(
                    lines.iterator().next(),
                    "unknown " + noun + " " + Words.quote(Secrets.cut(name)) + also
                            + Words.hint(name, positions.keySet()));
        });
    }

    private Optional<Integer> find(String name, int line) {
        // Systems differ in whether å is one character or two.
        Optional<Integer> position = Optional.ofNullable(positions.get(name))
                .or(() -> Optional.ofNullable(positions.get(Normalizer.normalize(name, Normalizer.Form.NFC))))
                .or(() -> Optional.ofNullable(positions.get(Normalizer.normalize(name, Normalizer.Form.NFD))));
        if (position.isEmpty()) {
            problems.addFollowOn();
            if (readable) {
                unknownLines.computeIfAbsent(name, unused -> new TreeSet<>()).add(line);
            }
        }
        return position;
    }
}
