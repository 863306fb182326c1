package org.intergreen.monitor;

import java.util.List;
import org.intergreen.cabinet.CabinetStatus;
import org.intergreen.site.Colour;
import org.jspecify.annotations.Nullable;

/** The part of the monitor that depends on the kind of cabinet. */
interface Guard {
    /** How long a hand-back goes on trying to release a cabinet that does not confirm it. */
    int GIVE_UP_DS = 30;

    /** The rules that a fresh request breaks. */
    List<Violation> judge(long nowDs, Request request);

    /** Whether a legal request could be followed now, were the gateway trusted. */
    boolean takesRequests();

    /** Takes a request that {@link #judge} passed, to be followed. */
    void follow(Request request);

    void dropRequests();

    void drive(long nowDs);

    /** Reads the cabinet and checks its lamps. Null if it did not answer. */
    @Nullable
    CabinetStatus poll(long nowDs);

    void handBack(long nowDs);

    /** The latch has been cleared. */
    void reset();

    MonitorState.Mode mode();

    /** Why requests are not taking effect; empty while they are. */
    String reason();

    default List<String> warnings() {
        return List.of();
    }

    default List<List<Colour>> outlook(long fromDs, int ticks) {
        return List.of();
    }

    default long overruns() {
        return 0;
    }

    /** The last word to the cabinet before the link closes. */
    default void leave() {}

    static String both(String first, String second) {
        return first.isEmpty() || second.isEmpty() ? first + second : first + "; " + second;
    }
}
