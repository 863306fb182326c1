package org.intergreen.console;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Arrays;
import org.intergreen.history.Range;
import org.intergreen.history.Source;
import org.jspecify.annotations.Nullable;

/** Reads query parameters. They arrive as text, because the framework would answer a bad number with a bare 404. */
public final class Parameters {
    private Parameters() {}

    public static Source source(@Nullable String text, Source present) {
        if (text == null || text.isBlank()) {
            return present;
        }
        return Arrays.stream(Source.values())
                .filter(source -> source.label().equals(text))
                .findFirst()
                .orElseThrow(() -> invalid("source", text, "real or hil"));
    }

    /** Without {@code to} it ends now, and without {@code from} it has the usual length. */
    public static Range range(@Nullable String from, @Nullable String to, Duration usual) {
        Instant end = to == null || to.isBlank() ? Instant.now() : instant("to", to);
        return new Range(from == null || from.isBlank() ? end.minus(usual) : instant("from", from), end);
    }

    private static Instant instant(String name, String text) {
        try {
            // A plus that was not escaped in the address arrives as a space.
            return OffsetDateTime.parse(text.strip().replace(' ', '+')).toInstant();
        } catch (DateTimeException e) {
            throw invalid(name, text, "a time with its offset, such as 2026-01-05T07:30:00Z or 2026-01-05T07:30+01:00");
        }
    }

    public static ZoneId zone(@Nullable String text) {
        try {
            return text == null || text.isBlank()
                    ? ZoneOffset.UTC
                    : ZoneId.of(text.stripTrailing().replace(' ', '+'));
        } catch (DateTimeException e) {
            throw invalid("zone", String.valueOf(text), "a name such as UTC or America/Denver, or an offset");
        }
    }

    public static int number(String name, @Nullable String text, int usual, int least, int most) {
        return text == null || text.isBlank() ? usual : (int) whole(name, text, least, most);
    }

    /** An id, a version or a revision, which must be given. */
    public static long serial(String name, @Nullable String text) {
        return whole(name, ApiException.required(text, name), 1, Long.MAX_VALUE);
    }

    private static long whole(String name, String text, long least, long most) {
        long value = text.matches("\\d{1,18}") ? Long.parseLong(text) : -1;
        if (value < least || value > most) {
            throw invalid(name, text, "a whole number from " + least + (most == Long.MAX_VALUE ? "" : " to " + most));
        }
        return value;
    }

    private static ApiException invalid(String name, String text, String wanted) {
        return ApiException.invalid(name + " is '" + text + "': give " + wanted);
    }
}
