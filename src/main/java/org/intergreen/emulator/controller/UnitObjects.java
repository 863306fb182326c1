package org.intergreen.emulator.controller;

import static org.intergreen.wire.NtcipObject.*;

import java.util.List;
import org.intergreen.emulator.snmp.Mib;
import org.intergreen.wire.Ntcip;
import org.intergreen.wire.NtcipObject;

/** The unit, coordination and preempt nodes of NTCIP 1202. A pattern has no cycle: it only chooses a sequence. */
final class UnitObjects {
    static final int LONGEST_BACKUP_TIME_S = 65_535;
    private static final int LONGEST_USER_BACKUP_TIME_S = 16_777_216;
    private static final int CONTROL_TIME_BASE = 6;

    // localFreeStatus
    private static final int COMMAND_FREE = 3;
    private static final int BAD_PLAN = 7;
    private static final int NOT_FREE = 2;

    private final RingController controller;
    private final Unit unit;
    private final Mib mib;

    private UnitObjects(RingController controller, Mib mib) {
        this.controller = controller;
        this.mib = mib;
        unit = controller.unit();
    }

    static void add(RingController controller, Mib mib) {
        UnitObjects objects = new UnitObjects(controller, mib);
        objects.unit();
        objects.coordination();
        objects.preempts();
    }

    private void unit() {
        mib.at(UNIT_START_UP_FLASH).is(0);
        mib.at(UNIT_BACKUP_TIME)
                .holds(0, LONGEST_BACKUP_TIME_S, () -> unit.backupTimeS, seconds -> unit.backupTimeS = seconds);
        mib.at(UNIT_RED_REVERT).is(Timing.RED_REVERT_DS);
        mib.at(UNIT_CONTROL_STATUS).reads(this::controlStatus);
        mib.at(UNIT_FLASH_STATUS).reads(this::flashStatus);
        mib.at(UNIT_ALARM_STATUS2).reads(() -> {
            int alarms =
                    bit(unit.powerRestarted, Ntcip.ALARM2_POWER_RESTART) | bit(unit.stopTime, Ntcip.ALARM2_STOP_TIME);
            unit.powerRestarted = false;
            return alarms;
        });
        mib.at(UNIT_ALARM_STATUS1)
                .reads(() -> bit(unit.cabinetFlash == Ntcip.FLASH_MMU, Ntcip.ALARM1_MMU_FLASH)
                        | bit(unit.cabinetFlash == Ntcip.FLASH_LOCAL_MANUAL, Ntcip.ALARM1_LOCAL_FLASH)
                        | bit(unit.runningPattern() == Ntcip.PATTERN_FREE, Ntcip.ALARM1_LOCAL_FREE));
        mib.at(SHORT_ALARM_STATUS)
                .reads(() -> bit(controller.preemption().active() != 0, Ntcip.SHORT_ALARM_PREEMPT)
                        | bit(unit.cabinetFlash != Ntcip.FLASH_NONE, Ntcip.SHORT_ALARM_FLASH)
                        | bit(unit.manualControl, Ntcip.SHORT_ALARM_LOCAL_OVERRIDE)
                        | bit(controller.hasDetectorFault(), Ntcip.SHORT_ALARM_DETECTOR_FAULT)
                        | bit(unit.stopTime, Ntcip.SHORT_ALARM_STOP_TIME));
        mib.at(UNIT_CONTROL).is(0);
        if (mib.isVersion3()) {
            mib.at(UNIT_USER_DEFINED_BACKUP_TIME)
                    .holds(
                            0,
                            LONGEST_USER_BACKUP_TIME_S,
                            () -> unit.userBackupTimeS,
                            seconds -> unit.userBackupTimeS = seconds);
        }
    }

    private int flashStatus() {
        return unit.cabinetFlash == Ntcip.FLASH_NONE && controller.isFlashing()
                ? Ntcip.FLASH_AUTOMATIC
                : unit.cabinetFlash;
    }

    private int controlStatus() {
        if (unit.manualControl) {
            return mib.isVersion3() ? Ntcip.CONTROL_LOCAL_MANUAL : Ntcip.CONTROL_MANUAL;
        }
        if (unit.manualPattern != Ntcip.PATTERN_STANDBY) {
            return Ntcip.CONTROL_MANUAL;
        }
        if (unit.systemPattern != Ntcip.PATTERN_STANDBY) {
            return Ntcip.CONTROL_SYSTEM;
        }
        if (unit.inBackupMode()) {
            return Ntcip.CONTROL_BACKUP_MODE;
        }
        return unit.timeBasePattern == Ntcip.PATTERN_STANDBY ? Ntcip.CONTROL_SYSTEM_STANDBY : CONTROL_TIME_BASE;
    }

    private void coordination() {
        mib.at(COORD_OPERATIONAL_MODE)
                .holds(0, Mib.OCTET, () -> unit.manualPattern, pattern -> unit.manualPattern = pattern);
        mib.at(MAX_PATTERNS).is(Sequences.PATTERNS);
        for (int row = 1; row <= Sequences.PATTERNS; row++) {
            int pattern = row;
            mib.at(PATTERN_NUMBER, pattern).is(pattern);
            mib.at(PATTERN_CYCLE_TIME, pattern).is(0);
            mib.at(PATTERN_OFFSET_TIME, pattern).is(0);
            mib.at(PATTERN_SPLIT_NUMBER, pattern).is(1);
            mib.at(PATTERN_SEQUENCE_NUMBER, pattern)
                    .holds(
                            1,
                            Sequences.COUNT,
                            () -> unit.sequences.ofPattern(pattern),
                            sequence -> unit.sequences.setOfPattern(pattern, sequence));
        }
        mib.at(COORD_PATTERN_STATUS).reads(unit::runningPattern);
        mib.at(LOCAL_FREE_STATUS).reads(this::freeStatus);
        mib.at(SYSTEM_PATTERN_CONTROL).holds(0, Mib.OCTET, () -> unit.systemPattern, pattern -> {
            unit.systemPattern = pattern;
            unit.controlWritten();
        });
    }

    private int freeStatus() {
        if (unit.runningPattern() != Ntcip.PATTERN_FREE) {
            return NOT_FREE;
        }
        return unit.calledPattern() == Ntcip.PATTERN_FREE || unit.calledPattern() == Ntcip.PATTERN_STANDBY
                ? COMMAND_FREE
                : BAD_PLAN;
    }

    private void preempts() {
        Preemption preemption = controller.preemption();
        mib.at(MAX_PREEMPTS).is(preemption.count());
        for (int row = 1; row <= preemption.count(); row++) {
            int number = row;
            mib.at(PREEMPT_NUMBER, number).is(number);
            mib.at(PREEMPT_TRACK_PHASE, number).readsPhases(List::of);
            mib.at(PREEMPT_DWELL_PHASE, number).readsPhases(() -> preemption.dwellPhases(number));
            mib.at(PREEMPT_EXIT_PHASE, number).readsPhases(() -> preemption.dwellPhases(number));
            mib.at(PREEMPT_STATE, number).reads(() -> preemption.state(number));
            mib.at(PREEMPT_CONTROL_NUMBER, number).is(number);
            mib.at(PREEMPT_CONTROL_STATE, number).holdsFlag(() -> preemption.remoteCalls.get(number), on -> {
                preemption.remoteCalls.set(number, on);
                unit.controlWritten();
            });
        }
        if (mib.isVersion3()) {
            mib.at("preemptStatus.0", NtcipObject.ASC + ".6.4.0").reads(preemption::active);
        }
    }

    private static int bit(boolean set, int bit) {
        return set ? bit : 0;
    }
}
