package org.intergreen.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.intergreen.monitord.StateFolder;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What the gateway and its monitor must agree on. */
final class JunctionOptions {
    @Option(names = "--site", required = true, paramLabel = "SITE.yaml", description = "The junction.")
    private Path site;

    @Option(
            names = "--state",
            paramLabel = "DIR",
            description =
                    "Keeps the mode, latched faults, accounts, weights and history. Default: ~/.local/state/intergreen.")
    private @Nullable Path state;

    Path site() {
        return site;
    }

    StateFolder openState() throws IOException {
        return StateFolder.open(state != null ? state : usersState());
    }

    static Path usersState() {
        String home = System.getenv().getOrDefault("HOME", System.getProperty("user.home"));
        return Path.of(home, ".local", "state", "intergreen");
    }
}
