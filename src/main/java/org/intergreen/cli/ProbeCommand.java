package org.intergreen.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.Callable;
import org.intergreen.cabinet.CabinetException;
import org.intergreen.cabinet.CabinetStatus;
import org.intergreen.cabinet.link.Cabinets;
import org.intergreen.cabinet.probe.Probe;
import org.intergreen.cabinet.probe.ProbeReport;
import org.intergreen.cabinet.snmp.NoAnswerException;
import org.intergreen.profile.Profiles;
import org.intergreen.site.BadInputException;
import org.intergreen.site.Connection;
import org.intergreen.site.Site;
import org.intergreen.site.file.SiteFile;
import org.intergreen.site.text.Words;
import org.intergreen.wire.pmpp.PmppFrame;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "probe",
        sortOptions = false,
        description = "Reads an NTCIP controller, writes nothing to it, picks a firmware profile and drafts a site.")
final class ProbeCommand implements Callable<Integer> {
    private static final int MAX_TIMEOUT_MS = 60_000;

    @Spec
    private CommandSpec spec;

    @Option(names = "--snmp", paramLabel = "HOST:PORT", description = "The controller, over UDP.")
    private @Nullable String snmp;

    @Option(
            names = "--serial",
            paramLabel = "DEVICE",
            description = "The controller, over PMPP. A terminal server is tcp:HOST:PORT.")
    private @Nullable String serial;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "SITE.yaml",
            description = "The site file to write.")
    private @Nullable Path output;

    @Option(names = "--force", description = "Replace the file if it exists and differs.")
    private boolean force;

    @Option(
            names = "--profile",
            paramLabel = "NAME",
            description = "A firmware profile's name or file. Default: picked by the controller's make.")
    private String profile = "";

    @Option(names = "--baud", paramLabel = "N", description = "The serial line's bit/s. Default: the profile's.")
    private @Nullable Integer baud;

    @Option(names = "--station", paramLabel = "N", description = "The PMPP station. Default: the profile's.")
    private @Nullable Integer station;

    @Option(names = "--timeout", paramLabel = "MS", description = "The wait for a reply. Default: the profile's.")
    private @Nullable Integer timeoutMs;

    @Option(names = "--trace", description = "Show every message, without secrets, on standard error.")
    private boolean trace;

    @Mixin
    private ProbeCredentials login;

    @Override
    public Integer call() {
        PrintWriter out = spec.commandLine().getOut();
        PrintWriter err = spec.commandLine().getErr();
        Probe probe;
        try {
            probe = Probe.run(connection(), siteName(), options(err), err::println);
        } catch (CabinetException e) {
            err.println(Words.printable(String.valueOf(e.getMessage())));
            if (e instanceof NoAnswerException && profile.isEmpty()) {
                err.println("--profile NAME uses a make's usual settings, and --timeout MS waits longer.");
            }
            return Main.FINDING;
        }
        ProbeReport.lines(probe).forEach(out::println);
        Site site = probe.site();
        if (site != null && output != null) {
            String text = SiteFile.format(site);
            boolean secret = !text.equals(SiteFile.formatWithoutSecrets(site));
            SiteOutput.save(output, text, "the draft", force, secret);
            out.println(output + ": " + site.groupCount() + " groups, "
                    + site.lanes().size() + " lanes, " + site.detectors().size() + " detectors"
                    + (secret ? "; it holds the credentials" : ""));
        }
        CabinetStatus status = probe.status();
        return status != null && status.objection().isEmpty() ? Main.SUCCESS : Main.FINDING;
    }

    /** Paths are made absolute, because the site file will be read from elsewhere. */
    private Connection connection() {
        String address = snmp != null ? snmp : serial;
        if (address == null || (snmp != null && serial != null)) {
            throw new BadInputException("give either --snmp HOST:PORT or --serial DEVICE");
        }
        if (snmp != null && (baud != null || station != null)) {
            throw new BadInputException("--baud and --station are only for --serial");
        }
        return new Connection(
                snmp != null ? Connection.Protocol.SNMP : Connection.Protocol.PMPP,
                snmp != null || address.startsWith("tcp:") ? address : absolute(address),
                Profiles.isPath(profile) ? absolute(profile) : profile,
                within("--baud", baud, 300, 921_600),
                within("--station", station, 1, PmppFrame.MAX_STATION),
                login.credentials(System.getenv()));
    }

    private Cabinets.Options options(PrintWriter err) {
        Cabinets.Options options = Cabinets.Options.REAL_TIME;
        if (timeoutMs != null) {
            options = options.withTimeout(Duration.ofMillis(within("--timeout", timeoutMs, 10, MAX_TIMEOUT_MS)));
        }
        return trace ? options.withTrace((event, text) -> err.println(Words.keyword(event) + ": " + text)) : options;
    }

    private String siteName() {
        String name =
                output == null ? "" : String.valueOf(output.getFileName()).replaceFirst("(?i)(\\.site)?\\.ya?ml$", "");
        return name.isBlank() ? "junction" : Words.printable(name);
    }

    private static String absolute(String path) {
        return Path.of(path).toAbsolutePath().toString();
    }

    /** 0 if it was not given. */
    private static int within(String option, @Nullable Integer value, int min, int max) {
        if (value != null && (value < min || value > max)) {
            throw new BadInputException(option + " must be from " + min + " to " + max + ", not " + value);
        }
        return value == null ? 0 : value;
    }
}
