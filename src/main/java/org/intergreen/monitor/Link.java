package org.intergreen.monitor;

import org.intergreen.cabinet.Cabinet;
import org.intergreen.cabinet.CabinetException;
import org.intergreen.cabinet.CabinetStatus;
import org.intergreen.site.Site;
import org.jspecify.annotations.Nullable;

/**
 * Calls to the cabinet, and the tally of those that failed. A driver's unchecked exception is a failure like any other:
 * let out, it would cut a tick short between a write and the record of it.
 */
final class Link {
    interface Write {
        void run() throws CabinetException;
    }

    private final Site site;
    private final Cabinet cabinet;
    private boolean reading = true;
    private boolean writing = true;
    private long failedReads;
    private long failedWrites;
    private String lastError = "";

    Link(Site site, Cabinet cabinet) {
        this.site = site;
        this.cabinet = cabinet;
    }

    /** Null if there was no answer, or one that does not fit the site. */
    @Nullable
    CabinetStatus read() {
        try {
            CabinetStatus status = cabinet.read();
            requireCount("lamps", status.lamps().size(), site.groupCount());
            requireCount(
                    "detectors", status.detectors().size(), site.detectors().size());
            reading = true;
            return status;
        } catch (CabinetException | RuntimeException e) {
            reading = false;
            failedReads++;
            lastError = describe(e);
            return null;
        }
    }

    private static void requireCount(String what, int reported, int expected) throws CabinetException {
        if (reported != expected) {
            throw new CabinetException("the cabinet reported " + reported + " " + what + "; the site has " + expected);
        }
    }

    /** Whether the cabinet confirmed the write. One that it did not confirm may still have arrived. */
    boolean confirms(Write write) {
        try {
            write.run();
            writing = true;
        } catch (CabinetException | RuntimeException e) {
            writing = false;
            failedWrites++;
            lastError = describe(e);
        }
        return writing;
    }

    private static String describe(Exception e) {
        return e instanceof CabinetException ? String.valueOf(e.getMessage()) : "the cabinet's driver threw " + e;
    }

    MonitorState.Link health() {
        return new MonitorState.Link(reading && writing, failedReads, failedWrites, lastError);
    }

    void close() {
        cabinet.close();
    }
}
