package org.intergreen.bench;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.intergreen.bench.Drawing.Scale;
import org.intergreen.site.Colour;
import org.intergreen.site.Site;

/** Charts of a run against SUMO's clock. */
final class TimeCharts {
    private static final int LEFT = 150;
    private static final int RIGHT = Drawing.WIDTH - 36;
    private static final int AXIS_HEIGHT = 32;
    private static final int STRIP_S = 600;
    private static final int LAMP_ROW = 13;
    private static final int ROW_GAP = 14;
    private static final int MAX_COLUMNS = 430;
    private static final int TICKS = 10;

    private final double beginS;
    private final double endS;

    TimeCharts(double beginS, double endS) {
        this.beginS = beginS;
        this.endS = endS;
    }

    static Drawing legend() {
        Drawing drawing = new Drawing("Colours of the timeline", 24);
        int x = LEFT;
        for (Colour colour : Colour.values()) {
            drawing.box(Text.lowerCase(colour), x, 4, x + 22, 15);
            drawing.label("start", x + 28, 10, Text.lowerCase(colour).replace('_', '-'));
            x += 110;
        }
        return drawing;
    }

    /** Ten minutes to a strip, so that a two-second colour is still visible. */
    List<Drawing> timeline(Site site, LampHistory lamps) {
        double spanS = Math.min(STRIP_S, endS - beginS);
        int bottom = site.groupCount() * LAMP_ROW;
        List<Drawing> strips = new ArrayList<>();
        for (double fromS = beginS; fromS < endS; fromS += spanS) {
            Drawing strip = new Drawing("Signals from " + Text.plain(fromS) + " s", bottom + AXIS_HEIGHT);
            Scale x = new Scale(fromS, fromS + spanS, LEFT, RIGHT);
            timeAxis(strip, x, bottom);
            for (int group = 0; group < site.groupCount(); group++) {
                strip.name(
                        LEFT - 8, (group + 0.45) * LAMP_ROW, site.group(group).name());
                lampRow(strip, x, lamps, group);
            }
            strips.add(strip);
        }
        return strips;
    }

    private void lampRow(Drawing strip, Scale x, LampHistory lamps, int group) {
        double toS = Math.min(endS, x.to());
        long fromMs = Math.round(x.from() * 1000);
        Map.Entry<Long, List<Colour>> before = lamps.changes().floorEntry(fromMs);
        Colour colour = before == null ? Colour.RED : before.getValue().get(group);
        double sinceS = x.from();
        int top = group * LAMP_ROW;
        for (Map.Entry<Long, List<Colour>> change : lamps.changes()
                .subMap(fromMs, false, Math.round(toS * 1000), false)
                .entrySet()) {
            if (change.getValue().get(group) != colour) {
                double timeS = change.getKey() / 1000.0;
                strip.box(Text.lowerCase(colour), x.px(sinceS), top, x.px(timeS), top + LAMP_ROW - 2);
                colour = change.getValue().get(group);
                sinceS = timeS;
            }
        }
        strip.box(Text.lowerCase(colour), x.px(sinceS), top, x.px(toS), top + LAMP_ROW - 2);
    }

    /** A row for each series of one value a second, all to one scale. A column shows the peak of its seconds. */
    Drawing series(String title, List<String> names, List<double[]> series, int rowHeight) {
        int bottom = series.size() * (rowHeight + ROW_GAP);
        Drawing drawing = new Drawing(title, bottom + AXIS_HEIGHT);
        Scale x = new Scale(beginS, endS, LEFT, RIGHT);
        timeAxis(drawing, x, bottom);
        double peak = series.stream().flatMapToDouble(Arrays::stream).max().orElse(0);
        double ceiling = Math.ceil(Math.max(1, peak));
        for (int row = 0; row < series.size(); row++) {
            int base = (row + 1) * (rowHeight + ROW_GAP);
            Scale y = new Scale(0, ceiling, base, base - rowHeight);
            drawing.line("grid", LEFT, base, RIGHT, base);
            drawing.line("grid", RIGHT - 4, y.px(ceiling), RIGHT + 2, y.px(ceiling));
            drawing.name(LEFT - 8, base - rowHeight / 2.0, names.get(row));
            drawing.label("start", RIGHT + 4, y.px(ceiling), Text.plain(ceiling));
            drawing.label("start", RIGHT + 4, base - 3, "0");
            double[] values = series.get(row);
            int width = values.length / MAX_COLUMNS + 1;
            for (int from = 0; from < values.length; from += width) {
                int to = Math.min(values.length, from + width);
                double value = Arrays.stream(values, from, to).max().orElse(0);
                if (value > 0) {
                    drawing.box("series", x.px(beginS + from), y.px(value), x.px(Math.min(endS, beginS + to)), base);
                }
            }
        }
        return drawing;
    }

    private static void timeAxis(Drawing drawing, Scale x, int bottom) {
        double leastS = (x.to() - x.from()) / TICKS;
        double everyS =
                leastS > 30 ? 60 * Drawing.roundUp(Math.max(1, leastS / 60)) : Drawing.roundUp(Math.max(1, leastS));
        for (double timeS = x.from(); timeS <= x.to(); timeS += everyS) {
            drawing.line("grid", x.px(timeS), 0, x.px(timeS), bottom + 3);
            drawing.label("middle", x.px(timeS), bottom + 11, Text.plain(Statistics.rounded(timeS)) + " s");
        }
    }
}
