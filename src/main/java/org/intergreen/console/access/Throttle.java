package org.intergreen.console.access;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import org.intergreen.console.ApiException;
import org.intergreen.console.Clocks;

/** After some free failures, makes a source wait, twice as long with each further one. */
final class Throttle {
    private static final long FIRST_WAIT_MS = 5000;
    private static final long LONGEST_WAIT_MS = Duration.ofMinutes(15).toMillis();
    private static final long FORGOTTEN_AFTER_MS = Duration.ofHours(1).toMillis();
    private static final int MAX_DOUBLINGS = 20;
    private static final int MAX_SOURCES = 1000;

    private record Failures(int count, long lastMs) {}

    private final int free;
    private final Clocks clocks;
    private final Map<String, Failures> bySource = new LinkedHashMap<>();

    Throttle(int free, Clocks clocks) {
        this.free = free;
        this.clocks = clocks;
    }

    synchronized void require(String source) {
        Failures failures = bySource.get(source);
        if (failures != null && failures.count() >= free) {
            long waitMs = Math.min(LONGEST_WAIT_MS, FIRST_WAIT_MS << Math.min(MAX_DOUBLINGS, failures.count() - free));
            long leftMs = failures.lastMs() + waitMs - clocks.monotonicMs();
            if (leftMs > 0) {
                long leftS = (leftMs + 999) / 1000;
                throw ApiException.busy("too many failed logins: try again in " + leftS + " s", leftS);
            }
        }
    }

    synchronized void failed(String source) {
        long nowMs = clocks.monotonicMs();
        Failures before = bySource.remove(source);
        int count = before == null || nowMs - before.lastMs() > FORGOTTEN_AFTER_MS ? 0 : before.count();
        bySource.put(source, new Failures(count + 1, nowMs));
        if (bySource.size() > MAX_SOURCES) {
            bySource.remove(bySource.keySet().iterator().next());
        }
    }

    synchronized void forget(String source) {
        bySource.remove(source);
    }
}
