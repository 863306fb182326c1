package org.intergreen.monitor;

import java.util.List;
import org.intergreen.cabinet.CabinetStatus;
import org.jspecify.annotations.Nullable;

/** The part of the monitor that depends on the kind of cabinet. */
interface Guard {
    /** The rules that a fresh request breaks. Changes nothing. */
    List<Violation> judge(long nowDs, Request request);

    /** Takes a request that {@link #judge} passed, to be followed. */
    void follow(Request request);

    void dropRequests();

    void drive(long nowDs);

    /** What the cabinet answered, if it did, and whether the lamps last judged broke a rule. */
    void observe(long nowDs, @Nullable CabinetStatus status, boolean lampsFaulty);

    MonitorState.Mode mode();

    /** Why what the monitor writes may not be taking effect; empty if nothing says so. */
    String hindrance();

    default long overruns() {
        return 0;
    }

    /** The last word to the cabinet before the link closes. */
    default void leave() {}
}
