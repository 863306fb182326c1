package org.intergreen.site.file;

import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The text of a YAML file as it is being written. */
final class YamlLines {
    private final StringBuilder out = new StringBuilder();

    /** Rows of 'key: value' with the values lined up. */
    void table(String indent, int rows, IntFunction<String> key, IntFunction<String> value) {
        int width = IntStream.range(0, rows)
                .map(row -> key.apply(row).length())
                .max()
                .orElse(0);
        for (int row = 0; row < rows; row++) {
            line(indent + key.apply(row) + ": "
                    + " ".repeat(width - key.apply(row).length()) + value.apply(row));
        }
    }

    void section(String key, String comment) {
        line("\n# " + comment + "\n" + key + ":");
    }

    void line(String line) {
        out.append(line).append('\n');
    }

    @Override
    public String toString() {
        return out.toString();
    }
}
