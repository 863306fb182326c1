package org.intergreen.cli;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import org.intergreen.monitord.Claim;
import org.intergreen.monitord.StateFolder;
import org.intergreen.runtime.RunningJunction;
import org.intergreen.site.Site;
import org.intergreen.site.file.SiteFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "run",
        description = "Runs the gateway, its monitor and the console. A new state folder starts in shadow.")
final class RunCommand implements Callable<Integer> {
    @Mixin
    private JunctionOptions junction;

    @Mixin
    private ListenOptions listen;

    @Option(
            names = "--external-monitor",
            description = "Neither starts nor stops the monitor, because a service manager does.")
    private boolean externalMonitor;

    @Spec
    private CommandSpec spec;

    @Override
    public Integer call() throws IOException {
        Site site = SiteFile.read(junction.site());
        StateFolder folder = junction.openState();
        try (Claim claim = folder.claimForGateway();
                StopSignal stop = new StopSignal()) {
            listen.check();
            spec.commandLine()
                    .getErr()
                    .println("The state folder is " + folder.path()
                            + ". It keeps the mode, latched faults, accounts, weights and history.");
            List<String> monitor =
                    externalMonitor ? List.of() : MonitorCommand.commandLine(junction.site(), folder, false);
            return Serving.untilStopped(
                    new RunningJunction.Setup(site, SiteDigest.of(site), folder, monitor, null),
                    listen.console(folder.path(), false),
                    spec.commandLine(),
                    stop,
                    new CompletableFuture<>());
        }
    }
}
