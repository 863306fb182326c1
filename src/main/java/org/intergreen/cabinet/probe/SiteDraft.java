package org.intergreen.cabinet.probe;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.intergreen.cabinet.CabinetException;
import org.intergreen.cabinet.ntcip.Channel;
import org.intergreen.cabinet.ntcip.Programming;
import org.intergreen.cabinet.ntcip.Programming.LoopRow;
import org.intergreen.cabinet.ntcip.Programming.OverlapRow;
import org.intergreen.cabinet.ntcip.Programming.PhaseRow;
import org.intergreen.site.BadInputException;
import org.intergreen.site.Connection;
import org.intergreen.site.Detector;
import org.intergreen.site.FailureMode;
import org.intergreen.site.Installation;
import org.intergreen.site.Intergreens;
import org.intergreen.site.Lane;
import org.intergreen.site.Movement;
import org.intergreen.site.Overlap;
import org.intergreen.site.Phase;
import org.intergreen.site.Provenance;
import org.intergreen.site.RingFit;
import org.intergreen.site.SignalGroup;
import org.intergreen.site.SignalGroup.Kind;
import org.intergreen.site.Site;
import org.intergreen.site.Tenths;
import org.intergreen.site.Wiring;
import org.intergreen.site.file.SiteFile;
import org.intergreen.site.text.Quantities;
import org.intergreen.wire.Ntcip;

/** Makes a site of a controller's programming. What a controller does not know is assumed, and listed as such. */
final class SiteDraft {
    private static final double LANE_M = 100;
    private static final double LOOP_M = 2;
    private static final double ADVANCE_M = 50;
    private static final double SPEED_MPS = 30 * Quantities.MPS_PER_MPH;
    /** 3.5 ft/s, for which a flashing clearance is timed. */
    private static final double WALKING_MPS = 1.0668;

    private static final int VEHICLES_VPH = 1800;
    private static final int PEDESTRIANS_VPH = 7200;
    private static final int USUAL_MAX_WAIT_DS = 1800;
    private static final int RED_REVERT_DS = 20;

    private final Programming programming;
    private final int maxWaitDs;
    private final List<SignalGroup> groups = new ArrayList<>();
    /** For each group, the phases that show it green. */
    private final List<List<Phase>> drivers = new ArrayList<>();

    private final List<Phase> phases = new ArrayList<>();
    private final List<Overlap> overlaps = new ArrayList<>();
    private final Map<Integer, Integer> channels = new HashMap<>();
    private final List<Lane> lanes = new ArrayList<>();
    private final List<Detector> detectors = new ArrayList<>();

    private SiteDraft(Programming programming, List<OverlapRow> withOverlaps) throws CabinetException {
        this.programming = programming;
        int roundDs = programming.phases().stream()
                .mapToInt(row -> Tenths.PER_SECOND * Math.max(row.minGreenS(), row.walkS() + row.pedestrianClearS())
                        + row.yellowDs()
                        + row.redClearDs())
                .sum();
        maxWaitDs = Math.max(USUAL_MAX_WAIT_DS, Tenths.ceilSeconds(roundDs) * Tenths.PER_SECOND);
        Map<Integer, Integer> sides = Barriers.sides(programming.phases());
        programming.phases().forEach(row -> addPhase(row, sides.getOrDefault(row.number(), 0)));
        withOverlaps.forEach(this::addOverlap);
    }

    /** A site that passes every check of its file. The exception says why there is none. */
    static Site of(Programming programming, String name, Connection connection) throws CabinetException {
        requireDraftable(programming);
        List<String> assumptions = new ArrayList<>(usualAssumptions(programming));
        List<OverlapRow> kept = new ArrayList<>();
        for (OverlapRow overlap : programming.overlaps()) {
            kept.add(overlap);
            String obstacle = obstacle(overlap, programming, kept, connection);
            if (!obstacle.isEmpty()) {
                kept.remove(overlap);
                assumptions.add("Overlap " + overlap.number() + " (phases " + overlap.phases() + ") is left out, so its"
                        + " signal is neither planned for nor watched: " + obstacle + ".");
            }
        }
        SiteDraft draft = new SiteDraft(programming, kept);
        try {
            return checked(draft.site(name, new Provenance("us", List.of(), assumptions), connection));
        } catch (CabinetException beyondTheLimits) {
            assumptions.add("The jurisdiction is generic, because the timings break the limits of us. Set it, and check"
                    + " will name each of them.");
            return checked(draft.site(name, new Provenance("generic", List.of(), assumptions), connection));
        }
    }

