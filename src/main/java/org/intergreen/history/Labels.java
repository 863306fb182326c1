package org.intergreen.history;

import java.util.Locale;

/** Constants as the history's files and routes spell them. */
public final class Labels {
    private Labels() {}

    /** Such as {@code handed-back}. */
    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
