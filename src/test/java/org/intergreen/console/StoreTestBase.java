package org.intergreen.console;

import java.nio.file.Path;
import java.util.List;
import org.intergreen.console.trail.Actor;
import org.intergreen.console.trail.Trail;
import org.intergreen.store.Database;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A console database in a fresh folder, on clocks that stand still. */
public abstract class StoreTestBase {
    protected static final Actor ANN = new Actor("ann", "127.0.0.1");
    protected static final Actor BOB = new Actor("bob", "127.0.0.1");
    protected static final Page ALL = new Page(Long.MAX_VALUE, 1000);

    @TempDir
    protected Path state;

    protected final TestClocks clocks = new TestClocks();
    protected Database database;
    protected Trail trail;

    @BeforeEach
    protected void openStore() {
        database = ConsoleStore.open(state);
        trail = new Trail(database, clocks);
    }

    @AfterEach
    protected void closeStore() {
        database.close();
    }

    protected void reopenStore() {
        closeStore();
        openStore();
    }

    /** Makes every write to the audit trail fail, as a full disk would. */
    protected void breakTrail() {
        database.change(sql -> sql.script(
                "CREATE TEMP TRIGGER broken BEFORE INSERT ON audit BEGIN SELECT RAISE(ABORT, 'disk full'); END"));
    }

    /** Newest first. */
    protected List<String> audit() {
        return trail.entries(ALL).stream()
                .map(entry -> entry.who() + ": " + entry.detail())
                .toList();
    }
}
