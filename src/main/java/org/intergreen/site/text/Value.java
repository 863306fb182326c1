package org.intergreen.site.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.DumperOptions.FlowStyle;
import org.yaml.snakeyaml.DumperOptions.ScalarStyle;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;

/**
 * A place in the file and what stands there, if anything. Reading it as the wrong thing reports a problem and gives
 * nothing, so that a reader can carry on; an absent value gives nothing silently.
 */
public final class Value {
    private static final Set<Tag> ORDINARY_TAGS = Set.of(Tag.STR, Tag.SEQ, Tag.MAP);
    private static final Pattern CURLY_QUOTED = Pattern.compile("(?s)[‘’‚“”„].*[‘’“”]");
    private static final Pattern DECIMALS = Pattern.compile("\\d+ ?[A-Za-z/]*");

    /** One key of a mapping with its value. */
    public record Entry(String key, int line, Value value) {}

    private final @Nullable Node node;
    private final String label;
    private final int line;
    private final Problems problems;
    private final boolean confidential;

    public Value(@Nullable Node node, String label, int line, Problems problems) {
        this(node, label, line, problems, false);
    }

    private Value(@Nullable Node node, String label, int line, Problems problems, boolean confidential) {
        this.confidential = confidential;
        this.node = node;
        this.label = label;
        this.line = line;
        this.problems = problems;
    }

    /** Text from a file that is not YAML, to be read by the same rules. */
    public static Value ofText(String text, String label, int line, Problems problems) {
        return new Value(new ScalarNode(Tag.STR, text, null, null, ScalarStyle.PLAIN), label, line, problems);
    }

    public int line() {
        return line;
    }

    public boolean isPresent() {
        return node != null && !isBlank(node);
    }

    public boolean isMapping() {
        return node instanceof MappingNode;
    }

    public boolean isList() {
        return node instanceof SequenceNode;
    }

    /** The same value under the name that messages should call it. */
    public Value called(String newLabel) {
        return new Value(node, newLabel, line, problems, confidential);
    }

    /** The same value, of which no message repeats any part, because a slip can put a secret anywhere in it. */
    public Value confidential() {
        return new Value(node, label, line, problems, true);
    }

    boolean isConfidential() {
        return confidential;
    }

    /** Text from this value, as a message may show it. */
    public String shown(String text) {
        return confidential ? Secrets.HIDDEN : Words.quote(Secrets.cut(text));
    }

    /** Reports a problem; the predicate completes a sentence that begins with this value's name. */
    public void report(String predicate) {
        problems.add(line, label + " " + predicate);
    }

    public <T> Optional<T> refuse(String predicate) {
        report(predicate);
        return Optional.empty();
    }

    public Optional<String> text() {
        if (!isPresent()) {
            return Optional.empty();
        }
        if (!(node instanceof ScalarNode scalar)) {
            return refuse("must be a single value, not a list or mapping; text with a colon or brackets needs quotes");
        }
        if (!ORDINARY_TAGS.contains(scalar.getTag())) {
            return refuse("has a YAML tag; text that starts with ! needs quotes");
        }
        if (confidential && Secrets.runsInto(scalar.getValue())) {
            return refuse("runs on into a community or password; check the commas, colons and indentation");
        }
        if (confidential
                && scalar.isPlain()
                && CURLY_QUOTED.matcher(scalar.getValue()).matches()) {
            return refuse("is in a word processor's curly quotes, which would become part of it; use straight ones");
        }
        return scalar.getValue().isBlank() ? refuse("is empty") : Optional.of(scalar.getValue());
    }

    public Optional<String> keyword(List<String> choices) {
        return text().flatMap(word -> choices.stream()
                .filter(choice -> Words.fold(choice).equals(Words.fold(word)))
                .findFirst()
                .or(() -> refuse("cannot be " + shown(word) + Words.hint(word, choices))));
    }

    public <E extends Enum<E>> Optional<E> keyword(E[] constants) {
        List<String> choices = Arrays.stream(constants).map(Words::keyword).toList();
        return keyword(choices).map(word -> constants[choices.indexOf(word)]);
    }

    public Optional<Boolean> flag() {
        return keyword(List.of("true", "false", "yes", "no")).map(word -> word.equals("true") || word.equals("yes"));
    }

    /** The items of a list. Anything else counts as a list of one. */
    public List<Value> items() {
        if (!(node instanceof SequenceNode list)) {
            return isPresent() ? List.of(this) : List.of();
        }
        List<Value> items = new ArrayList<>();
        for (Node item : list.getValue()) {
            if (isBlank(item)) {
                problems.add(lineOf(item), label + " has an empty item");
            } else {
                items.add(new Value(item, label, lineOf(item), problems, confidential));
            }
        }
        return items;
    }

