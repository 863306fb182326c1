package org.intergreen.store;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Map;
import org.sqlite.SQLiteJDBCLoader;

/**
 * Loads SQLite. The driver unpacks a copy of it for each process and removes that only on a clean exit, so here the copy
 * goes as soon as it is loaded.
 */
final class NativeLibrary {
    private static final String FOLDER_PROPERTY = "org.sqlite.tmpdir";
    private static final String PREFIX = "intergreen-sqlite-";
    private static final String PATH_PROPERTY = "org.sqlite.lib.path";
    private static final String FILE = "libsqlitejdbc.so";
    private static final Map<String, String> FOLDERS = Map.of("amd64", "x86_64", "aarch64", "aarch64");
    private static boolean loaded;

    private NativeLibrary() {}

    static synchronized void load() {
        if (loaded) {
            return;
        }
        String parent = System.getProperty(FOLDER_PROPERTY, System.getProperty("java.io.tmpdir"));
        try {
            sweep(Path.of(parent));
            Path own = Files.createTempDirectory(
                    Path.of(parent), PREFIX + ProcessHandle.current().pid() + "-");
            System.setProperty(FOLDER_PROPERTY, own.toString());
            try {
                loaded = initialise(own);
            } finally {
                System.setProperty(FOLDER_PROPERTY, parent);
                remove(own);
            }
        } catch (Exception e) {
            throw new StoreException(
                    "SQLite cannot be loaded from " + parent + " (" + e + "): set -D" + FOLDER_PROPERTY
                            + " to a folder that may be written and may hold programs",
                    e);
        }
    }

    /**
     * The driver's own unpacking runs uname and compares the copy byte by byte, which takes a tenth of a second. It
     * still does so if this copy is not for the computer.
     */
    private static boolean initialise(Path own) throws Exception {
        String packedAs = "native/" + System.getProperty("os.name") + "/" + FOLDERS.get(System.getProperty("os.arch"))
                + "/" + FILE;
        try (InputStream packed = SQLiteJDBCLoader.class.getResourceAsStream(packedAs)) {
            if (packed == null || System.getProperty(PATH_PROPERTY) != null) {
                return SQLiteJDBCLoader.initialize();
            }
            Files.copy(packed, own.resolve(FILE));
        }
        System.setProperty(PATH_PROPERTY, own.toAbsolutePath().toString());
        try {
            return SQLiteJDBCLoader.initialize();
        } finally {
            System.clearProperty(PATH_PROPERTY);
        }
    }

    /** Removes what processes left that were killed while loading. */
    private static void sweep(Path parent) throws IOException {
        try (DirectoryStream<Path> folders = Files.newDirectoryStream(parent, PREFIX + "*")) {
            for (Path folder : folders) {
                String pid = folder.getFileName().toString().split("-", -1)[2];
                if (pid.matches("\\d{1,9}")
                        && ProcessHandle.of(Long.parseLong(pid)).isEmpty()
                        && Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)) {
                    remove(folder);
                }
            }
        }
    }

    private static void remove(Path folder) {
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "*sqlite*")) {
            for (Path file : files) {
                Files.deleteIfExists(file);
            }
            Files.deleteIfExists(folder);
        } catch (IOException ignored) {
            // Another user's, or being removed by another process. Ours is swept at the next start.
        }
    }
}
