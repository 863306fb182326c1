package org.intergreen.sumo.importer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.intergreen.site.Point;
import org.intergreen.sumo.scenario.Junction;
import org.intergreen.sumo.scenario.SumoLane;

/** Geometry as a site file holds it: around the junction's centre, with few points, to a tenth of a metre. */
final class Shapes {
    private static final double TOLERANCE_M = 0.3;

    private final List<Junction> junctions;
    private final Point centre;

    Shapes(List<Junction> junctions) {
        this.junctions = junctions;
        this.centre = mean(junctions.stream().map(Junction::centre).toList());
    }

    static double round(double metres) {
        return Math.round(metres * 10) / 10.0;
    }

    /** Degrees clockwise from north of the side that a lane's traffic comes from. */
    static double comesFrom(SumoLane lane) {
        List<Point> shape = lane.shape();
        return bearing(shape.get(shape.size() - 1), shape.get(Math.max(0, shape.size() - 2)));
    }

    /** Degrees clockwise from north of the side of the junction that a lane lies on. */
    double liesAt(SumoLane lane) {
        return bearing(centre, mean(lane.shape()));
    }

    /** The smaller angle between two bearings, in degrees. */
    static double between(double first, double second) {
        return Math.abs(Math.IEEEremainder(first - second, 360));
    }

    List<Point> line(List<Point> points) {
        List<Point> line = new ArrayList<>();
        for (Point point : simplify(points)) {
            Point local = new Point(round(point.eastM() - centre.eastM()), round(point.northM() - centre.northM()));
            if (line.isEmpty() || !line.get(line.size() - 1).equals(local)) {
                line.add(local);
            }
        }
        return line.size() < 2 ? List.of() : line;
    }

    /** The junction's shape, or the convex hull of several. */
    List<Point> outline() {
        List<Point> points = junctions.stream()
                .flatMap(junction -> junction.shape().stream())
                .toList();
        List<Point> outline = line(junctions.size() == 1 ? points : hull(points));
        return outline.size() < 3 ? List.of() : outline;
    }

    private static List<Point> hull(List<Point> points) {
        Comparator<Point> westToEast = Comparator.comparingDouble(Point::eastM).thenComparingDouble(Point::northM);
        List<Point> hull = new ArrayList<>();
        for (Comparator<Point> order : List.of(westToEast, westToEast.reversed())) {
            List<Point> half = new ArrayList<>();
            for (Point point : points.stream().sorted(order).toList()) {
                while (half.size() > 1 && cross(half.get(half.size() - 2), half.get(half.size() - 1), point) <= 0) {
                    half.remove(half.size() - 1);
                }
                half.add(point);
            }
            hull.addAll(half.subList(0, Math.max(0, half.size() - 1)));
        }
        return hull;
    }

    /** Ramer, Douglas and Peucker's method. */
    private static List<Point> simplify(List<Point> points) {
        if (points.size() < 3) {
            return points;
        }
        Point first = points.get(0);
        Point last = points.get(points.size() - 1);
        double chordM = distance(first, last);
        int furthest = 0;
        double furthestM = TOLERANCE_M;
        for (int i = 1; i < points.size() - 1; i++) {
            Point point = points.get(i);
            double offM = chordM == 0 ? distance(first, point) : Math.abs(cross(first, last, point)) / chordM;
            if (offM > furthestM) {
                furthest = i;
                furthestM = offM;
            }
        }
        if (furthest == 0) {
            return List.of(first, last);
        }
        List<Point> simple = new ArrayList<>(simplify(points.subList(0, furthest + 1)));
        simple.remove(simple.size() - 1);
        simple.addAll(simplify(points.subList(furthest, points.size())));
        return simple;
    }

    private static double cross(Point origin, Point a, Point b) {
        return (a.eastM() - origin.eastM()) * (b.northM() - origin.northM())
                - (a.northM() - origin.northM()) * (b.eastM() - origin.eastM());
    }

    private static double distance(Point a, Point b) {
        return Math.hypot(a.eastM() - b.eastM(), a.northM() - b.northM());
    }

    private static double bearing(Point from, Point to) {
        return Math.toDegrees(Math.atan2(to.eastM() - from.eastM(), to.northM() - from.northM()));
    }

    private static Point mean(List<Point> points) {
        return new Point(
                points.stream().mapToDouble(Point::eastM).average().orElse(0),
                points.stream().mapToDouble(Point::northM).average().orElse(0));
    }
}
