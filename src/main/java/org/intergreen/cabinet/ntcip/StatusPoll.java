package org.intergreen.cabinet.ntcip;

import static org.intergreen.wire.NtcipObject.*;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.intergreen.cabinet.CabinetException;
import org.intergreen.cabinet.CabinetStatus;
import org.intergreen.site.Colour;
import org.intergreen.site.Detector;
import org.intergreen.site.Phase;
import org.intergreen.site.Site;
import org.intergreen.wire.Ntcip;
import org.intergreen.wire.NtcipObject;

/** The one GET that reads a whole status, so that no colour straddles a change. It asks only for what the site uses. */
final class StatusPoll {
    private static final Set<Integer> MANUAL =
            Set.of(Ntcip.CONTROL_MANUAL, Ntcip.CONTROL_REMOTE_MANUAL, Ntcip.CONTROL_LOCAL_MANUAL);
    private static final int OUTRANKING_ALARMS =
            Ntcip.SHORT_ALARM_PREEMPT | Ntcip.SHORT_ALARM_FLASH | Ntcip.SHORT_ALARM_STOP_TIME;

    private record Bit(Instance mask, int bit) {
        boolean isSet(Values values) throws CabinetException {
            return (values.integer(mask) & bit) != 0;
        }
    }

    private record Head(Phase phase, Bit red, Bit yellow, Bit green, Bit next) {}

    private record Crossing(int group, int phase, Bit clear, Bit walk, Bit call) {}

    private record Loop(int detector, Bit active) {}

    private record Button(int detector, Crossing crossing) {}

    private final Site site;
    private final Set<Instance> wanted = new LinkedHashSet<>();
    private final List<Head> heads = new ArrayList<>();
    private final List<Crossing> crossings = new ArrayList<>();
    private final List<Loop> loops = new ArrayList<>();
    private final List<Button> buttons = new ArrayList<>();
    private final Instance flash = Instance.scalar(UNIT_FLASH_STATUS);
    private final Instance control = Instance.scalar(UNIT_CONTROL_STATUS);
    private final Instance alarms = Instance.scalar(SHORT_ALARM_STATUS);
    private final List<Instance> request;

    private List<Boolean> lastDetectors;

    StatusPoll(Site site) {
        this.site = site;
        site.phases().forEach(this::addPhase);
        for (int index = 0; index < site.detectors().size(); index++) {
            addDetector(index, site.detectors().get(index));
        }
        wanted.addAll(List.of(flash, control, alarms));
        request = List.copyOf(wanted);
        lastDetectors = Collections.nCopies(site.detectors().size(), false);
    }

    /** Reads the status. The controller counts {@code ownPedestrianCalls} as demand, but they are nobody's press. */
    CabinetStatus read(SnmpSession session, Set<Integer> ownPedestrianCalls) throws CabinetException {
        Values values = session.get(request);
        boolean available = values.integer(flash) == Ntcip.FLASH_NONE
                && !MANUAL.contains(values.integer(control))
                && (values.integer(alarms) & OUTRANKING_ALARMS) == 0;
        List<Colour> lamps = new ArrayList<>(Collections.nCopies(site.groupCount(), Colour.RED));
        Set<Integer> next = new HashSet<>();
        for (Head head : heads) {
            Colour colour = colour(values, head.green(), head.yellow());
            if (available) {
                requireOneColour(values, head);
            }
            head.phase().groups().forEach(group -> lamps.set(group, colour));
            if (head.next().isSet(values)) {
                next.add(head.phase().number());
            }
        }
        for (Crossing crossing : crossings) {
            lamps.set(crossing.group(), colour(values, crossing.walk(), crossing.clear()));
        }
        lastDetectors = detectors(values, ownPedestrianCalls);
        return new CabinetStatus(lamps, lastDetectors, next, available);
    }

    private List<Boolean> detectors(Values values, Set<Integer> ownPedestrianCalls) throws CabinetException {
        List<Boolean> detectors =
                new ArrayList<>(Collections.nCopies(site.detectors().size(), false));
        for (Loop loop : loops) {
            detectors.set(loop.detector(), loop.active().isSet(values));
        }
        for (Button button : buttons) {
            Crossing crossing = button.crossing();
            boolean waiting = ownPedestrianCalls.contains(crossing.phase())
                    ? lastDetectors.get(button.detector()) && !crossing.walk().isSet(values)
                    : crossing.call().isSet(values);
            detectors.set(button.detector(), waiting);
        }
        return detectors;
    }

    private static Colour colour(Values values, Bit green, Bit yellow) throws CabinetException {
        if (green.isSet(values)) {
            return Colour.GREEN;
        }
        return yellow.isSet(values) ? Colour.YELLOW : Colour.RED;
    }

    private static void requireOneColour(Values values, Head head) throws CabinetException {
        int lit = 0;
        for (Bit lamp : List.of(head.red(), head.yellow(), head.green())) {
            lit += lamp.isSet(values) ? 1 : 0;
        }
        if (lit != 1) {
            throw new CabinetException("the controller reports " + (lit == 0 ? "no colour" : "more than one colour")
                    + " for phase " + head.phase().number());
        }
    }

    private void addPhase(Phase phase) {
        int number = phase.number();
        heads.add(new Head(
                phase,
                want(PHASE_STATUS_GROUP_REDS, number),
                want(PHASE_STATUS_GROUP_YELLOWS, number),
                want(PHASE_STATUS_GROUP_GREENS, number),
                want(PHASE_STATUS_GROUP_PHASE_NEXTS, number)));
        phase.pedestrianGroup()
                .ifPresent(group -> crossings.add(new Crossing(
                        group,
                        number,
                        want(PHASE_STATUS_GROUP_PED_CLEARS, number),
                        want(PHASE_STATUS_GROUP_WALKS, number),
                        want(PHASE_STATUS_GROUP_PED_CALLS, number))));
    }

    private void addDetector(int index, Detector detector) {
        if (detector.kind() != Detector.Kind.PUSH_BUTTON) {
            loops.add(new Loop(index, want(VEHICLE_DETECTOR_STATUS_GROUP_ACTIVE, detector.input())));
            return;
        }
        // Version 2 of the standard has no status for a button, only for the call on its phase.
        crossings.stream()
                .filter(crossing -> site.lanes().get(detector.lane()).movements().stream()
                        .anyMatch(movement -> movement.groups().contains(crossing.group())))
                .findFirst()
                .ifPresent(crossing -> buttons.add(new Button(index, crossing)));
    }

    private Bit want(NtcipObject column, int number) {
        Instance mask = Instance.of(column, Ntcip.group(number));
        wanted.add(mask);
        return new Bit(mask, Ntcip.bit(number));
    }
}
