package org.intergreen.store;

import java.util.List;

/**
 * What a database holds.
 *
 * @param name such as {@code console}. It is stamped on the file, so it never changes.
 * @param migrations SQL scripts; number n, from 1, leads to version n. Add to the end, and never edit a released one.
 */
public record Schema(String name, List<String> migrations) {
    public Schema {
        migrations = List.copyOf(migrations);
    }

    int applicationId() {
        return ("intergreen " + name).hashCode();
    }
}
