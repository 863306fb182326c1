package org.intergreen.audit;

import java.util.List;
import org.intergreen.monitor.Violation.Rule;

/**
 * What an audit found, and how much of the log that rests on. Times are written as on the log's clock.
 *
 * @param findings the first ones; {@code summary} counts them all
 * @param doubts why the log does not vouch for this site; empty if it does
 */
public record Report(
        String site,
        String log,
        Format format,
        List<Finding> findings,
        List<Count> summary,
        Coverage coverage,
        List<String> doubts,
        List<String> notes) {

    public enum Format {
        SUMO_STATES("SUMO's signal states"),
        EVENTS("high-resolution events"),
        LAMP_RECORD("the emulator's lamp record");

        final String title;

        Format(String title) {
            this.title = title;
        }
    }

    public enum Outcome {
        PASS,
        VIOLATIONS,
        INCONCLUSIVE
    }

    public record Finding(String time, long line, Rule rule, List<String> groups, String detail) {}

    public record Count(Rule rule, List<String> groups, long count, long firstLine) {}

    public record Skipped(String from, String to, long line, String reason) {}

    /**
     * What was judged.
     *
     * @param changes of one group's colour, within the judged time
     * @param skipped the first stretches that were not judged, out of {@code skippedCount}
     */
    public record Coverage(
            String from,
            String to,
            long stepMs,
            long judgedMs,
            long changes,
            List<String> neverChanged,
            List<Skipped> skipped,
            long skippedCount) {}

    public long violations() {
        return summary.stream().mapToLong(Count::count).sum();
    }

    /** Violations against the wrong site mean nothing, so a doubt outranks them. */
    public Outcome outcome() {
        if (!doubts.isEmpty()) {
            return Outcome.INCONCLUSIVE;
        }
        return summary.isEmpty() ? Outcome.PASS : Outcome.VIOLATIONS;
    }
}
