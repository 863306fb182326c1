package org.intergreen.maintenance;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayDeque;
import java.util.Deque;

/** Replaces files one by one, keeping the old ones in a folder. Unless it is committed, closing puts them back. */
final class Swap implements AutoCloseable {
    /** Sets a new file's owner and permissions before it takes its place. */
    interface Finish {
        void apply(Path file) throws IOException;
    }

    private interface Undo {
        void run() throws IOException;
    }

    private final Path kept;
    private final Deque<Undo> undo = new ArrayDeque<>();

    Swap(Path kept) {
        this.kept = kept;
    }

    /** Moves a file or folder, if it exists, to {@code keptAs} within the folder of old ones. */
    void setAside(Path file, String keptAs) throws IOException {
        if (Files.exists(file, NOFOLLOW_LINKS)) {
            Path old = place(keptAs);
            Files.move(file, old);
            undo.push(() -> Files.move(old, file));
        }
    }

    /** Moves in a file or folder from the same disk, where there is none. */
    void moveIn(Path from, Path to) throws IOException {
        synchronise(from);
        Files.move(from, to);
        undo.push(() -> Files.move(to, from));
        synchronise(to.resolveSibling(""));
    }

    /** Replaces a file by a copy of another, so that there is no moment without one. */
    void replace(Path to, Path content, String keptAs, Finish finish) throws IOException {
        makeFolder(to.resolveSibling(""));
        if (Files.exists(to, NOFOLLOW_LINKS)) {
            Path old = Files.copy(to, place(keptAs), NOFOLLOW_LINKS, StandardCopyOption.COPY_ATTRIBUTES);
            if (Files.isRegularFile(old, NOFOLLOW_LINKS)) {
                synchronise(old);
            }
            put(content, to, finish);
            undo.push(() -> Files.move(old, to, StandardCopyOption.REPLACE_EXISTING));
        } else {
            put(content, to, finish);
            undo.push(() -> Files.delete(to));
        }
    }

    void commit() {
        undo.clear();
    }

    @Override
    public void close() throws IOException {
        while (!undo.isEmpty()) {
            undo.pop().run();
        }
    }

    private static void put(Path content, Path to, Finish finish) throws IOException {
        try (Scratch scratch = Scratch.in(to.resolveSibling(""))) {
            Path partial = Files.copy(content, scratch.path().resolve("new"));
            finish.apply(partial);
            synchronise(partial);
            Files.move(partial, to, StandardCopyOption.ATOMIC_MOVE);
        }
        synchronise(to.resolveSibling(""));
    }

    private void makeFolder(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            makeFolder(folder.resolveSibling("").toAbsolutePath());
            Owners.permit(Files.createDirectory(folder), "rwxr-xr-x");
            undo.push(() -> Files.delete(folder));
        }
    }

    private Path place(String keptAs) throws IOException {
        Path old = kept.resolve(keptAs);
        Files.createDirectories(old.resolveSibling(""));
        return old;
    }

    private static void synchronise(Path file) throws IOException {
        try (FileChannel channel = FileChannel.open(file)) {
            channel.force(true);
        }
    }
}