    private static void requireDraftable(Programming programming) throws CabinetException {
        if (programming.phases().isEmpty()) {
            throw new CabinetException("no phase is enabled and listed in sequence " + programming.sequence());
        }
        for (PhaseRow row : programming.phases()) {
            if (row.number() > Phase.MAX_NUMBER) {
                throw new CabinetException(
                        "phase " + row.number() + " is in use, and a site has phases up to " + Phase.MAX_NUMBER);
            }
            if (row.minGreenS() <= 0 || row.yellowDs() <= 0) {
                throw new CabinetException("phase " + row.number() + " has no minimum green or no yellow");
            }
        }
    }

    private static String obstacle(
            OverlapRow overlap, Programming programming, List<OverlapRow> together, Connection connection)
            throws CabinetException {
        if (overlap.type() != Ntcip.OVERLAP_NORMAL || overlap.trailGreenS() > 0) {
            return "a site has only normal overlaps with no trailing green";
        }
        Provenance none = new Provenance("generic", List.of(), List.of());
        return String.join("; ", RingFit.whyNot(new SiteDraft(programming, together).site("trial", none, connection)));
    }

    private static Site checked(Site site) throws CabinetException {
        try {
            return SiteFile.parse("draft", SiteFile.format(site));
        } catch (BadInputException e) {
            throw new CabinetException(String.valueOf(e.getMessage()).replaceAll("(?m)^draft:\\d+: ", ""), e);
        }
    }

    private static List<String> usualAssumptions(Programming programming) {
        List<String> assumptions = new ArrayList<>(List.of(
                "Groups conflict unless the controller may show them together. Compare this with the conflict monitor's"
                        + " card.",
                "Each intergreen is the controller's own clearance, not one worked out from the junction's geometry.",
                "No turn is listed as giving way, so no yellow trap is guarded against. Add yieldsTo for permissive"
                        + " turns.",
                "Each detector that places a call is taken as a stop-line loop on a lane of its own, and each that only"
                        + " extends as an advance loop 50 m back. A phase with none has one lane.",
                "Every lane is taken as a through lane of 100 m at 30 mph. Survey the lanes and loops before control.",
                "The maximum waits are Intergreen's own choice.",
                "Nothing was written to the controller, so it is not known whether these credentials may write."));
        if (programming.phases().stream().anyMatch(row -> row.walkS() > 0)) {
            assumptions.add(
                    "A phase has a crossing if it has a walk time and a pedestrian channel, button or recall."
                            + " Its length is what the flashing clearance covers at 3.5 ft/s, and it clears before the yellow.");
        }
        if (programming.phases().stream().map(PhaseRow::ring).distinct().count() > 1
                && programming.phases().stream()
                        .allMatch(row -> row.concurrent().isEmpty())) {
            assumptions.add("The controller has several rings but lists no concurrent phases, so all phases are drafted"
                    + " as conflicting. If the rings do time together, correct the sides and conflicts before use.");
        }
        if (programming.pattern() != 0) {
            assumptions.add("The order of phases is that of sequence " + programming.sequence() + ", which pattern "
                    + programming.pattern() + " was running. Other patterns may use other orders.");
        }
        return assumptions;
    }

    private void addPhase(PhaseRow row, int side) {
        int n = row.number();
        int group = groups.size();
        boolean crossing = row.walkS() > 0
                && (row.pedestrianRecall()
                        || programming.buttons().containsValue(n)
                        || programming.channels().isEmpty()
                        || programming.channels().containsValue(new Channel(Ntcip.CHANNEL_PEDESTRIAN, n)));
        Phase phase = new Phase(
                n,
                row.ring(),
                side,
                List.of(group),
                crossing ? OptionalInt.of(group + 1) : OptionalInt.empty(),
                row.redClearDs(),
                row.passageDs(),
                Math.max(row.maxGreenS(), row.minGreenS()) * Tenths.PER_SECOND,
                row.recall());
        phases.add(phase);
        addGroup("phase-" + n, row.yellowDs(), row.minGreenS(), new Channel(Ntcip.CHANNEL_VEHICLE, n), List.of(phase));
        addLoops(
                group,
                programming.loops().stream().filter(loop -> loop.phase() == n).toList());
        if (crossing) {
            int clearDs = row.pedestrianClearS() * Tenths.PER_SECOND;
            addGroup("walk-" + n, clearDs, row.walkS(), new Channel(Ntcip.CHANNEL_PEDESTRIAN, n), List.of(phase));
            int lane = addLane("walk-" + n, group + 1, Math.max(1, Math.floor(row.pedestrianClearS() * WALKING_MPS)));
            programming.buttons().forEach((input, called) -> {
                if (called == n) {
                    detectors.add(new Detector("button-" + input, Detector.Kind.PUSH_BUTTON, lane, 0, 0, input));
                }
            });
        }
    }

