package org.intergreen.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.intergreen.console.Console;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "reset-password",
        description = "Makes an account an admin, adding it if need be, and prints its new password.")
final class ResetPasswordCommand implements Callable<Integer> {
    @Parameters(paramLabel = "ACCOUNT", description = "The name to log in with.")
    private String account;

    @Mixin
    private MaintenanceOptions options;

    @Spec
    private CommandSpec spec;

    @Override
    public Integer call() {
        Path state = options.existingState().path();
        spec.commandLine().getOut().println(Console.resetPassword(state, account));
        spec.commandLine()
                .getErr()
                .println("That is the new password of the admin " + account + " in " + state
                        + ". Log in and change it.");
        return Main.SUCCESS;
    }
}
