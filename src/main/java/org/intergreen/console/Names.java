package org.intergreen.console;

import java.text.Normalizer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The names that people give to presets and tokens. */
public final class Names {
    private static final int MAX_LENGTH = 60;

    /** A name is part of an address, and must look like what it is in a list. */
    private static final Pattern UNFIT = Pattern.compile("[/\\\\;\\p{Cc}\\p{Cf}]|^\\.+$");

    private Names() {}

    public static String checked(@Nullable String given) {
        String name = tidy(ApiException.required(given, "name"));
        if (name.isEmpty() || name.length() > MAX_LENGTH || UNFIT.matcher(name).find()) {
            throw ApiException.invalid("a name has 1 to " + MAX_LENGTH
                    + " characters, not all dots, and no slash, semicolon or control character");
        }
        return name;
    }

    /** The same text, whichever keyboard typed its accents and whatever space was pasted around it. */
    public static String tidy(String name) {
        return Normalizer.normalize(name.strip(), Normalizer.Form.NFC);
    }
}
