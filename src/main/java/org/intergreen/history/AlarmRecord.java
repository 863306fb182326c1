package org.intergreen.history;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Something that was wrong for a time.
 *
 * @param subject what it is about within its kind, such as a detector's name
 * @param cleared null while it stands
 * @param count how often it was raised; one that returns within a minute is the same alarm
 * @param interrupted recording stopped while it stood, so {@code cleared} is only when it was last known to stand
 */
public record AlarmRecord(
        Kind kind,
        String subject,
        String message,
        Instant raised,
        @Nullable Instant cleared,
        int count,
        boolean interrupted) {

    public enum Kind {
        CABINET,
        LINK,
        SENSOR,
        PLANNER,
        MONITOR,
        /** A latched fault, which stands until an operator resets it. */
        FAULT,
        SYSTEM
    }

    record Id(Kind kind, String subject, Instant raised) {}

    Id id() {
        return new Id(kind, subject, raised);
    }

    AlarmRecord ended(Instant at, boolean byInterruption) {
        // The clock may have gone back meanwhile.
        return new AlarmRecord(
                kind, subject, message, raised, at.isBefore(raised) ? raised : at, count, byInterruption);
    }

    AlarmRecord again() {
        return new AlarmRecord(kind, subject, message, raised, null, count + 1, false);
    }
}
