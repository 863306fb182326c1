package org.intergreen.emulator.link;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What a device made of one message.
 *
 * @param summary the request in words, for the trace
 */
@SuppressWarnings("ArrayRecordComponent")
public record Exchange(Kind kind, Supplier<String> summary, byte @Nullable [] reply) {
    public static final Exchange UNHEARD = new Exchange(Kind.OTHER, () -> "", null);

    /** A write counts as one even if it is refused. */
    public enum Kind {
        READ,
        WRITE,
        OTHER
    }
}
