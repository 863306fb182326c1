package org.intergreen.site.file;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.intergreen.site.Tenths;
import org.intergreen.site.text.Quantities;

/** Spells values so that any YAML reader gets them back unchanged. */
final class YamlText {
    private static final Pattern PLAIN = Pattern.compile("[\\p{L}_]([\\p{L}\\p{N}_ ./+()&-]*[\\p{L}\\p{N}_.)])?");
    private static final Set<String> RESERVED = Set.of("y", "n", "yes", "no", "on", "off", "true", "false", "null");

    private YamlText() {}

    static String text(String text) {
        if (PLAIN.matcher(text).matches() && !RESERVED.contains(text.toLowerCase(Locale.ROOT))) {
            return text;
        }
        StringBuilder quoted = new StringBuilder("\"");
        text.codePoints().forEach(c -> {
            if (c == '"' || c == '\\') {
                quoted.append('\\').appendCodePoint(c);
            } else if (isVisible(c)) {
                quoted.appendCodePoint(c);
            } else {
                quoted.append(String.format(Locale.ROOT, Character.isBmpCodePoint(c) ? "\\u%04X" : "\\U%08X", c));
            }
        });
        return quoted.append('"').toString();
    }

    private static boolean isVisible(int c) {
        int type = Character.getType(c);
        return c == ' '
                || !(Character.isSpaceChar(c)
                        || type == Character.CONTROL
                        || type == Character.FORMAT
                        || type == Character.SURROGATE
                        || type == Character.UNASSIGNED);
    }

    static String seconds(int ds) {
        return ds % Tenths.PER_SECOND == 0 ? String.valueOf(ds / Tenths.PER_SECOND) : Tenths.format(ds);
    }

    static String number(double number) {
        // Records tell -0.0 from 0.0, and BigDecimal does not.
        return Double.compare(number, -0.0) == 0
                ? "-0"
                : BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }

    /** As on the road sign, if that is exactly the speed. */
    static String speed(double mps) {
        long kmh = Math.round(mps * Quantities.KMH_PER_MPS);
        long mph = Math.round(mps / Quantities.MPS_PER_MPH);
        if (kmh / Quantities.KMH_PER_MPS == mps) {
            return kmh + " km/h";
        }
        return mph * Quantities.MPS_PER_MPH == mps ? mph + " mph" : number(mps) + " m/s";
    }

    static <T> String list(List<T> items, Function<T, String> spelling) {
        return items.stream().map(spelling).collect(Collectors.joining(", ", "[", "]"));
    }

    static String mapping(List<String> pairs) {
        return "{" + String.join(", ", pairs) + "}";
    }
}
