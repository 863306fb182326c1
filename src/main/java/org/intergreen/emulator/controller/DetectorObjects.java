package org.intergreen.emulator.controller;

import static org.intergreen.wire.NtcipObject.*;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.intergreen.emulator.snmp.Mib;
import org.intergreen.site.Detector;
import org.intergreen.wire.Ntcip;
import org.intergreen.wire.NtcipObject;

/** The detector node of NTCIP 1202, for one kind of input. An input that the site does not use calls no phase. */
final class DetectorObjects {
    private static final int USUAL_LOOP_COUNT = 64;
    private static final int USUAL_BUTTON_COUNT = 8;
    private static final int MAX_PRESENCE_ALARM = 1 << 1;

    private final RingController controller;
    private final Mib mib;
    private final Map<Integer, Integer> indexByInput = new HashMap<>();
    private final int count;

    private DetectorObjects(RingController controller, Mib mib, boolean buttons) {
        this.controller = controller;
        this.mib = mib;
        List<Detector> detectors = controller.site().detectors();
        for (int index = 0; index < detectors.size(); index++) {
            if ((detectors.get(index).kind() == Detector.Kind.PUSH_BUTTON) == buttons) {
                indexByInput.put(detectors.get(index).input(), index);
            }
        }
        count = indexByInput.keySet().stream().reduce(buttons ? USUAL_BUTTON_COUNT : USUAL_LOOP_COUNT, Math::max);
    }

    static void add(RingController controller, Mib mib) {
        new DetectorObjects(controller, mib, false).loops();
        new DetectorObjects(controller, mib, true).buttons();
    }

    private void loops() {
        mib.at(MAX_VEHICLE_DETECTORS).is(count);
        for (int input = 1; input <= count; input++) {
            mib.at(VEHICLE_DETECTOR_NUMBER, input).is(input);
            mib.at(VEHICLE_DETECTOR_OPTIONS, input)
                    .is(callPhase(input) == 0 ? 0 : Ntcip.DETECTOR_CALL | Ntcip.DETECTOR_PASSAGE);
            mib.at(VEHICLE_DETECTOR_CALL_PHASE, input).is(callPhase(input));
            mib.at(VEHICLE_DETECTOR_SWITCH_PHASE, input).is(0);
            mib.at(VEHICLE_DETECTOR_DELAY, input).is(0);
            mib.at(VEHICLE_DETECTOR_EXTEND, input).is(0);
            alarm(VEHICLE_DETECTOR_ALARMS, input);
        }
        mib.at(MAX_VEHICLE_DETECTOR_STATUS_GROUPS).is(Ntcip.group(count));
        for (int group = 1; group <= Ntcip.group(count); group++) {
            mib.at(VEHICLE_DETECTOR_STATUS_GROUP_NUMBER, group).is(group);
            mib.at(VEHICLE_DETECTOR_STATUS_GROUP_ACTIVE, group).readsMask(group, inputs(controller::inputIsOn));
            mib.at(VEHICLE_DETECTOR_STATUS_GROUP_ALARMS, group).readsMask(group, inputs(controller::isStuck));
        }
    }

    private void buttons() {
        mib.at(MAX_PEDESTRIAN_DETECTORS).is(count);
        for (int input = 1; input <= count; input++) {
            mib.at(PEDESTRIAN_DETECTOR_NUMBER, input).is(input);
            mib.at(PEDESTRIAN_DETECTOR_CALL_PHASE, input).is(callPhase(input));
            alarm(PEDESTRIAN_DETECTOR_ALARMS, input);
        }
        for (int group = 1; mib.isVersion3() && group <= Ntcip.group(count); group++) {
            mib.at("pedestrianDetectorStatusGroupActive." + group, NtcipObject.ASC + ".2.9.1.2." + group)
                    .readsMask(group, inputs(controller::inputIsOn));
            mib.at("pedestrianDetectorStatusGroupAlarms." + group, NtcipObject.ASC + ".2.9.1.3." + group)
                    .readsMask(group, inputs(controller::isStuck));
        }
    }

    private void alarm(NtcipObject column, int input) {
        mib.at(column, input).reads(() -> inputs(controller::isStuck).test(input) ? MAX_PRESENCE_ALARM : 0);
    }

    /** The table has room for one phase, though a loop on a lane that forks calls several. */
    private int callPhase(int input) {
        return controller.timers().stream()
                .filter(timer -> inputs(timer.demand()::isCalledBy).test(input))
                .mapToInt(timer -> timer.phase().number())
                .findFirst()
                .orElse(0);
    }

    private IntPredicate inputs(IntPredicate byIndex) {
        return input -> {
            Integer index = indexByInput.get(input);
            return index != null && byIndex.test(index);
        };
    }
}
