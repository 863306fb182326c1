package org.intergreen.console;

import org.jspecify.annotations.Nullable;

/** A stretch of a numbered list, newest first: at most {@code limit} entries numbered below {@code before}. */
public record Page(long before, int limit) {
    private static final int DEFAULT_LIMIT = 100;
    private static final int MAX_LIMIT = 1000;

    /** From a query's parameters, either of which may be absent. */
    public static Page of(@Nullable String before, @Nullable String limit) {
        return new Page(
                before == null ? Long.MAX_VALUE : Parameters.serial("before", before),
                Parameters.number("limit", limit, DEFAULT_LIMIT, 1, MAX_LIMIT));
    }
}
