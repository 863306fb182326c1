package org.intergreen.console;

import org.jspecify.annotations.Nullable;

/** A stretch of a numbered list, newest first: at most {@code limit} entries numbered below {@code before}. */
public record Page(long before, int limit) {
    private static final int DEFAULT_LIMIT = 100;
    private static final int MAX_LIMIT = 1000;

    /** From a query's parameters, either of which may be absent. */
    public static Page of(@Nullable String before, @Nullable String limit) {
        return new Page(
                before == null ? Long.MAX_VALUE : number("before", before, Long.MAX_VALUE),
                limit == null ? DEFAULT_LIMIT : (int) number("limit", limit, MAX_LIMIT));
    }

    /** A parameter that counts from 1. */
    public static long number(String name, @Nullable String given, long max) {
        String text = ApiException.required(given, name);
        long value = text.matches("[0-9]{1,18}") ? Long.parseLong(text) : 0;
        if (value < 1 || value > max) {
            throw ApiException.invalid(name + " is '" + text + "': give a whole number from 1"
                    + (max == Long.MAX_VALUE ? "" : " to " + max));
        }
        return value;
    }
}
