package org.intergreen.bench;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.OptionalDouble;
import java.util.function.LongSupplier;

/** Tells how far a run has come: one updating line on a terminal, and occasional lines elsewhere. */
public final class Progress {
    private static final Duration TERMINAL_PERIOD = Duration.ofMillis(250);
    private static final Duration LOG_PERIOD = Duration.ofSeconds(15);
    private static final String ERASE_LINE = "\r\u001b[K";

    private final PrintWriter err;
    private final boolean terminal;
    private final LongSupplier clockNanos;
    private String label = "";
    private long startNanos;
    private long shownNanos;

    public Progress(PrintWriter err, boolean terminal, LongSupplier clockNanos) {
        this.err = err;
        this.terminal = terminal;
        this.clockNanos = clockNanos;
    }

    void start(String runLabel) {
        label = runLabel;
        show("starting");
    }

    void reached(long doneS, OptionalDouble totalS) {
        long nowNanos = clockNanos.getAsLong();
        if (doneS == 0) {
            // Starting SUMO and deriving a fixed plan tell nothing of the pace.
            startNanos = nowNanos;
            shownNanos = nowNanos;
        }
        if (nowNanos - shownNanos < (terminal ? TERMINAL_PERIOD : LOG_PERIOD).toNanos()) {
            return;
        }
        if (totalS.isEmpty()) {
            show(doneS + " s simulated");
            return;
        }
        double leftS = (nowNanos - startNanos) / 1e9 * (totalS.getAsDouble() - doneS) / doneS;
        show(doneS + " of " + Math.round(totalS.getAsDouble()) + " s simulated, about " + Math.round(leftS)
                + " s to go");
    }

    void end() {
        if (terminal) {
            err.print(ERASE_LINE);
            err.flush();
        }
    }

    private void show(String state) {
        shownNanos = clockNanos.getAsLong();
        err.print(terminal ? ERASE_LINE + label + ": " + state : label + ": " + state + System.lineSeparator());
        err.flush();
    }
}