    /** The entries of a mapping whose keys are names, without those that repeat a key. */
    public List<Entry> entries() {
        if (!(node instanceof MappingNode mapping)) {
            if (isPresent()) {
                report("must be a mapping of 'key: value' pairs, not "
                        + (node instanceof ScalarNode scalar ? shown(scalar.getValue()) : "a list"));
            }
            return List.of();
        }
        Map<String, Entry> entries = new LinkedHashMap<>();
        for (NodeTuple tuple : joinDecimalCommas(mapping.getValue())) {
            int keyLine = lineOf(tuple.getKeyNode());
            new Value(tuple.getKeyNode(), "a key in " + label, keyLine, problems)
                    .key()
                    .map(Words::composed)
                    .ifPresent(key -> {
                        String name = (confidential ? "a key" : shown(key)) + " in " + label;
                        Value value = new Value(tuple.getValueNode(), name, keyLine, problems, confidential);
                        Entry first = entries.putIfAbsent(key, new Entry(key, keyLine, value));
                        if (first != null) {
                            value.report("is given twice, first on line " + first.line());
                        }
                    });
        }
        return List.copyOf(entries.values());
    }

    /** Reads a mapping with fixed keys. A misspelt key is reported and then read as the one that was meant. */
    public Fields fields(String... keys) {
        List<String> known = List.of(keys);
        Map<String, Value> values = new HashMap<>();
        Map<String, Value> misspelt = new HashMap<>();
        int before = problems.count();
        List<Entry> entries = entries();
        boolean understood = problems.count() == before;
        for (Entry entry : entries) {
            Optional<String> key = known.stream()
                    .filter(k -> Words.fold(k).equals(Words.fold(entry.key())))
                    .findFirst();
            if (key.isPresent()) {
                Value first = values.putIfAbsent(key.get(), entry.value().called(labelOf(key.get())));
                if (first != null) {
                    entry.value().report("is given twice, first on line " + first.line);
                }
                continue;
            }
            String hint = entry.value().isPresent()
                            || Words.closest(entry.key(), known).isPresent()
                            || !isFlow()
                    ? Words.hint(entry.key(), known)
                    : "; inside { }, a colon needs a space after it and text with a comma needs quotes";
            problems.add(entry.line(), "unknown key " + shown(Secrets.cutKey(entry.key())) + " in " + label + hint);
            Optional<String> meant = Words.closest(entry.key(), known);
            meant.ifPresent(k -> misspelt.put(k, entry.value().called(labelOf(k))));
            understood &= meant.isPresent();
        }
        misspelt.forEach(values::putIfAbsent);
        return new Fields(values, understood);
    }

    /** The values of a mapping with fixed keys. */
    public final class Fields {
        private final Map<String, Value> values;
        private final boolean understood;

        private Fields(Map<String, Value> values, boolean understood) {
            this.values = values;
            this.understood = understood;
        }

        /** An optional value. Its key alone, with nothing after it, is a slip rather than a wish for the default. */
        public Value get(String key) {
            Value value = section(key);
            if (values.containsKey(key) && !value.isPresent()) {
                value.report("has no value");
            }
            return value;
        }

        /** An optional list or mapping, which may be left empty. */
        public Value section(String key) {
            return values.getOrDefault(key, new Value(null, labelOf(key), line, problems, confidential));
        }

        public Value require(String key) {
            if (!values.containsKey(key)) {
                lacks(Words.quote(key));
            }
            return get(key);
        }

        /** Reports that something is missing, unless it may well hide behind an unknown key. */
        public void lacks(String what) {
            if (understood) {
                report("needs " + what);
            } else {
                problems.addFollowOn();
            }
        }

        public boolean has(String key) {
            return values.containsKey(key);
        }

        /** Whether every key was known or could be guessed, so that an absent key was really left out. */
        public boolean understood() {
            return understood;
        }
    }

    private String labelOf(String key) {
        return label.equals("the file") ? key : key + " of " + label;
    }

    private boolean isFlow() {
        return node instanceof MappingNode mapping && mapping.getFlowStyle() == FlowStyle.FLOW;
    }

    private Optional<String> key() {
        if (node instanceof ScalarNode scalar
                && scalar.isPlain()
                && scalar.getValue().equals("<<")) {
            return refuse("is a YAML merge key (<<), which is not supported; write the values out");
        }
        return isPresent() ? text() : refuse("is empty");
    }

    /** YAML reads <code>{yellow: 4,5}</code> as a 4 and a key 5 without a value, which can only have meant 4.5. */
    private static List<NodeTuple> joinDecimalCommas(List<NodeTuple> tuples) {
        List<NodeTuple> joined = new ArrayList<>();
        for (NodeTuple tuple : tuples) {
            int last = joined.size() - 1;
            if (last >= 0
                    && isBlank(tuple.getValueNode())
                    && tuple.getKeyNode() instanceof ScalarNode decimals
                    && joined.get(last).getValueNode() instanceof ScalarNode whole
                    && whole.isPlain()
                    && whole.getEndMark().getIndex() + 1
                            == decimals.getStartMark().getIndex()
                    && DECIMALS.matcher(decimals.getValue()).matches()) {
                Node number = new ScalarNode(
                        Tag.STR,
                        whole.getValue() + "," + decimals.getValue(),
                        whole.getStartMark(),
                        decimals.getEndMark(),
                        whole.getScalarStyle());
                joined.set(last, new NodeTuple(joined.get(last).getKeyNode(), number));
            } else {
                joined.add(tuple);
            }
        }
        return joined;
    }

    private static boolean isBlank(Node node) {
        return node instanceof ScalarNode scalar
                && scalar.isPlain()
                && scalar.getValue().isEmpty()
                && scalar.getTag().equals(Tag.STR);
    }

    private static int lineOf(Node node) {
        return node.getStartMark().getLine() + 1;
    }
}
