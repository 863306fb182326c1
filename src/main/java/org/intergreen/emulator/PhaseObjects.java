package org.intergreen.emulator;

import static org.intergreen.wire.NtcipObject.*;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.intergreen.site.Colour;
import org.intergreen.site.Phase;
import org.intergreen.wire.Ntcip;
import org.intergreen.wire.NtcipObject;

/** The phase and ring nodes of NTCIP 1202. A phase that the site does not use reads as disabled. */
final class PhaseObjects {
    private static final int OCTET = 255;
    private static final int GROUPS = Ntcip.group(Phase.MAX_NUMBER);

    private static final Map<NtcipObject, Timing> TIMINGS = Map.of(
            PHASE_WALK, Timing.WALK,
            PHASE_PEDESTRIAN_CLEAR, Timing.PEDESTRIAN_CLEAR,
            PHASE_MINIMUM_GREEN, Timing.MINIMUM_GREEN,
            PHASE_PASSAGE, Timing.PASSAGE,
            PHASE_MAXIMUM1, Timing.MAXIMUM,
            PHASE_YELLOW_CHANGE, Timing.YELLOW_CHANGE,
            PHASE_RED_CLEAR, Timing.RED_CLEAR,
            PHASE_RED_REVERT, Timing.RED_REVERT);

    /** NEMA's ranges, which are narrower than the syntax. */
    private static final Map<Timing, Integer> LEAST = Map.of(Timing.MINIMUM_GREEN, 1, Timing.YELLOW_CHANGE, 30);

    private static final Map<NtcipObject, PhaseControl> CONTROLS = Map.of(
            PHASE_CONTROL_GROUP_PHASE_OMIT, PhaseControl.OMIT,
            PHASE_CONTROL_GROUP_PED_OMIT, PhaseControl.PEDESTRIAN_OMIT,
            PHASE_CONTROL_GROUP_HOLD, PhaseControl.HOLD,
            PHASE_CONTROL_GROUP_FORCE_OFF, PhaseControl.FORCE_OFF,
            PHASE_CONTROL_GROUP_VEH_CALL, PhaseControl.CALL,
            PHASE_CONTROL_GROUP_PED_CALL, PhaseControl.PEDESTRIAN_CALL);

    private final RingController controller;
    private final List<LiveObject> objects = new ArrayList<>();

    private PhaseObjects(RingController controller) {
        this.controller = controller;
    }

    static List<LiveObject> of(RingController controller) {
        PhaseObjects node = new PhaseObjects(controller);
        node.constant(MAX_PHASES.oid(0), Phase.MAX_NUMBER);
        for (int number = 1; number <= Phase.MAX_NUMBER; number++) {
            node.phaseRow(number);
        }
        node.constant(MAX_PHASE_GROUPS.oid(0), GROUPS);
        for (int group = 1; group <= GROUPS; group++) {
            node.statusRow(group);
            node.controlRow(group);
        }
        node.sequence();
        return node.objects;
    }

    private void phaseRow(int number) {
        constant(PHASE_NUMBER.oid(number), number);
        List<PhaseTimer> used = timers(phase -> phase.number() == number);
        if (used.isEmpty()) {
            TIMINGS.keySet().forEach(column -> constant(column.oid(number), 0));
            constant(PHASE_OPTIONS.oid(number), 0);
            constant(PHASE_RING.oid(number), 0);
            phaseList(PHASE_CONCURRENCY.oid(number), phase -> false);
            return;
        }
        PhaseTimer timer = used.get(0);
        TIMINGS.forEach((column, timing) -> objects.add(LiveObject.writable(
                column.oid(number),
                LEAST.getOrDefault(timing, 0),
                OCTET,
                () -> timer.timing(timing),
                stored -> timer.setTiming(timing, stored))));
        constant(PHASE_OPTIONS.oid(number), options(timer.demand()));
        constant(PHASE_RING.oid(number), timer.phase().ring());
        phaseList(PHASE_CONCURRENCY.oid(number), timer.phase()::concurrentWith);
    }

