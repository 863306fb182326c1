package org.intergreen.sumo;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;

/** Writes one of SUMO's additional files. Attributes are given as name, value, name, value. */
final class AdditionalFile {
    /** As an output file: SUMO discards the output. */
    static final String NO_OUTPUT = "NUL";

    private final StringBuilder xml = new StringBuilder();
    private final Deque<String> open = new ArrayDeque<>();

    void add(String element, Object... attributes) {
        start(element, attributes);
        xml.append("/>\n");
    }

    void open(String element, Object... attributes) {
        start(element, attributes);
        xml.append(">\n");
        open.push(element);
    }

    void close() {
        xml.append("</").append(open.pop()).append(">\n");
    }

    void write(Path file) throws IOException {
        Files.writeString(file, "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<additional>\n" + xml + "</additional>\n");
    }

    private void start(String element, Object... attributes) {
        xml.append('<').append(element);
        for (int i = 0; i < attributes.length; i += 2) {
            String value = attributes[i + 1]
                    .toString()
                    .replace("&", "&amp;")
                    .replace("<", "&lt;")
                    .replace("\"", "&quot;");
            xml.append(' ').append(attributes[i]).append("=\"").append(value).append('"');
        }
    }
}
