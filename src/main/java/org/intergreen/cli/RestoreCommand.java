package org.intergreen.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.concurrent.Callable;
import org.intergreen.maintenance.Restore;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "restore",
        description = "Puts a backup in place, keeping what it replaces. The junction then starts in shadow.")
final class RestoreCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE.zip", description = "What backup wrote.")
    private Path archive;

    @Mixin
    private SiteChoice site;

    @Mixin
    private MaintenanceOptions options;

    @Spec
    private CommandSpec spec;

    @Override
    public Integer call() throws IOException {
        Restore.from(archive, options.state(), site.of(options), Instant.now())
                .forEach(spec.commandLine().getOut()::println);
        return Main.SUCCESS;
    }
}
