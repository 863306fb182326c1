package org.intergreen.console.history;

import java.nio.file.Path;
import org.intergreen.runtime.Junction;

/** What this package's routes need. The console opens it before it serves, and routes can inject it. */
public final class HistoryServices implements AutoCloseable {
    private HistoryServices() {}

    public static HistoryServices open(Junction junction, Path state) {
        return new HistoryServices();
    }

    @Override
    public void close() {}
}
