package org.intergreen.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import org.intergreen.monitord.StateFolder;
import org.intergreen.site.BadInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Which state folder a maintenance command works on. The installed launcher makes the service's the default. */
final class MaintenanceOptions {
    private static final String SERVICE_STATE = "intergreen.service.state";
    private static final String SERVICE_SITE = "intergreen.service.site";

    @Option(
            names = "--state",
            paramLabel = "DIR",
            description = "The state folder. Default: the installed service's, or else ~/.local/state/intergreen.")
    private @Nullable Path state;

    /** It need not exist. */
    StateFolder state() {
        String service = System.getProperty(SERVICE_STATE);
        Path path = state != null ? state : service != null ? Path.of(service) : JunctionOptions.usersState();
        if (Files.isDirectory(path) && !Files.isReadable(path)) {
            throw new BadInputException(path + ": no permission to read this state folder; use sudo");
        }
        return new StateFolder(path.toAbsolutePath().normalize());
    }

    StateFolder existingState() {
        StateFolder folder = state();
        if (!Files.isDirectory(folder.monitor())) {
            throw new BadInputException(
                    folder.path() + " is not a state folder. Give --state the one that run names when it starts");
        }
        return folder;
    }

    boolean isService() {
        return state().path().equals(Path.of(System.getProperty(SERVICE_STATE, "")));
    }

    /** The site that was given, or else the service's, which goes only with the service's state folder. */
    @Nullable
    Path siteOr(@Nullable Path given) {
        String service = System.getProperty(SERVICE_SITE);
        return given != null ? given : service != null && isService() ? Path.of(service) : null;
    }
}
