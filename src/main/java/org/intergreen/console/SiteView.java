package org.intergreen.console;

import java.util.List;
import org.intergreen.site.Lane;
import org.intergreen.site.Movement;
import org.intergreen.site.Point;
import org.intergreen.site.SignalGroup;
import org.intergreen.site.Site;

/** The body of {@code /api/v1/site}. It has its own records so that a change to {@link Site} cannot change the API. */
record SiteView(String name, List<GroupView> groups, List<LaneView> lanes, List<List<Double>> outline) {

    record GroupView(String name, SignalGroup.Kind kind) {}

    record LaneView(
            String name,
            SignalGroup.Kind kind,
            double endM,
            double lengthM,
            List<List<Double>> shape,
            List<MovementView> movements) {}

    record MovementView(Movement.Turn turn, List<Integer> groups, List<List<Double>> path) {}

    static SiteView of(Site site) {
        return new SiteView(
                site.name(),
                site.groups().stream()
                        .map(group -> new GroupView(group.name(), group.kind()))
                        .toList(),
                site.lanes().stream().map(SiteView::lane).toList(),
                points(site.outline()));
    }

    private static LaneView lane(Lane lane) {
        List<MovementView> movements = lane.movements().stream()
                .map(movement -> new MovementView(movement.turn(), movement.groups(), points(movement.path())))
                .toList();
        return new LaneView(lane.name(), lane.kind(), lane.endM(), lane.lengthM(), points(lane.shape()), movements);
    }

    private static List<List<Double>> points(List<Point> points) {
        return points.stream()
                .map(point -> List.of(point.eastM(), point.northM()))
                .toList();
    }
}
