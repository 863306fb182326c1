package org.intergreen.store;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Set;
import org.intergreen.site.BadInputException;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteErrorCode;
import org.sqlite.SQLiteOpenMode;

/** One SQLite file. Any thread may call, and one works at a time. A failure is a {@link StoreException}. */
public final class Database implements AutoCloseable {
    private static final Set<PosixFilePermission> OWNER_ONLY = PosixFilePermissions.fromString("rw-------");
    private static final int BUSY_TIMEOUT_MS = 5000;

    /** Under either, a killed process loses no commit and a power cut does not damage the file. */
    public enum Commits {
        /** A commit is on the disk when it returns. */
        DURABLE,
        /** The disk is synchronised only now and then, so a power cut may take the last commits. */
        FEW_WRITES
    }

    public interface Work<T> {
        T run(Sql sql) throws SQLException;
    }

    public interface Change {
        void run(Sql sql) throws SQLException;
    }

    private final Path file;
    private final Connection connection;
    private final Sql sql;
    private boolean inTransaction;

    private Database(Path file, Connection connection) {
        this.file = file;
        this.connection = connection;
        sql = new Sql(connection);
    }

    /**
     * Opens the file, making it and its folder if need be, and brings it up to the schema's last version.
     *
     * @throws BadInputException if it is damaged, newer, or something else's. It is then left as it is.
     */
    public static Database open(Path file, Schema schema, Commits commits) {
        try {
            if (Files.notExists(file)) {
                create(file);
            }
        } catch (IOException e) {
            throw new StoreException(file + " cannot be made: " + e, e);
        }
        Database database = connect(file);
        try {
            database.prepare(schema, commits);
            return database;
        } catch (RuntimeException e) {
            database.close();
            throw e;
        }
    }

    /** A consistent copy for its owner only, of any version, even while it is written. The target must not exist. */
    public static void copy(Path file, Path target) {
        try (Database source = connect(file)) {
            source.copyTo(target);
        }
    }

    private static void create(Path file) throws IOException {
        Path folder = file.toAbsolutePath().getParent();
        if (folder != null && !Files.isDirectory(folder)) {
            Files.createDirectories(
                    folder, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
        }
        // SQLite gives its side files the permissions of this one.
        Files.createFile(file, PosixFilePermissions.asFileAttribute(OWNER_ONLY));
    }

    private static Database connect(Path file) {
        NativeLibrary.load();
        SQLiteConfig config = new SQLiteConfig();
        config.setBusyTimeout(BUSY_TIMEOUT_MS);
        config.enforceForeignKeys(true);
        config.resetOpenMode(SQLiteOpenMode.CREATE);
        try {
            // As a URI, so that a question mark in the path is not read as options.
            return new Database(file, config.createConnection("jdbc:sqlite:" + file.toUri()));
        } catch (SQLException e) {
            throw cannotOpen(file, e);
        }
    }

    private void prepare(Schema schema, Commits commits) {
        try {
            int version = checkedVersion(schema);
            if (!Files.getPosixFilePermissions(file).equals(OWNER_ONLY)) {
                Files.setPosixFilePermissions(file, OWNER_ONLY);
            }
            if (version == 0) {
                sql.script("PRAGMA auto_vacuum = INCREMENTAL");
            }
            sql.script("PRAGMA journal_mode = WAL; PRAGMA journal_size_limit = 4194304; PRAGMA temp_store = MEMORY;"
                    + "PRAGMA synchronous = " + (commits == Commits.DURABLE ? "FULL" : "NORMAL"));
            if (version < schema.migrations().size()) {
                change(unused -> migrate(schema));
            }
        } catch (SQLException e) {
            throw cannotOpen(file, e);
        } catch (IOException e) {
            throw new StoreException(file + " cannot be kept to its owner: " + e, e);
        }
    }

    private int checkedVersion(Schema schema) throws SQLException {
        long version = sql.number("PRAGMA user_version");
        boolean fresh = version == 0 && sql.number("SELECT count(*) FROM sqlite_schema") == 0;
        if (!fresh && (version < 1 || sql.number("PRAGMA application_id") != schema.applicationId())) {
            throw new BadInputException(file + " is not Intergreen's " + schema.name()
                    + " database. It was left as it is: move it away, or use another state folder.");
        }
        if (version > schema.migrations().size()) {
            throw new BadInputException(file + " has format version " + version + ", and this Intergreen reads up to "
                    + schema.migrations().size()
                    + ". It was left as it is: run the newer Intergreen that wrote it, or restore a backup.");
        }
        String verdict =
                sql.first("PRAGMA quick_check(1)", row -> row.getString(1)).orElse("");
        if (!verdict.equals("ok")) {
            throw damaged(file, verdict.replace('\n', ' '));
        }
        return (int) version;
    }

    private void migrate(Schema schema) throws SQLException {
        // Read again: another process may have got here first.
        for (int n = (int) sql.number("PRAGMA user_version");
                n < schema.migrations().size();
                n++) {
            sql.script(schema.migrations().get(n));
            sql.script("PRAGMA user_version = " + (n + 1) + "; PRAGMA application_id = " + schema.applicationId());
        }
    }

    private static RuntimeException cannotOpen(Path file, SQLException e) {
        int code = e.getErrorCode();
        return code == SQLiteErrorCode.SQLITE_NOTADB.code || code == SQLiteErrorCode.SQLITE_CORRUPT.code
                ? damaged(file, String.valueOf(e.getMessage()))
                : new StoreException(file + " cannot be opened: " + e.getMessage(), e);
    }

    private static BadInputException damaged(Path file, String detail) {
        return new BadInputException(file + " is damaged (" + detail
                + "). It was left as it is: restore a backup, or move it away to start afresh.");
    }

    /** All of the work or, if it throws anything, none. A transaction within another is part of that one. */
    public <T> T transaction(Work<T> work) {
        return within("BEGIN IMMEDIATE", work);
    }

    /** A transaction with no result. */
    public void change(Change change) {
        transaction(statements -> {
            change.run(statements);
            return true;
        });
    }

    /** Sees one state of the file throughout. */
    public <T> T read(Work<T> work) {
        return within("BEGIN", work);
    }

    private synchronized <T> T within(String begin, Work<T> work) {
        try {
            if (inTransaction) {
                return work.run(sql);
            }
            sql.script(begin);
            inTransaction = true;
            try {
                T result = work.run(sql);
                sql.script("COMMIT");
                inTransaction = false;
                return result;
            } finally {
                if (inTransaction) {
                    rollBack();
                }
            }
        } catch (SQLException e) {
            throw new StoreException(file + ": " + e.getMessage(), e);
        }
    }

    private void rollBack() {
        inTransaction = false;
        try {
            sql.script("ROLLBACK");
        } catch (SQLException ignored) {
            // After a full disk or an I/O error SQLite has rolled back already.
        }
    }

    private void copyTo(Path target) {
        try {
            create(target);
            try (FileChannel written = FileChannel.open(target, StandardOpenOption.WRITE)) {
                sql.update("VACUUM INTO ?", target.toAbsolutePath().toString());
                written.force(true);
            } catch (SQLException | IOException e) {
                Files.deleteIfExists(target);
                throw e;
            }
        } catch (SQLException | IOException e) {
            throw new StoreException(file + " cannot be copied to " + target + ": " + e, e);
        }
    }

    @Override
    public synchronized void close() {
        try {
            connection.close();
        } catch (SQLException e) {
            throw new StoreException(file + " cannot be closed: " + e.getMessage(), e);
        }
    }
}
