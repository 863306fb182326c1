package org.intergreen.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.Callable;
import org.intergreen.bench.LiveRun;
import org.intergreen.console.Board;
import org.intergreen.console.Console;
import org.intergreen.planner.PlannerSettings;
import org.intergreen.site.BadInputException;
import org.intergreen.site.Site;
import org.intergreen.site.file.SiteFile;
import org.intergreen.sumo.scenario.SumoScenario;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "demo",
        description = "Runs a built-in 8-phase junction in SUMO, in real time and over NTCIP, and serves the console.")
final class DemoCommand implements Callable<Integer> {
    private static final int LAST_PORT = 65_535;

    /** Leaves half of each second for the command to reach the controller. */
    private static final Duration DEADLINE = Duration.ofMillis(500);

    /** Ctrl-C reaches SUMO too, which may die before we hear of the signal ourselves. */
    private static final Duration SIGNAL_DELAY = Duration.ofMillis(500);

    @Option(
            names = "--port",
            paramLabel = "N",
            description = "The console's port on 127.0.0.1; 0 takes any that is free. Default: ${DEFAULT-VALUE}.")
    private int port = 8080;

    @Option(
            names = "--state",
            paramLabel = "DIR",
            description = "Keeps the scenario and SUMO's log here. Default: a temporary folder, removed on exit.")
    private @Nullable Path state;

    @Spec
    private CommandSpec spec;

    @Override
    public Integer call() throws IOException {
        if (port < 0 || port > LAST_PORT) {
            throw new BadInputException("--port is " + port + ": give 0 to " + LAST_PORT);
        }
        Console.requireFree(port);
        try (StopSignal stop = new StopSignal()) {
            try (DemoFolder folder = new DemoFolder(state)) {
                run(folder, stop);
            } catch (IOException | UncheckedIOException | IllegalStateException e) {
                // Once the JVM is exiting, SUMO is gone and Quarkus cannot start, and neither is news.
                if (!stop.comesWithin(SIGNAL_DELAY)) {
                    throw e;
                }
            }
        }
        return Main.SUCCESS;
    }

    private void run(DemoFolder folder, StopSignal stop) throws IOException {
        PrintWriter err = spec.commandLine().getErr();
        folder.unpack(err);
        SumoScenario scenario = SumoScenario.load(folder.config());
        Site site = SiteFile.read(folder.site());
        if (site.phases().isEmpty()) {
            throw new BadInputException(folder.site() + ": the demo runs over NTCIP, so the site needs phases");
        }
        PlannerSettings planner = PlannerSettings.defaults().withDeadline(DEADLINE);
        Board board = new Board(site, planner.kind());
        LiveRun run = new LiveRun(scenario, site, planner, folder.path(), System::nanoTime, board);
        try (run) {
            Console.serve(board, port, folder.path(), page -> {
                run.start();
                spec.commandLine().getOut().println(page);
                err.println("The junction is running. Open that address; Ctrl-C stops it.");
                stop.awaitOr(run.failure());
            });
        }
        err.println(
                run.monitorState().link().up()
                        ? "Released the controller."
                        : "Could not release the controller: "
                                + run.monitorState().link().lastError());
        if (run.failure().isDone()) {
            Throwable cause = run.failure().join();
            if (cause instanceof IOException || cause instanceof UncheckedIOException) {
                throw new IOException(cause.getMessage(), cause);
            }
            throw new IllegalStateException("the demo failed", cause);
        }
    }
}
