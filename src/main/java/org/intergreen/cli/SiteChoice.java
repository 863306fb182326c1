package org.intergreen.cli;

import java.nio.file.Path;
import org.intergreen.site.BadInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Whether a backup or a restore takes the site too. Leaving it out is never silent. */
final class SiteChoice {
    @Option(
            names = "--site",
            paramLabel = "SITE.yaml",
            description = "The site file. Default: the installed service's.")
    private @Nullable Path site;

    @Option(names = "--no-site", description = "The state folder alone.")
    private boolean noSite;

    /** Null for none. */
    @Nullable
    Path of(MaintenanceOptions options) {
        Path chosen = noSite ? site : options.siteOr(site);
        if (noSite == (chosen != null)) {
            throw new BadInputException("give either --site SITE.yaml, or --no-site for the state folder alone");
        }
        return chosen;
    }
}
