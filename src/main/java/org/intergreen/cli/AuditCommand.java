package org.intergreen.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.List;
import java.util.concurrent.Callable;
import org.intergreen.audit.Audit;
import org.intergreen.audit.AuditOptions;
import org.intergreen.audit.Report;
import org.intergreen.audit.ReportJson;
import org.intergreen.audit.ReportText;
import org.intergreen.site.BadInputException;
import org.intergreen.site.file.SiteFile;
import org.intergreen.site.text.Quantities;
import org.intergreen.site.text.Words;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "audit",
        description = "Judges a recorded log by the safety monitor's rules.",
        sortOptions = false,
        exitCodeListHeading = "Exit codes:%n",
        exitCodeList = {
            "0:No violation in what was judged.",
            "1:The log breaks the site's rules.",
            "2:The log cannot be read, holds nothing to judge, or does not match the site."
        })
final class AuditCommand implements Callable<Integer> {
    private static final int MAX_STEP_S = 2;
    private static final int MAX_GAP_S = 86_400;

    @Spec
    CommandSpec spec;

    @Parameters(index = "0", paramLabel = "SITE.yaml", description = "The site file.")
    Path site;

    @Parameters(
            index = "1",
            paramLabel = "LOG",
            description = "SUMO's signal states, a high-resolution event CSV or the emulator's record; may be gzipped.")
    Path log;

    @Option(names = "--json", description = "Prints the report as JSON.")
    boolean json;

    @Option(names = "--device", paramLabel = "ID", description = "The controller or traffic light to judge.")
    @Nullable
    String device;

    @Option(
            names = "--step",
            paramLabel = "SECONDS",
            description = "A time is wrong if it is off by this much. Default: SUMO's step length, or 0.1.")
    @Nullable
    String step;

    @Option(names = "--partial", description = "Gives a verdict although log and site cover different signals.")
    boolean partial;

    @Option(
            names = "--numbers",
            paramLabel = "phases|channels",
            description = "What an event's parameter counts. Default: whichever fits the log.")
    AuditOptions.@Nullable Numbers numbers;

    @Option(names = "--dates", paramLabel = "dmy|mdy", description = "How to read a date such as 01/05/2026.")
    AuditOptions.@Nullable DateOrder dates;

    @Option(
            names = "--zone",
            paramLabel = "ZONE",
            description = "The time zone of the events, such as America/Denver, to find the hour that comes twice.")
    @Nullable
    String zone;

    @Option(
            names = "--gap",
            paramLabel = "SECONDS",
            description = "A longer silence between events counts as lost rows. Default: ${DEFAULT-VALUE}.")
    String gap = "600";

    @Option(
            names = "--columns",
            paramLabel = "NAME",
            split = ",",
            description = "The columns of the events in order: time, event, parameter, and any date, device or other.")
    List<String> columns = List.of();

    @Override
    public Integer call() throws IOException {
        AuditOptions options = new AuditOptions(
                device,
                step == null ? null : Long.valueOf(ms("--step", step, MAX_STEP_S)),
                ms("--gap", gap, MAX_GAP_S),
                dates,
                zone == null ? null : zone(zone),
                numbers,
                columns,
                partial);
        Report report = Audit.of(SiteFile.read(site), log, options);
        PrintWriter out = spec.commandLine().getOut();
        if (json) {
            ReportJson.write(report, out);
        } else {
            ReportText.write(report, out);
        }
        return switch (report.outcome()) {
            case PASS -> Main.SUCCESS;
            case VIOLATIONS -> Main.FINDING;
            case INCONCLUSIVE -> Main.BAD_INPUT;
        };
    }

    private static long ms(String option, String seconds, int maxS) {
        if (Quantities.mayHaveThousands(seconds)) {
            throw new BadInputException(option + " is " + Words.quote(seconds) + Quantities.AMBIGUOUS_COMMA);
        }
        long ms = seconds.matches("\\d{0,6}[.,]?\\d{1,3}")
                ? Math.round(Double.parseDouble(seconds.replace(',', '.')) * 1000)
                : 0;
        if (ms < 1 || ms > maxS * 1000L) {
            throw new BadInputException(option + " must be from 0.001 to " + maxS + " seconds, not '" + seconds + "'");
        }
        return ms;
    }

    private static ZoneId zone(String name) {
        try {
            return ZoneId.of(name);
        } catch (DateTimeException e) {
            throw new BadInputException("--zone '" + name + "' is not a time zone such as Europe/Copenhagen", e);
        }
    }
}
