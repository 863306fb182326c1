package org.intergreen.bench;

import io.quarkus.qute.Engine;
import io.quarkus.qute.HtmlEscaper;
import io.quarkus.qute.Variant;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** A self-contained HTML report, built block by block. The template escapes all text. */
final class Page {
    private final String title;
    private final List<Map<String, Object>> blocks = new ArrayList<>();

    Page(String title) {
        this.title = title;
    }

    void heading(String text) {
        add("heading", text);
    }

    void subheading(String text) {
        add("subheading", text);
    }

    void note(String text) {
        add("note", text);
    }

    /** A box of sentences, if there are any. Its style is good, warning or bad. */
    void box(String style, List<String> sentences) {
        if (!sentences.isEmpty()) {
            add("box", Map.of("style", style, "sentences", sentences));
        }
    }

    /** Large figures, each a value and then its label. */
    void figures(List<List<String>> figures) {
        add("figures", figures);
    }

    /** The first row is the header. */
    void table(List<List<String>> rows) {
        add("table", Map.of("header", rows.get(0), "rows", rows.subList(1, rows.size())));
    }

    void chart(Drawing drawing) {
        add("chart", drawing.model());
    }

    private void add(String kind, Object content) {
        blocks.add(Map.of("kind", kind, "content", content));
    }

    String html() throws IOException {
        try (InputStream template = Objects.requireNonNull(Page.class.getResourceAsStream("report.html"))) {
            return Engine.builder()
                    .addDefaults()
                    .addResultMapper(new HtmlEscaper(List.of(Variant.TEXT_HTML)))
                    .build()
                    .parse(
                            new String(template.readAllBytes(), StandardCharsets.UTF_8),
                            Variant.forContentType(Variant.TEXT_HTML))
                    .data("title", title)
                    .data("blocks", blocks)
                    .render();
        }
    }
}
