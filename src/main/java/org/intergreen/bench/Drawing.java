package org.intergreen.bench;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The shapes and labels of an SVG chart. Styles are class names in the page's template. */
final class Drawing {
    static final int WIDTH = 1040;
    private static final int MAX_LABEL = 22;

    private final String title;
    private final int height;
    private final Map<String, StringBuilder> paths = new LinkedHashMap<>();
    private final List<Map<String, String>> labels = new ArrayList<>();

    /** Maps a range of values onto a range of pixels. */
    record Scale(double from, double to, double fromPx, double toPx) {
        double px(double value) {
            return fromPx + (value - from) / (to - from) * (toPx - fromPx);
        }
    }

    Drawing(String title, int height) {
        this.title = title;
        this.height = height;
    }

    /** The least of 1, 2 and 5 times a power of ten that is at least this. */
    static double roundUp(double value) {
        double power = Math.pow(10, Math.floor(Math.log10(value)));
        return power * (value <= power ? 1 : value <= 2 * power ? 2 : value <= 5 * power ? 5 : 10);
    }

    /** Styles are painted in the order of their first use. */
    void box(String style, double left, double top, double right, double bottom) {
        path(style).append("M" + px(left) + " " + px(top) + "H" + px(right) + "V" + px(bottom) + "H" + px(left) + "Z");
    }

    void line(String style, double x1, double y1, double x2, double y2) {
        path(style).append("M" + px(x1) + " " + px(y1) + "L" + px(x2) + " " + px(y2));
    }

    /** The style says which end of the text is at x; y is its middle. */
    void label(String style, double x, double y, String text) {
        labels.add(Map.of("style", style, "x", px(x), "y", px(y), "text", text));
    }

    /** A user's name, cut to fit the left margin. */
    void name(double rightX, double y, String name) {
        int[] letters = name.codePoints().toArray();
        label("end", rightX, y, letters.length <= MAX_LABEL ? name : new String(letters, 0, MAX_LABEL - 1) + "…");
    }

    Map<String, Object> model() {
        List<Map<String, String>> shapes = new ArrayList<>();
        paths.forEach((style, data) -> shapes.add(Map.of("style", style, "data", data.toString())));
        return Map.of("title", title, "width", WIDTH, "height", height, "shapes", shapes, "labels", labels);
    }

    private StringBuilder path(String style) {
        return paths.computeIfAbsent(style, unused -> new StringBuilder());
    }

    private static String px(double value) {
        return Text.plain(Math.round(value * 10) / 10.0);
    }
}
