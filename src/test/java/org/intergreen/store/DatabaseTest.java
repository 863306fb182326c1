package org.intergreen.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.BufferedReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.List;
import org.intergreen.site.BadInputException;
import org.intergreen.store.Database.Commits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DatabaseTest {
    private static final String FIRST = "CREATE TABLE note (text TEXT); CREATE INDEX by_text ON note (text)";
    private static final Schema ONE = new Schema("test", List.of(FIRST));
    private static final Schema TWO = new Schema("test", List.of(FIRST, "ALTER TABLE note ADD n INTEGER DEFAULT 7"));

    @TempDir
    Path folder;

    private static Database open(Path file, Schema schema) {
        return Database.open(file, schema, Commits.DURABLE);
    }

    private Path withOneNote(Schema schema) {
        Path file = folder.resolve("state é?x=1 #%20/a.db");
        try (Database database = open(file, schema)) {
            database.change(sql -> sql.update("INSERT INTO note (text) VALUES (?)", "it's"));
        }
        return file;
    }

    private static long number(Path file, Schema schema, String query) {
        try (Database database = open(file, schema)) {
            return database.read(sql -> sql.number(query));
        }
    }

    private static void assertRefusedUntouched(Path file, Schema schema, String cause) throws Exception {
        byte[] before = Files.readAllBytes(file);
        assertThatThrownBy(() -> open(file, schema))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll(file.toString(), cause);
        assertThat(file).hasBinaryContent(before);
    }

    @Test
    void migratesWhollyOrNotAtAll() {
        Path file = withOneNote(ONE);
        Schema broken = new Schema("test", List.of(FIRST, "DELETE FROM note", "NONSENSE"));
        assertThatThrownBy(() -> open(file, broken)).isInstanceOf(StoreException.class);
        assertThat(number(file, TWO, "SELECT n FROM note")).isEqualTo(7);
    }

    @Test
    void leavesNewerForeignAndDamagedFilesAlone() throws Exception {
        Path file = withOneNote(TWO);
        assertRefusedUntouched(file, ONE, "format version 2");
        assertRefusedUntouched(file, new Schema("other", TWO.migrations()), "not Intergreen's other database");
        byte[] bytes = Files.readAllBytes(file);
        Arrays.fill(bytes, bytes.length - 4096, bytes.length, (byte) 0x55);
        assertRefusedUntouched(Files.write(file, bytes), TWO, "damaged");
        assertRefusedUntouched(Files.writeString(file, "not a database at all"), TWO, "damaged");
    }

    @Test
    void rollsBackAndCopiesForTheOwnerOnly() throws Exception {
        Path file = withOneNote(ONE);
        Path copy = folder.resolve("copy.db");
        try (Database database = open(file, ONE)) {
            assertThatThrownBy(() -> database.change(sql -> {
                        database.change(inner -> inner.update("DELETE FROM note"));
                        throw new IllegalStateException("no");
                    }))
                    .hasMessage("no");
            database.change(sql -> sql.update("INSERT INTO note VALUES ('more')"));
            Database.copy(file, copy);
            assertThatThrownBy(() -> Database.copy(file, copy)).hasMessageContaining("Exists");
            for (Path each : List.of(file, Path.of(file + "-wal"), copy)) {
                assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(each)))
                        .isEqualTo("rw-------");
            }
        }
        assertThat(number(copy, ONE, "SELECT count(*) FROM note")).isEqualTo(2);
    }

    @Test
    void aKillLosesNoCommitAndLeavesNoLibraryBehind() throws Exception {
        Path temporary = Files.createDirectory(folder.resolve("tmp"));
        Files.createFile(Files.createDirectory(temporary.resolve("intergreen-sqlite-999999999-1"))
                .resolve("sqlite-left.so"));
        Path file = folder.resolve("killed.db");
        Process writer = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Djava.io.tmpdir=" + temporary,
                        "-cp",
                        System.getProperty("java.class.path"),
                        Writer.class.getName(),
                        file.toString())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        try (BufferedReader acknowledged = writer.inputReader()) {
            assertThat(acknowledged.lines().limit(20)).hasSize(20);
        } finally {
            writer.destroyForcibly().waitFor();
        }
        assertThat(number(file, ONE, "SELECT count(*) FROM note")).isGreaterThanOrEqualTo(20);
        assertThat(temporary).isEmptyDirectory();
    }

    static final class Writer {
        public static void main(String[] args) {
            Database database = open(Path.of(args[0]), ONE);
            while (true) {
                database.change(sql -> sql.update("INSERT INTO note VALUES ('x')"));
                System.out.println("stored");
            }
        }
    }
}
