package org.intergreen.maintenance;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.stream.Stream;

/** Gives what root makes to the service's users, who could not open it otherwise. */
final class Owners {
    private Owners() {}

    /** Gives a file, or a folder with all that is in it, the owner and group of {@code model}. Links are not followed. */
    static void adopt(Path tree, Path model) throws IOException {
        PosixFileAttributes wanted = Files.readAttributes(model, PosixFileAttributes.class);
        try (Stream<Path> files = Files.walk(tree)) {
            for (Path file : files.toList()) {
                PosixFileAttributeView view = view(file);
                if (!view.getOwner().equals(wanted.owner())) {
                    view.setOwner(wanted.owner());
                    view.setGroup(wanted.group());
                }
            }
        }
    }

    /** Lets the group of {@code model} read a file, and none but its owner write it. */
    static void shareWithGroup(Path file, Path model) throws IOException {
        PosixFileAttributes wanted = Files.readAttributes(model, PosixFileAttributes.class);
        if (!view(file).readAttributes().group().equals(wanted.group())) {
            view(file).setGroup(wanted.group());
        }
        permit(file, "rw-r-----");
    }

    static void permit(Path file, String permissions) throws IOException {
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString(permissions));
    }

    private static PosixFileAttributeView view(Path file) {
        return Files.getFileAttributeView(file, PosixFileAttributeView.class, NOFOLLOW_LINKS);
    }
}
