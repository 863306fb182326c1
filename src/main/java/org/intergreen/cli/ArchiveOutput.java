package org.intergreen.cli;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import org.intergreen.site.BadInputException;
import picocli.CommandLine.Option;

/** Where a command saves its archive. */
final class ArchiveOutput {
    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FILE.zip",
            description = "The archive to write.")
    private Path output;

    @Option(names = "--force", description = "Replaces a file of that name.")
    private boolean force;

    Path checked() {
        Path target = output.toAbsolutePath();
        if (Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
            if (!Files.isRegularFile(target, LinkOption.NOFOLLOW_LINKS)) {
                throw new BadInputException(output + ": is not a regular file");
            }
            if (!force) {
                throw new BadInputException(output + ": exists; --force replaces it");
            }
        }
        Path folder = target.resolveSibling("");
        if (!Files.isDirectory(folder) || !Files.isWritable(folder)) {
            throw new BadInputException(output + ": " + folder + " is no folder that may be written");
        }
        return target;
    }
}
