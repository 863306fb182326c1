package org.intergreen.monitord;

import org.intergreen.monitor.Violation;
import org.jspecify.annotations.Nullable;

/**
 * What the monitor remembers through a power cut. The real cabinet and the emulator each have their own latch.
 *
 * @param cabinet names the real cabinet that the mode was chosen for
 */
public record Memory(
        OperatingMode mode,
        String cabinet,
        @Nullable Violation realFault,
        @Nullable Violation hilFault) {
    public static final Memory NEW = new Memory(OperatingMode.SHADOW, "", null, null);

    /** The fault that is latched in the present mode. */
    public @Nullable Violation fault() {
        return mode.simulated() ? hilFault : realFault;
    }

    public Memory withFault(@Nullable Violation fault) {
        return mode.simulated()
                ? new Memory(mode, cabinet, realFault, fault)
                : new Memory(mode, cabinet, fault, hilFault);
    }

    public Memory withMode(OperatingMode newMode) {
        return new Memory(newMode, cabinet, realFault, hilFault);
    }

    /** Leave to control one cabinet is none to control another, so a change of cabinet goes back to shadow. */
    public Memory forCabinet(String name) {
        boolean moved = mode == OperatingMode.CABINET && !name.equals(cabinet);
        return new Memory(moved ? OperatingMode.SHADOW : mode, name, realFault, hilFault);
    }
}
