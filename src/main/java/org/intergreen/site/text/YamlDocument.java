package org.intergreen.site.text;

import java.util.Locale;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.composer.Composer;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeId;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;
import org.yaml.snakeyaml.resolver.Resolver;

/** Parses YAML into nodes that know their line. No object is constructed, and every scalar stays text. */
public final class YamlDocument {
    private static final int MAX_NESTING = 12;
    private static final int MAX_ALIASES = 100;
    private static final int MAX_LINES = 30_000;
    private static final int MAX_VALUES = 200_000;
    private static final int MAX_LINE_LENGTH = 100_000;
    private static final Pattern INDENT = Pattern.compile("\\h*+");

    /** Comes along with YAML that is copied from a wiki or a chat. */
    private static final Pattern FENCE = Pattern.compile("```+\\h*\\w*\\h*");

    /** The parser's complaints that repeat nothing from the file but YAML's own punctuation. */
    private static final Pattern FIXED_WORDING = Pattern.compile(
            "[a-z ]+ are not allowed here|could not find expected ':'"
                    + "|found unexpected end of stream|but found another document"
                    + "|expected (<block end>|',' or '.'|the node content), but (got|found) '?(<[a-z ]+>|\\p{Punct})'?");

    private YamlDocument() {}

    public static Value parse(String text, Problems problems) {
        return parse(text, problems, Secrets.mayBeIn(text));
    }

    /** For a file of secrets, of which no message repeats any part. */
    public static Value parseConfidential(String text, Problems problems) {
        return parse(text, problems, true).confidential();
    }

    private static Value parse(String text, Problems problems, boolean discreet) {
        LoaderOptions options = new LoaderOptions();
        options.setNestingDepthLimit(MAX_NESTING);
        options.setMaxAliasesForCollections(MAX_ALIASES);
        options.setCodePointLimit(InputText.MAX_BYTES);
        StreamReader reader = new StreamReader(tidy(text, problems));
        Resolver everythingIsText = new Resolver() {
            private int values;

            @Override
            protected void addImplicitResolvers() {}

            // A node takes a hundred times the memory of its text, so the file's size does not bound them.
            @Override
            public Tag resolve(NodeId kind, String value, boolean implicit) {
                if (++values > MAX_VALUES) {
                    throw problems.fatal(
                            reader.getLine() + 1, "the file has more than " + MAX_VALUES + " keys and values");
                }
                return super.resolve(kind, value, implicit);
            }
        };
        try {
            Node root = new Composer(new ParserImpl(reader, options), everythingIsText, options).getSingleNode();
            if (root == null) {
                throw problems.fatal(1, "the file is empty");
            }
            return new Value(root, "the file", root.getStartMark().getLine() + 1, problems);
        } catch (MarkedYAMLException e) {
            Mark mark = e.getProblemMark();
            throw problems.fatal((mark == null ? reader.getLine() : mark.getLine()) + 1, describe(e, discreet));
        } catch (NumberFormatException e) {
            // SnakeYAML lets this out for an escape beyond the range of an int.
            throw problems.fatal(reader.getLine() + 1, "not valid YAML: an escape in quotes names no character");
        } catch (YAMLException e) {
            throw problems.fatal(
                    reader.getLine() + 1,
                    "the YAML is beyond the limits of " + MAX_NESTING + " levels of nesting and " + MAX_ALIASES
                            + " aliases");
        }
    }

    private static String describe(MarkedYAMLException e, boolean discreet) {
        boolean mayRepeatText =
                !FIXED_WORDING.matcher(String.valueOf(e.getProblem())).matches();
        String cause = "not valid YAML: "
                + (discreet && mayRepeatText
                        ? "text that has a special character needs single quotes"
                        : e.getProblem());
        if (e.getContext() != null && e.getContextMark() != null) {
            cause += " (" + e.getContext().strip() + " from line "
                    + (e.getContextMark().getLine() + 1) + ")";
        }
        return cause + "; check the indentation and brackets, and put quotes round text that has any of : , # [ ] { }";
    }

    /** Removes the traces that editors leave and that have only one meaning; refuses those that have several. */
    private static String tidy(String text, Problems problems) {
        StringBuilder tidied = new StringBuilder();
        int number = 0;
        int fences = 0;
        boolean textOutsideFence = false;
        for (String line : (Iterable<String>) text.replaceFirst("^\uFEFF+", "")
                .replaceFirst("\u001A\\s*\\z", "")
                .lines()::iterator) {
            if (++number > MAX_LINES) {
                throw problems.fatal(number, "the file has more than " + MAX_LINES + " lines");
            }
            if (line.length() > MAX_LINE_LENGTH) {
                throw problems.fatal(number, "the line is longer than " + MAX_LINE_LENGTH + " characters");
            }
            OptionalInt control =
                    line.codePoints().filter(c -> !StreamReader.isPrintable(c)).findFirst();
            if (control.isPresent()) {
                throw problems.fatal(
                        number,
                        String.format(
                                Locale.ROOT,
                                "control character U+%04X: this is not a plain text file",
                                control.getAsInt()));
            }
            String content = INDENT.matcher(line).replaceFirst("");
            String indent = line.substring(0, line.length() - content.length());
            boolean said = !content.isEmpty() && !content.startsWith("#");
            boolean fence = FENCE.matcher(line).matches();
            fences += fence ? 1 : 0;
            textOutsideFence |= said && !fence && fences != 1;
            if (fences > 0 && textOutsideFence) {
                throw problems.fatal(
                        number, "the file has a Markdown fence (```) with text outside it; keep only the YAML inside");
            }
            if (said && indent.chars().anyMatch(c -> c != ' ')) {
                String culprit = indent.contains("\t") ? "a tab" : "a no-break space";
                throw problems.fatal(number, "the line is indented with " + culprit + "; YAML needs ordinary spaces");
            }
            tidied.append(fence ? "" : line.replace('\t', ' ').replace('\u00A0', ' '))
                    .append('\n');
        }
        return tidied.toString();
    }
}
