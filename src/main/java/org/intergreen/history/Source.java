package org.intergreen.history;

import java.nio.file.Path;
import org.intergreen.monitord.OperatingMode;
import org.intergreen.store.Database;

/** Where data came from. Each has its own file, stamped with its name, so that the two cannot mix. */
public enum Source {
    REAL,
    HIL;

    public static Source of(OperatingMode mode) {
        return mode.simulated() ? HIL : REAL;
    }

    public String label() {
        return Labels.of(this);
    }

    public Path fileIn(Path state) {
        return state.resolve("history-" + label() + ".db");
    }

    /** Opens its file, which is made if it is missing, and refused if it is damaged, newer or of the other source. */
    public Database openIn(Path state) {
        return Database.open(fileIn(state), Tables.schema(this), Database.Commits.FEW_WRITES);
    }
}
