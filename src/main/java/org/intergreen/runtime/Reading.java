package org.intergreen.runtime;

import java.time.Instant;
import org.intergreen.cabinet.CabinetStatus;
import org.intergreen.monitor.MonitorState;
import org.intergreen.monitord.OperatingMode;
import org.jspecify.annotations.Nullable;

/**
 * One poll of the cabinet: ten a second, or fewer on a slow link.
 *
 * @param session changes with the mode and when the monitor restarts; {@code timeDs} then starts again from 0
 * @param at by the calendar, which may step
 * @param status null if the cabinet did not answer
 */
public record Reading(
        OperatingMode mode,
        long session,
        long timeDs,
        Instant at,
        @Nullable CabinetStatus status,
        MonitorState monitor) {}