    private static int options(Demand demand) {
        return Ntcip.OPTION_ENABLED
                | (demand.minimumRecall() ? Ntcip.OPTION_MINIMUM_RECALL : 0)
                | (demand.maximumRecall() ? Ntcip.OPTION_MAXIMUM_RECALL : 0)
                | (demand.pedestrianRecall() ? Ntcip.OPTION_PEDESTRIAN_RECALL : 0);
    }

    private void statusRow(int group) {
        constant(PHASE_STATUS_GROUP_NUMBER.oid(group), group);
        Map<NtcipObject, Predicate<PhaseTimer>> columns = Map.of(
                PHASE_STATUS_GROUP_REDS,
                timer -> timer.colour() == Colour.RED,
                PHASE_STATUS_GROUP_YELLOWS,
                timer -> timer.colour() == Colour.YELLOW,
                PHASE_STATUS_GROUP_GREENS,
                PhaseTimer::isGreen,
                PHASE_STATUS_GROUP_DONT_WALKS,
                timer -> timer.crossingColour() == Colour.RED,
                PHASE_STATUS_GROUP_PED_CLEARS,
                timer -> timer.crossingColour() == Colour.YELLOW,
                PHASE_STATUS_GROUP_WALKS,
                timer -> timer.crossingColour() == Colour.GREEN,
                PHASE_STATUS_GROUP_VEH_CALLS,
                PhaseTimer::hasVehicleCall,
                PHASE_STATUS_GROUP_PED_CALLS,
                PhaseTimer::hasPedestrianCall,
                PHASE_STATUS_GROUP_PHASE_ONS,
                PhaseTimer::isOn,
                PHASE_STATUS_GROUP_PHASE_NEXTS,
                controller::isNext);
        List<PhaseTimer> members = members(group);
        columns.forEach(
                (column, test) -> objects.add(LiveObject.readOnly(column.oid(group), () -> mask(members, test))));
    }

    private void controlRow(int group) {
        constant(PHASE_CONTROL_GROUP_NUMBER.oid(group), group);
        List<PhaseTimer> members = members(group);
        CONTROLS.forEach((column, control) -> objects.add(LiveObject.writable(
                column.oid(group), 0, OCTET, () -> mask(members, timer -> timer.has(control)), mask -> {
                    members.forEach(timer -> timer.set(control, (mask & bit(timer)) != 0));
                    controller.unit().controlWritten();
                })));
    }

    private void sequence() {
        int rings =
                controller.site().phases().stream().mapToInt(Phase::ring).max().orElseThrow();
        constant(MAX_RINGS.oid(0), rings);
        constant(MAX_SEQUENCES.oid(0), 1);
        for (int number = 1; number <= rings; number++) {
            int ring = number;
            constant(SEQUENCE_NUMBER.oid(1, ring), 1);
            constant(SEQUENCE_RING_NUMBER.oid(1, ring), ring);
            phaseList(SEQUENCE_DATA.oid(1, ring), phase -> phase.ring() == ring);
        }
    }

    private void constant(int[] oid, int value) {
        objects.add(LiveObject.readOnly(oid, () -> value));
    }

    private void phaseList(int[] oid, Predicate<Phase> member) {
        ByteArrayOutputStream numbers = new ByteArrayOutputStream();
        timers(member).forEach(timer -> numbers.write(timer.phase().number()));
        objects.add(LiveObject.octets(oid, numbers.toByteArray()));
    }

    private List<PhaseTimer> members(int group) {
        return timers(phase -> Ntcip.group(phase.number()) == group);
    }

    private List<PhaseTimer> timers(Predicate<Phase> test) {
        return controller.timers().stream()
                .filter(timer -> test.test(timer.phase()))
                .toList();
    }

    private static int mask(List<PhaseTimer> members, Predicate<PhaseTimer> test) {
        int mask = 0;
        for (PhaseTimer timer : members) {
            mask |= test.test(timer) ? bit(timer) : 0;
        }
        return mask;
    }

    private static int bit(PhaseTimer timer) {
        return Ntcip.bit(timer.phase().number());
    }
}
