package org.intergreen.console.history;

import java.nio.file.Path;
import org.intergreen.history.History;
import org.intergreen.runtime.Junction;

/** What this package's routes need. The console opens it before it serves, and routes can inject it. */
public final class HistoryServices implements AutoCloseable {
    private final History history;

    private HistoryServices(History history) {
        this.history = history;
    }

    public static HistoryServices open(Junction junction, Path state) {
        return new HistoryServices(History.open(state, junction));
    }

    public History history() {
        return history;
    }

    @Override
    public void close() {
        history.close();
    }
}
