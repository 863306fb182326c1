package org.intergreen.maintenance;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.file.PathUtils;

/** A private folder that is removed on closing. It lies where its files will go, so that moving them is atomic. */
record Scratch(Path path) implements AutoCloseable {
    static Scratch in(Path folder) throws IOException {
        return new Scratch(Files.createTempDirectory(folder, ".intergreen-"));
    }

    @Override
    public void close() throws IOException {
        PathUtils.deleteDirectory(path);
    }
}
