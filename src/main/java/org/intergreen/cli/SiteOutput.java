package org.intergreen.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.UUID;
import org.intergreen.site.BadInputException;

/** Saves a site that a command made. A different file of that name is replaced only when the user says so. */
final class SiteOutput {
    private SiteOutput() {}

    /**
     * Writes beside the target and then renames, so that nobody ever reads half a site.
     *
     * @param origin what the site is called in a message, such as "the draft"
     * @param secret whether only its owner may read the file
     */
    static void save(Path output, String text, String origin, boolean force, boolean secret) {
        byte[] content = text.getBytes(StandardCharsets.UTF_8);
        try {
            Path target = output.toAbsolutePath();
            if (Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
                if (!Files.isRegularFile(target)) {
                    throw new BadInputException(output + ": is not a regular file");
                }
                if (Files.size(target) == content.length && Arrays.equals(Files.readAllBytes(target), content)) {
                    return;
                }
                if (!force) {
                    throw new BadInputException(
                            output + ": exists and differs from " + origin + "; --force replaces it");
                }
                target = target.toRealPath();
            }
            replace(target, content, secret);
        } catch (IOException e) {
            String cause = e instanceof AccessDeniedException
                    ? "permission denied"
                    : e instanceof FileAlreadyExistsException ? e.getMessage() + " is not a folder" : e.getMessage();
            throw new BadInputException(output + ": cannot be written: " + cause, e);
        }
    }

    private static void replace(Path target, byte[] content, boolean secret) throws IOException {
        Path folder = target.resolveSibling("").toAbsolutePath();
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        // A temporary file is its owner's alone from the start.
        Path partial = secret
                ? Files.createTempFile(folder, ".site-", "")
                : Files.createFile(folder.resolve(".site-" + UUID.randomUUID()));
        try {
            Files.write(partial, content, StandardOpenOption.WRITE, StandardOpenOption.SYNC);
            Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(partial);
        }
    }
}
