package org.intergreen.site.file;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.intergreen.site.Lane;
import org.intergreen.site.Movement;
import org.intergreen.site.Point;
import org.intergreen.site.text.Quantities;
import org.intergreen.site.text.Value;
import org.intergreen.site.text.Words;

/** Reads the lines that the junction is drawn from. */
final class GeometrySection {
    private static final int MAX_POINTS = 10_000;

    private record Drawing(List<Point> shape, List<List<Point>> paths, Value pathsPlace) {}

    private final List<Point> outline;
    private final Map<Integer, Drawing> drawings = new HashMap<>();

    GeometrySection(Value section, Names lanes) {
        Value.Fields fields = section.fields("outline", "lanes");
        outline = points(fields.section("outline"));
        for (Value.Entry entry : lanes.entriesOf(fields.section("lanes"))) {
            Value.Fields lines = entry.value()
                    .called("the geometry of lane " + Words.quote(entry.key()))
                    .fields("shape", "paths");
            Value paths = lines.section("paths");
            Drawing drawing = new Drawing(
                    points(lines.section("shape")),
                    paths.items().stream().map(GeometrySection::points).toList(),
                    paths);
            lanes.find(entry).ifPresent(lane -> drawings.put(lane, drawing));
        }
    }

    List<Point> outline() {
        return outline;
    }

    /** The lane with its shape and its movements' paths. */
    Lane draw(int index, Lane lane) {
        Drawing drawing = drawings.get(index);
        if (drawing == null) {
            return lane;
        }
        List<Movement> movements = new ArrayList<>(lane.movements());
        if (drawing.paths().size() == movements.size()) {
            for (int i = 0; i < movements.size(); i++) {
                Movement movement = movements.get(i);
                movements.set(
                        i,
                        new Movement(
                                movement.turn(),
                                movement.groups(),
                                movement.yieldsTo(),
                                drawing.paths().get(i)));
            }
        } else if (!drawing.paths().isEmpty()) {
            drawing.pathsPlace()
                    .report("must have one path for each movement, " + movements.size() + " in all, not "
                            + drawing.paths().size());
        }
        return new Lane(
                lane.name(),
                lane.kind(),
                movements,
                lane.feeds(),
                lane.endM(),
                lane.lengthM(),
                lane.speedLimitMps(),
                lane.saturationVph(),
                drawing.shape());
    }

    private static List<Point> points(Value line) {
        List<Value> items = line.items();
        if (items.size() > MAX_POINTS) {
            line.report("has more than " + MAX_POINTS + " points");
            return List.of();
        }
        List<Point> points = new ArrayList<>();
        for (Value item : items) {
            List<Value> pair = item.items();
            if (pair.size() == 2) {
                points.add(new Point(
                        Quantities.coordinateM(pair.get(0)).orElse(0.0),
                        Quantities.coordinateM(pair.get(1)).orElse(0.0)));
            } else {
                item.report("must be a list of points, each [east, north]"
                        + (pair.size() > 2
                                ? "; inside [ ] a decimal comma splits a number in two, so write 1.5, not 1,5"
                                : ""));
            }
        }
        return points;
    }
}
