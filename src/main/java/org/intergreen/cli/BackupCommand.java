package org.intergreen.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.Callable;
import org.intergreen.maintenance.Backup;
import org.intergreen.monitord.StateFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
        name = "backup",
        description = "Saves the state folder, the site file and the files that it names. The gateway may be running.")
final class BackupCommand implements Callable<Integer> {
    @Mixin
    private ArchiveOutput output;

    @Mixin
    private SiteChoice site;

    @Mixin
    private MaintenanceOptions options;

    @Spec
    private CommandSpec spec;

    @Override
    public Integer call() throws IOException {
        StateFolder state = options.existingState();
        Path target = output.checked();
        List<String> saved = Backup.write(state, site.of(options), target, Main.VERSION, Instant.now());
        saved.forEach(spec.commandLine().getOut()::println);
        spec.commandLine().getErr().println("Saved these in " + target + ". It holds secrets: keep it safe.");
        return Main.SUCCESS;
    }
}
