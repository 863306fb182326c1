package org.intergreen.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.Callable;
import org.intergreen.maintenance.SupportBundle;
import org.intergreen.monitord.StateFolder;
import org.intergreen.site.BadInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "support-bundle",
        description = "Collects the site, settings, alarms and logs for whoever helps you, with secrets removed.")
final class SupportBundleCommand implements Callable<Integer> {
    private static final List<String> JOURNAL = List.of(
            "journalctl",
            "--namespace=+intergreen",
            "--unit=intergreen-*",
            "--lines=5000",
            "--output=short-iso",
            "--no-pager");
    private static final List<String> UNITS = List.of(
            "systemctl",
            "show",
            "--property=Id,ActiveState,SubState,Result,NRestarts,ActiveEnterTimestamp,MemoryCurrent",
            "intergreen-monitor.service",
            "intergreen-gateway.service");

    @Mixin
    private ArchiveOutput output;

    @Option(
            names = "--site",
            paramLabel = "SITE.yaml",
            description =
                    "The site file, which also tells what to remove from the logs. Default: the installed service's.")
    private @Nullable Path site;

    @Mixin
    private MaintenanceOptions options;

    @Spec
    private CommandSpec spec;

    @Override
    public Integer call() throws IOException {
        StateFolder state = options.existingState();
        Path siteFile = options.siteOr(site);
        if (siteFile == null) {
            throw new BadInputException("give --site SITE.yaml, so that its secrets can be removed from the logs");
        }
        Path target = output.checked();
        SupportBundle bundle = new SupportBundle(state, siteFile, Main.VERSION, Instant.now());
        if (options.isService()) {
            bundle.addOutputOf("journal.txt", JOURNAL);
            bundle.addOutputOf("units.txt", UNITS);
        }
        bundle.write(target).forEach(spec.commandLine().getOut()::println);
        spec.commandLine()
                .getErr()
                .println("Saved these in " + target
                        + ", without secrets. It still has names and addresses: read it before you send it.");
        return Main.SUCCESS;
    }
}
