package org.intergreen.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.intergreen.console.Console;
import org.intergreen.site.BadInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where the console listens. */
final class ListenOptions {
    private static final int LAST_PORT = 65_535;

    @Option(
            names = "--port",
            paramLabel = "N",
            description = "The console's port; 0 takes any that is free. Default: ${DEFAULT-VALUE}.")
    private int port = 8080;

    @Option(
            names = "--listen",
            paramLabel = "ADDRESS",
            description = "The console's address. Any but loopback is served over TLS only. Default: ${DEFAULT-VALUE}.")
    private String host = "127.0.0.1";

    @Option(
            names = "--certificate",
            paramLabel = "FILE",
            description = "The TLS certificate chain, as PEM. Default: a self-signed one.")
    private @Nullable Path certificate;

    @Option(names = "--key", paramLabel = "FILE", description = "That certificate's private key, as PEM.")
    private @Nullable Path key;

    /** Fails before anything is started if the console could not listen. */
    void check() throws IOException {
        if (port < 0 || port > LAST_PORT) {
            throw new BadInputException("--port is " + port + ": give 0 to " + LAST_PORT);
        }
        if ((certificate == null) != (key == null)) {
            throw new BadInputException("give --certificate and --key together");
        }
        Console.requireFree(host, port);
    }

    Console.Options console(Path state, boolean demo) {
        return new Console.Options(state, host, port, certificate, key, demo);
    }
}
