package org.intergreen.audit;

import java.io.PrintWriter;
import java.util.List;

/** A report for people to read. The verdict is its last line. */
public final class ReportText {
    private static final int MAX_LINES = 100;

    private ReportText() {}

    public static void write(Report report, PrintWriter out) {
        out.println(report.log() + ": " + report.format().title + ", against site " + report.site());
        if (!report.findings().isEmpty()) {
            findings(report, out);
        }
        coverage(report.coverage(), out);
        report.notes().forEach(note -> out.println("  " + note));
        out.println();
        report.doubts().forEach(out::println);
        out.println(verdict(report));
    }

    private static void findings(Report report, PrintWriter out) {
        out.println();
        report.findings().stream()
                .limit(MAX_LINES)
                .forEach(finding -> out.println("Line " + finding.line() + ", at " + finding.time() + ", "
                        + finding.rule().title() + ": " + finding.detail() + "."));
        more(report.violations(), out);
        out.println();
        out.println("By rule and groups:");
        for (Report.Count count : report.summary()) {
            out.println("  " + count.count() + " x " + count.rule().title() + ": " + String.join(", ", count.groups())
                    + " (first on line " + count.firstLine() + ")");
        }
    }

    private static void coverage(Report.Coverage coverage, PrintWriter out) {
        out.println();
        out.println("Covered:");
        out.println("  From " + coverage.from() + " to " + coverage.to() + ", in steps of "
                + Ledger.seconds(coverage.stepMs()) + ".");
        out.println("  Judged: " + Ledger.seconds(coverage.judgedMs()) + ", with "
                + counted(coverage.changes(), "change", "changes") + " of colour.");
        List<String> unseen = coverage.neverChanged();
        if (!unseen.isEmpty()) {
            out.println("  Never seen to change: " + String.join(", ", unseen) + ".");
        }
        coverage.skipped().stream()
                .limit(MAX_LINES)
                .forEach(skipped -> out.println("  Not judged from " + skipped.from() + " (line " + skipped.line()
                        + ") to " + skipped.to() + ": " + skipped.reason() + "."));
        more(coverage.skippedCount(), out);
    }

    private static void more(long count, PrintWriter out) {
        if (count > MAX_LINES) {
            out.println("  ... and " + (count - MAX_LINES) + " more; --json lists more of them.");
        }
    }

    private static String verdict(Report report) {
        Report.Coverage coverage = report.coverage();
        return switch (report.outcome()) {
            case INCONCLUSIVE -> "No verdict: this log does not vouch for this site.";
            case VIOLATIONS -> counted(report.violations(), "violation", "violations") + ".";
            case PASS ->
                "No violation in the " + Ledger.seconds(coverage.judgedMs()) + " judged"
                        + aside(coverage.skippedCount(), "stretch was skipped", "stretches were skipped")
                        + aside(coverage.neverChanged().size(), "group never changed", "groups never changed") + ".";
        };
    }

    private static String aside(long count, String one, String many) {
        return count == 0 ? "" : "; " + counted(count, one, many);
    }

    private static String counted(long count, String one, String many) {
        return count + " " + (count == 1 ? one : many);
    }
}
