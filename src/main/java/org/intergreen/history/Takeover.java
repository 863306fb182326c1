package org.intergreen.history;

import java.util.Locale;
import org.intergreen.cabinet.CabinetStatus;
import org.intergreen.cabinet.Lit;
import org.intergreen.monitor.MonitorState;
import org.intergreen.planner.Control;
import org.intergreen.site.EventCode;

/** What keeps the lamps from showing a normal sequence, and how the log marks that. */
enum Takeover {
    NONE(0, 0, 0, 0),
    PREEMPTION(EventCode.PREEMPT_ON, 1, EventCode.PREEMPT_OFF, 1),
    FLASH(EventCode.FLASH, EventCode.FLASH_OTHER, EventCode.FLASH, EventCode.FLASH_NONE),
    START_UP(EventCode.FLASH, EventCode.FLASH_START_UP, EventCode.FLASH, EventCode.FLASH_NONE),
    /** Such as manual control or stop time. */
    OTHER(EventCode.POWER_FAILED, 0, EventCode.POWER_RESTORED, 0);

    private final int onCode;
    private final int onParameter;
    private final int offCode;
    private final int offParameter;

    Takeover(int onCode, int onParameter, int offCode, int offParameter) {
        this.onCode = onCode;
        this.onParameter = onParameter;
        this.offCode = offCode;
        this.offParameter = offParameter;
    }

    static Takeover of(CabinetStatus status, MonitorState monitor, Control control) {
        if (!status.available()) {
            String what = status.outranking().toLowerCase(Locale.ROOT);
            if (what.contains("flash") || control == Control.LAMPS) {
                return FLASH;
            }
            return what.contains("preempt") ? PREEMPTION : OTHER;
        }
        boolean drivesLamps = control == Control.LAMPS;
        // First, or each dark half of the flash before a start-up would be logged.
        if (drivesLamps && monitor.mode() == MonitorState.Mode.STARTING) {
            return START_UP;
        }
        boolean failed = drivesLamps && monitor.mode() == MonitorState.Mode.FAILED;
        return failed || status.lit().stream().allMatch(Lit.NONE::equals) ? FLASH : NONE;
    }

    /** A controller goes on with a sequence through a preemption, and its lamps are still read. */
    boolean showsLamps() {
        return this == NONE || this == PREEMPTION;
    }

    boolean isFlash() {
        return onCode == EventCode.FLASH;
    }

    void logChange(Takeover next, long atMs, EventChunk.Sink log) {
        if (this != NONE && offCode != next.offCode) {
            log.add(atMs, offCode, offParameter);
        }
        if (next != NONE) {
            log.add(atMs, next.onCode, next.onParameter);
        }
    }
}
