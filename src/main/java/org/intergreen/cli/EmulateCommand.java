package org.intergreen.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.apache.commons.io.file.PathUtils;
import org.intergreen.emulator.LiveCabinet;
import org.intergreen.emulator.link.Addresses;
import org.intergreen.emulator.orders.OrderDesk;
import org.intergreen.profile.Profiles;
import org.intergreen.site.BadInputException;
import org.intergreen.site.Connection;
import org.intergreen.site.HostPort;
import org.intergreen.site.Site;
import org.intergreen.site.file.SiteFile;
import org.intergreen.site.text.Words;
import org.intergreen.sumo.importer.SiteImporter;
import org.intergreen.sumo.scenario.SumoScenario;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "emulate",
        description = {
            "Runs a cabinet in real time, with SUMO's traffic, until it is stopped.",
            "Type help on standard input for the faults that it takes."
        },
        sortOptions = false)
final class EmulateCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(
            paramLabel = "X.sumocfg",
            arity = "0..1",
            description = "The scenario. Without one, give --site; there is then no traffic.")
    private @Nullable Path config;

    @Option(
            names = "--site",
            paramLabel = "SITE.yaml",
            description = "What the cabinet is programmed from. Default: the scenario's traffic light, imported.")
    private @Nullable Path siteFile;

    @Mixin
    private EmulatorLinkOptions listen;

    @Option(names = "--tracks", paramLabel = "HOST:PORT", description = "Where to send the radar's tracks, by UDP.")
    private @Nullable String tracks;

    @Option(
            names = "--record",
            paramLabel = "FILE",
            description = "Writes every change on the street, and every order, as CSV.")
    private @Nullable Path record;

    @Option(names = "--trace", paramLabel = "FILE", description = "Writes every message on the wire, as CSV.")
    private @Nullable Path trace;

    @Option(
            names = "--order",
            paramLabel = "TEXT",
            description = "An order to carry out at the start; may be repeated.")
    private List<String> orders = new ArrayList<>();

    @Option(
            names = "--control",
            paramLabel = "[HOST:]PORT",
            description = "Takes orders on this TCP port too, from anyone who can reach it. Default host: 127.0.0.1.")
    private @Nullable String control;

    @Override
    public Integer call() throws IOException {
        Connection connection = listen.connection();
        InetSocketAddress controlAddress = control == null ? null : Addresses.parse("--control", control);
        InetSocketAddress tracksTo = tracksTo();
        if (record != null
                && trace != null
                && record.toAbsolutePath()
                        .normalize()
                        .equals(trace.toAbsolutePath().normalize())) {
            throw new BadInputException("--record and --trace need a file each, but both name " + record);
        }
        SumoScenario scenario = config == null ? null : SumoScenario.load(config);
        Site site = site(scenario);
        try (StopSignal stop = new StopSignal()) {
            Path folder = Files.createTempDirectory("intergreen-emulator");
            try {
                return run(
                        new LiveCabinet.Setup(
                                site, scenario, connection, tracksTo, folder, record, trace, listen.paced),
                        controlAddress,
                        stop);
            } finally {
                PathUtils.deleteDirectory(folder);
            }
        }
    }

    private int run(LiveCabinet.Setup setup, @Nullable InetSocketAddress controlAddress, StopSignal stop)
            throws IOException {
        PrintWriter out = spec.commandLine().getOut();
        PrintWriter err = spec.commandLine().getErr();
        try (LiveCabinet cabinet = LiveCabinet.start(setup);
                OrderDesk desk = new OrderDesk(cabinet::order)) {
            orders.forEach(cabinet::order);
            if (controlAddress != null) {
                out.println("Orders on "
                        + HostPort.of(new InetSocketAddress(controlAddress.getAddress(), desk.listen(controlAddress))));
            }
            err.println("Emulating " + Words.printable(setup.site().name()) + " as "
                    + Profiles.of(setup.listen()).name() + ". Type help for the orders; Ctrl-C stops.");
            out.println("Listening for " + Words.keyword(setup.listen().protocol()) + " on "
                    + cabinet.connection().address());
            if (!isBackgroundJobOnTerminal()) {
                desk.follow(System.in, out);
            }
            reportLink(cabinet, stop, err);
            // Ctrl-C reaches SUMO too, which may end first.
            if (!stop.comesWithin(Duration.ofSeconds(1))) {
                Throwable failure = cabinet.failure().join();
                throw new IOException(
                        failure instanceof IOException || failure instanceof UncheckedIOException
                                ? failure.getMessage()
                                : failure.toString(),
                        failure);
            }
            err.println("Stopped after " + cabinet.reads() + " reads and " + cabinet.writes() + " writes.");
        }
        return Main.SUCCESS;
    }

    /** Until the signal comes or the emulator fails. */
    private static void reportLink(LiveCabinet cabinet, StopSignal stop, PrintWriter err) {
        String reported = "";
        while (!stop.comesWithin(Duration.ofMillis(250)) && !cabinet.failure().isDone()) {
            String fault = cabinet.linkFault();
            if (!fault.equals(reported)) {
                err.println(fault.isEmpty() ? "The line is up again." : "The line is down: " + fault);
                reported = fault;
            }
        }
    }

    /** Linux suspends such a job when it reads, and the cabinet would stand still. */
    private static boolean isBackgroundJobOnTerminal() {
        try {
            String stat = Files.readString(Path.of("/proc/self/stat"));
            // After the name: state, parent, process group, session, terminal, and the terminal's foreground group.
            String[] fields = stat.substring(stat.lastIndexOf(')') + 2).split(" ", -1);
            String input = Files.readSymbolicLink(Path.of("/proc/self/fd/0")).toString();
            return input.matches("/dev/(pts/|tty).*") && !fields[2].equals(fields[5]);
        } catch (IOException e) {
            return false;
        }
    }

    private @Nullable InetSocketAddress tracksTo() {
        if (tracks == null) {
            return null;
        }
        InetSocketAddress address = Addresses.parse("--tracks", tracks);
        if (config == null || address.getPort() == 0) {
            throw new BadInputException("--tracks needs a scenario to see traffic in, and a port other than 0");
        }
        return address;
    }

    private Site site(@Nullable SumoScenario scenario) {
        if (siteFile != null) {
            return SiteFile.read(siteFile);
        }
        if (scenario == null) {
            throw new BadInputException("emulate needs a scenario (X.sumocfg), a site (--site SITE.yaml), or both");
        }
        List<Site> sites = SiteImporter.importAll(scenario);
        if (sites.size() != 1) {
            throw new BadInputException(
                    config + ": has " + sites.size()
                            + " traffic lights, and a cabinet runs one. Choose it with 'import --tls ID', and give the result as --site");
        }
        return sites.get(0);
    }
}
