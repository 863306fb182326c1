package org.intergreen.cli.maintenance;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** A private folder that is removed on closing. It lies where its files will go, so that moving them is atomic. */
record Scratch(Path path) implements AutoCloseable {
    static Scratch in(Path folder) throws IOException {
        return new Scratch(Files.createTempDirectory(folder, ".intergreen-"));
    }

    @Override
    public void close() throws IOException {
        try (Stream<Path> files = Files.walk(path)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }
}
