package org.intergreen.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.intergreen.site.file.InvalidSiteException;
import org.intergreen.site.file.SiteFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "check",
        description = "Validates a site and prints its groups and rules.",
        exitCodeListHeading = "Exit codes:%n",
        exitCodeList = {"0:The site is valid.", "1:The site has problems.", "2:The file cannot be read as a site."})
final class CheckCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "SITE.yaml", description = "The site file.")
    Path file;

    @Override
    public Integer call() {
        try {
            PrintWriter out = spec.commandLine().getOut();
            out.print(SiteFile.describe(SiteFile.read(file)));
            out.println("\nThe site is valid.");
            return Main.SUCCESS;
        } catch (InvalidSiteException e) {
            spec.commandLine().getErr().println(e.getMessage());
            return Main.FINDING;
        }
    }
}
