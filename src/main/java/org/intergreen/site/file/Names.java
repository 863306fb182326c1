package org.intergreen.site.file;

import java.util.ArrayList;
import java.util.HashMap;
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
    /** A hint compares its word with every name, and so many unknown ones are not slips of typing. */
    private static final int MAX_HINTS = 100;

    private final String noun;
    private final List<Value.Entry> definitions;
    private final Problems problems;
    private final Map<String, Integer> positions = new LinkedHashMap<>();
    private final Map<String, List<Integer>> anyCase = new HashMap<>();
    private final Map<String, Set<Integer>> unknownLines = new LinkedHashMap<>();
    private final boolean readable;

    /** Takes the section that defines the names. If it is unreadable, no use of a name is blamed for that. */
    Names(String noun, List<Value.Entry> definitions, boolean readable, Problems problems) {
        this.noun = noun;
        this.definitions = definitions;
        this.readable = readable;
        this.problems = problems;
        definitions.forEach(entry -> positions.put(entry.key(), positions.size()));
        positions.forEach((name, position) -> anyCase.computeIfAbsent(Words.caseless(name), unused -> new ArrayList<>())
                .add(position));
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

    /** Reports nothing. Another letter case will do, unless that is all that tells two names apart. */
    Optional<Integer> lookUp(String name) {
        return Optional.ofNullable(positions.get(Words.composed(name)))
                .or(() -> Optional.ofNullable(anyCase.get(Words.caseless(name)))
                        .filter(alike -> alike.size() == 1)
                        .map(alike -> alike.get(0)));
    }

    String hint(String unknown) {
        return Words.hint(unknown, positions.keySet());
    }

    /** The entries of a mapping whose keys are these names, without those that spell an earlier key another way. */
    List<Value.Entry> entriesOf(Value mapping) {
        Map<Integer, Integer> firstLines = new HashMap<>();
        List<Value.Entry> entries = new ArrayList<>();
        for (Value.Entry entry : mapping.entries()) {
            lookUp(entry.key())
                    .map(position -> firstLines.putIfAbsent(position, entry.line()))
                    .ifPresentOrElse(
                            first -> entry.value().report("is given twice, first on line " + first),
                            () -> entries.add(entry));
        }
        return entries;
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
                            + (unknownLines.size() > MAX_HINTS ? "" : hint(name)));
        });
    }

    private Optional<Integer> find(String name, int line) {
        Optional<Integer> position = lookUp(name);
        if (position.isEmpty()) {
            problems.addFollowOn();
            if (readable) {
                unknownLines.computeIfAbsent(name, unused -> new TreeSet<>()).add(line);
            }
        }
        return position;
    }
}
