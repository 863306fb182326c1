package org.intergreen.site.text;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the file that a person means, whose name was perhaps typed on another kind of computer. */
public final class FileNames {
    private FileNames() {}

    /** The absolute path that a value names, starting from a folder. The file need not exist. */
    public static Optional<Path> resolve(Value value, Path folder) {
        return value.text().flatMap(text -> {
            if (text.matches("(?s)[A-Za-z]:[\\\\/].*")) {
                return value.refuse("is a path on a Windows drive; give it relative to this file's folder");
            }
            try {
                return Optional.of(
                        asStored(folder.resolve(text.strip().replace('\\', '/')).toAbsolutePath()));
            } catch (InvalidPathException e) {
                return value.refuse("is no path that this system can open; for letters beyond ASCII, run with a UTF-8"
                        + " locale such as LC_ALL=C.UTF-8");
            }
        });
    }

    /**
     * The path itself if it exists. Otherwise the one existing path that differs from it only in letter case, or in
     * whether a letter such as å is one character or two.
     */
    public static Path asStored(Path path) {
        Path parent = path.toAbsolutePath().getParent();
        if (parent == null || Files.exists(path)) {
            return path;
        }
        Path folder = asStored(parent);
        String name = path.getFileName().toString();
        try (Stream<Path> files = Files.list(folder)) {
            List<Path> alike = files.filter(
                            file -> Words.sameName(file.getFileName().toString(), name))
                    .toList();
            if (Files.exists(folder.resolve(path.getFileName()))) {
                return folder.resolve(path.getFileName());
            }
            return alike.size() == 1 ? alike.get(0) : path;
        } catch (IOException | UncheckedIOException e) {
            // Whoever opens the path reports why it cannot be read.
            return path;
        }
    }
}