    private void addOverlap(OverlapRow row) {
        Overlap overlap = new Overlap(row.number(), groups.size(), row.phases());
        List<Phase> included = phases.stream().filter(overlap::includes).toList();
        SignalGroup quickest = included.stream()
                .map(phase -> groups.get(phase.groups().get(0)))
                .reduce((a, b) -> a.minGreenDs() <= b.minGreenDs() ? a : b)
                .orElseThrow();
        // Red revert can make an overlap start after its phase, and so show a shorter green.
        int lateDs = included.stream()
                .mapToInt(phase -> Math.max(0, RED_REVERT_DS - phase.redClearDs()))
                .max()
                .orElse(0);
        overlaps.add(overlap);
        addGroup(
                "overlap-" + overlap.letter(),
                quickest.yellowDs(),
                Math.max(1, (quickest.minGreenDs() - lateDs) / Tenths.PER_SECOND),
                new Channel(Ntcip.CHANNEL_OVERLAP, row.number()),
                included);
        addLoops(overlap.group(), List.of());
    }

    private void addGroup(String name, int yellowDs, int minGreenS, Channel source, List<Phase> shownBy) {
        int group = groups.size();
        Kind kind = source.type() == Ntcip.CHANNEL_PEDESTRIAN ? Kind.PEDESTRIAN : Kind.VEHICLE;
        groups.add(new SignalGroup(name, kind, yellowDs, 0, minGreenS * Tenths.PER_SECOND, maxWaitDs, List.of()));
        drivers.add(shownBy);
        programming.channels().forEach((number, channel) -> {
            if (channel.equals(source)) {
                channels.putIfAbsent(group, number);
            }
        });
    }

    private void addLoops(int group, List<LoopRow> loops) {
        int firstLane = lanes.size();
        long count =
                Math.max(1, loops.stream().filter(loop -> !loop.extendsOnly()).count());
        for (int lane = 1; lane <= count; lane++) {
            addLane(groups.get(group).name() + "-lane-" + lane, group, LANE_M);
        }
        int stopLines = 0;
        int advances = 0;
        for (LoopRow loop : loops) {
            boolean advance = loop.extendsOnly();
            detectors.add(new Detector(
                    "detector-" + loop.number(),
                    advance ? Detector.Kind.ADVANCE : Detector.Kind.STOP_LINE,
                    firstLane + (int) ((advance ? advances++ : stopLines++) % count),
                    advance ? ADVANCE_M : 0,
                    LOOP_M,
                    loop.number()));
        }
    }

    private int addLane(String name, int group, double lengthM) {
        Kind kind = groups.get(group).kind();
        Movement ahead = new Movement(Movement.Turn.THROUGH, List.of(group), List.of(), List.of());
        boolean walking = kind == Kind.PEDESTRIAN;
        lanes.add(new Lane(
                name,
                kind,
                List.of(ahead),
                List.of(),
                0,
                lengthM,
                walking ? WALKING_MPS : SPEED_MPS,
                walking ? PEDESTRIANS_VPH : VEHICLES_VPH,
                List.of()));
        return lanes.size() - 1;
    }

    private Intergreens intergreens() {
        int[][] matrixDs = new int[groups.size()][groups.size()];
        for (int ending = 0; ending < groups.size(); ending++) {
            SignalGroup group = groups.get(ending);
            int clearanceDs = drivers.get(ending).stream()
                            .mapToInt(phase -> groups.get(phase.groups().get(0)).yellowDs() + phase.redClearDs())
                            .min()
                            .orElseThrow()
                    + (group.kind() == Kind.PEDESTRIAN ? group.yellowDs() : 0);
            for (int starting = 0; starting < groups.size(); starting++) {
                List<Phase> theirs = drivers.get(starting);
                boolean together = drivers.get(ending).stream()
                        .anyMatch(own ->
                                theirs.stream().anyMatch(other -> own.equals(other) || own.concurrentWith(other)));
                matrixDs[ending][starting] = together ? Intergreens.COMPATIBLE : clearanceDs;
            }
        }
        return new Intergreens(matrixDs);
    }

    private Site site(String name, Provenance provenance, Connection connection) {
        return new Site(
                name,
                provenance,
                groups,
                intergreens(),
                lanes,
                detectors,
                List.of(),
                null,
                phases,
                null,
                new Wiring(overlaps, channels, FailureMode.FLASH),
                new Installation(connection, "", null, "", ""));
    }
}
