package org.intergreen.emulator;

import static org.intergreen.emulator.LiveObject.readOnly;
import static org.intergreen.emulator.LiveObject.writable;
import static org.intergreen.wire.NtcipObject.*;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.intergreen.site.Detector;
import org.intergreen.wire.Ntcip;

/** The unit, coordination and detector nodes of NTCIP 1202. There are no patterns, so any that is called runs free. */
final class UnitObjects {
    private static final int LONGEST_BACKUP_TIME_S = 65_535;
    private static final int USUAL_DETECTOR_COUNT = 64;

    private UnitObjects() {}

    static List<LiveObject> of(RingController controller) {
        Unit unit = controller.unit();
        List<LiveObject> objects = new ArrayList<>(List.of(
                writable(
                        UNIT_BACKUP_TIME.oid(0),
                        0,
                        LONGEST_BACKUP_TIME_S,
                        () -> unit.backupTimeS,
                        seconds -> unit.backupTimeS = seconds),
                readOnly(UNIT_RED_REVERT.oid(0), () -> Timing.RED_REVERT_DS),
                readOnly(UNIT_CONTROL_STATUS.oid(0), () -> controlStatus(unit)),
                readOnly(
                        UNIT_FLASH_STATUS.oid(0),
                        () -> controller.isFlashing() ? Ntcip.FLASH_AUTOMATIC : Ntcip.FLASH_NONE),
                readOnly(UNIT_ALARM_STATUS2.oid(0), () -> unit.stopTime ? Ntcip.ALARM2_STOP_TIME : 0),
                readOnly(UNIT_ALARM_STATUS1.oid(0), () -> 0),
                readOnly(SHORT_ALARM_STATUS.oid(0), () -> unit.stopTime ? Ntcip.SHORT_ALARM_STOP_TIME : 0),
                writable(
                        COORD_OPERATIONAL_MODE.oid(0),
                        0,
                        Ntcip.PATTERN_FLASH,
                        () -> unit.manualPattern,
                        pattern -> unit.manualPattern = pattern),
                readOnly(
                        COORD_PATTERN_STATUS.oid(0),
                        () -> unit.flashIsWanted() ? Ntcip.PATTERN_FLASH : Ntcip.PATTERN_FREE),
                writable(SYSTEM_PATTERN_CONTROL.oid(0), 0, Ntcip.PATTERN_FLASH, () -> unit.systemPattern, pattern -> {
                    unit.systemPattern = pattern;
                    unit.controlWritten();
                })));
        objects.addAll(detectors(controller));
        return objects;
    }

    private static int controlStatus(Unit unit) {
        if (unit.manualPattern != Ntcip.PATTERN_STANDBY) {
            return Ntcip.CONTROL_MANUAL;
        }
        if (unit.inBackupMode()) {
            return Ntcip.CONTROL_BACKUP_MODE;
        }
        return unit.systemPattern == Ntcip.PATTERN_STANDBY ? Ntcip.CONTROL_SYSTEM_STANDBY : Ntcip.CONTROL_SYSTEM;
    }

    private static List<LiveObject> detectors(RingController controller) {
        List<Detector> detectors = controller.site().detectors();
        int count = detectors.stream().mapToInt(Detector::input).reduce(USUAL_DETECTOR_COUNT, Math::max);
        List<LiveObject> objects = new ArrayList<>();
        objects.add(readOnly(MAX_VEHICLE_DETECTORS.oid(0), () -> count));
        objects.add(readOnly(MAX_VEHICLE_DETECTOR_STATUS_GROUPS.oid(0), () -> Ntcip.group(count)));
        for (int row = 1; row <= Ntcip.group(count); row++) {
            int group = row;
            int[] loops = IntStream.range(0, detectors.size())
                    .filter(index -> detectors.get(index).kind() != Detector.Kind.PUSH_BUTTON
                            && Ntcip.group(detectors.get(index).input()) == group)
                    .toArray();
            objects.add(readOnly(VEHICLE_DETECTOR_STATUS_GROUP_NUMBER.oid(group), () -> group));
            objects.add(readOnly(
                    VEHICLE_DETECTOR_STATUS_GROUP_ACTIVE.oid(group),
                    () -> IntStream.of(loops)
                            .filter(controller::inputIsOn)
                            .map(index -> Ntcip.bit(detectors.get(index).input()))
                            .reduce(0, (mask, bit) -> mask | bit)));
        }
        return objects;
    }
}
