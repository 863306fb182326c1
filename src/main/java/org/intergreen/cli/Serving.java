package org.intergreen.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.concurrent.CompletableFuture;
import org.intergreen.console.Console;
import org.intergreen.monitord.Time;
import org.intergreen.runtime.RunningJunction;
import picocli.CommandLine;

/** Runs a gateway with its console until a signal or a failure, which is what {@code run} and {@code demo} share. */
final class Serving {
    private Serving() {}

    /** Returns the exit status. */
    static int untilStopped(
            RunningJunction.Setup setup,
            Console.Options options,
            CommandLine command,
            StopSignal stop,
            CompletableFuture<?> failure)
            throws IOException {
        PrintWriter err = command.getErr();
        try (RunningJunction junction = new RunningJunction(setup, Time.SYSTEM, err);
                Console console = Console.open(junction, options)) {
            CompletableFuture<Boolean> started = junction.start();
            // The web server starts while the monitor does.
            console.serve(page -> {
                stop.awaitOr(started);
                if (!started.getNow(false)) {
                    return;
                }
                command.getOut().println(page);
                err.println("The junction is running in " + junction.mode().label()
                        + ". Open that address; Ctrl-C stops it.");
                try (ServiceManager manager =
                        ServiceManager.ready(() -> junction.health().cycles(), err)) {
                    stop.awaitOr(failure);
                }
            });
            return started.getNow(false) ? Main.SUCCESS : Main.BAD_INPUT;
        }
    }
}
