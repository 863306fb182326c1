package org.intergreen.site.file;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.intergreen.site.Lane;
import org.intergreen.site.Movement;
import org.intergreen.site.SignalGroup;
import org.intergreen.site.text.Problems;
import org.intergreen.site.text.Quantities;
import org.intergreen.site.text.Value;

/** Reads the lanes with their movements, and joins them with their geometry. */
final class LanesSection {
    private static final int MAX_SATURATION_VPH = 1_000_000;
    private static final int MAX_MOVEMENTS = 64;

    private final Names names;
    private final Names groupNames;
    private final GroupsSection groups;
    private final Problems problems;
    private final List<Lane> lanes = new ArrayList<>();
    private final BitSet damaged = new BitSet();

    LanesSection(Names names, Names groupNames, GroupsSection groups, GeometrySection geometry, Problems problems) {
        this.names = names;
        this.groupNames = groupNames;
        this.groups = groups;
        this.problems = problems;
        for (int lane = 0; lane < names.size(); lane++) {
            int before = problems.count();
            Lane read = read(lane);
            damaged.set(lane, problems.count() > before || !knowsKindsOf(read));
            lanes.add(damaged.get(lane) ? read : geometry.draw(lane, read));
        }
        checkFeedLoops();
    }

    List<Lane> lanes() {
        return lanes;
    }

    /** Whether the lane is as its author meant, so that other things can be held against it. */
    boolean isWhole(int lane) {
        return !damaged.get(lane);
    }

    private boolean knowsKindsOf(Lane lane) {
        return lane.movements().stream()
                .flatMap(movement -> movement.groups().stream())
                .allMatch(groups::knowsKind);
    }

    private Lane read(int lane) {
        Value value = names.definition(lane);
        Value.Fields fields = value.fields(
                "group",
                "groups",
                "turn",
                "yieldsTo",
                "movements",
                "feeds",
                "kind",
                "end",
                "length",
                "speed",
                "saturation");
        boolean shortForm = Stream.of("group", "groups", "turn", "yieldsTo").anyMatch(fields::has);
        List<Movement> movements = new ArrayList<>();
        if (shortForm && fields.has("movements")) {
            value.report("has both 'movements' and a movement's own keys; put group, turn and yieldsTo in the list");
        } else if (shortForm) {
            movements.add(movement(fields));
        }
        List<Value> listed = fields.section("movements").items();
        if (listed.size() > MAX_MOVEMENTS) {
            value.report("has more than " + MAX_MOVEMENTS + " movements");
        }
        listed.stream()
                .limit(MAX_MOVEMENTS)
                .forEach(item -> movements.add(movement(item.called("a movement of lane " + names.quoted(lane))
                        .fields("group", "groups", "turn", "yieldsTo"))));

        boolean feeds = !fields.section("feeds").items().isEmpty();
        double endM = Quantities.distanceM(feeds && movements.isEmpty() ? fields.require("end") : fields.get("end"))
                .orElse(0.0);
        if (feeds && !movements.isEmpty()) {
            value.report("has both movements and 'feeds'; a lane ends either at a stop line or in other lanes");
        } else if (!feeds && movements.isEmpty()) {
            fields.lacks("a 'group' or 'movements' if it ends at a stop line, or else 'feeds'");
        } else if (!feeds && endM != 0) {
            fields.get("end").report("must be 0, because the lane ends at a stop line");
        }

        SignalGroup.Kind kind = fields.get("kind")
                .keyword(SignalGroup.Kind.values())
                .orElse(LaneDefaults.kind(movements, groups.groups()));
        // A crossing's length decides whether its clearance is long enough, so it is never assumed.
        Value length = kind == SignalGroup.Kind.PEDESTRIAN ? fields.require("length") : fields.get("length");
        return new Lane(
                names.name(lane),
                kind,
                movements,
                names.findAll(fields.section("feeds")),
                endM,
                Quantities.lengthM(length).orElse(LaneDefaults.LENGTH_M),
                Quantities.speedMps(fields.get("speed")).orElse(LaneDefaults.speedMps(kind)),
                Quantities.whole(fields.get("saturation"), 1, MAX_SATURATION_VPH)
                        .orElse(LaneDefaults.saturationVph(kind)),
                List.of());
    }

    private Movement movement(Value.Fields fields) {
        int before = problems.count();
        if (fields.has("group") && fields.has("groups")) {
            fields.get("groups").report("repeats 'group'; give one of them");
        }
        List<Integer> own = groupNames.findAtLeastOne(fields.require(fields.has("groups") ? "groups" : "group"));
        boolean knowsYields = problems.count() == before && own.stream().allMatch(groups::knowsYields);
        Movement.Turn turn = fields.get("turn").keyword(Movement.Turn.values()).orElse(Movement.Turn.THROUGH);
        if (!fields.has("yieldsTo")) {
            return new Movement(turn, own, LaneDefaults.yieldsTo(turn, own, groups.groups()), List.of());
        }
        Value given = fields.get("yieldsTo");
        List<Integer> yieldsTo = groupNames.findAll(given);
        List<Integer> allowed = LaneDefaults.yieldsOfGroups(own, groups.groups());
        for (int other : yieldsTo) {
            if (knowsYields && !allowed.contains(other)) {
                given.report("has " + groupNames.quoted(other) + ", which is not in the yieldsTo of its group "
                        + own.stream().map(groupNames::quoted).collect(Collectors.joining(" or "))
                        + "; add it there, so that the yellow trap is guarded against");
            }
        }
        return new Movement(turn, own, yieldsTo, List.of());
    }

    private void checkFeedLoops() {
        BitSet done = new BitSet();
        for (int lane = 0; lane < lanes.size(); lane++) {
            followFeeds(lane, new ArrayList<>(), done);
        }
    }

    private void followFeeds(int lane, List<Integer> trail, BitSet done) {
        if (done.get(lane)) {
            return;
        }
        if (trail.contains(lane)) {
            String loop = trail.subList(trail.indexOf(lane), trail.size()).stream()
                    .map(names::quoted)
                    .collect(Collectors.joining(" > "));
            names.definition(lane).report("feeds itself: " + loop + " > " + names.quoted(lane));
            done.set(lane);
            return;
        }
        trail.add(lane);
        lanes.get(lane).feeds().forEach(next -> followFeeds(next, trail, done));
        trail.remove(trail.size() - 1);
        done.set(lane);
    }
}
