package org.intergreen.maintenance;

import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.intergreen.monitord.StateFolder;

/** Writes an archive that only its owner may read. It appears whole or not at all. */
final class ZipWriter implements AutoCloseable {
    private final Path target;
    private final Scratch scratch;
    private final Path partial;
    private final ZipOutputStream zip;

    ZipWriter(Path target) throws IOException {
        this.target = target;
        scratch = Scratch.in(target.toAbsolutePath().resolveSibling(""));
        partial = Files.createTempFile(scratch.path(), "archive", "");
        zip = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(partial)));
    }

    /** A place for a file that is needed only until this is closed. */
    Path temporary(String name) {
        return scratch.path().resolve(name);
    }

    void add(String name, InputStream content) throws IOException {
        zip.putNextEntry(new ZipEntry(name));
        content.transferTo(zip);
        zip.closeEntry();
    }

    void add(String name, String text) throws IOException {
        add(name, new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)));
    }

    /** Puts it in place. If that is within the state folder, it becomes that folder's owner's. */
    void finish(StateFolder state) throws IOException {
        zip.close();
        try (FileChannel written = FileChannel.open(partial, StandardOpenOption.WRITE)) {
            written.force(true);
        }
        if (partial.toRealPath().startsWith(state.path().toRealPath())) {
            Owners.adopt(partial, state.path());
        }
        Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
    }

    @Override
    public void close() throws IOException {
        try (scratch) {
            zip.close();
        }
    }
}
