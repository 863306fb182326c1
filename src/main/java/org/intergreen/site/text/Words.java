package org.intergreen.site.text;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.intergreen.site.Tenths;

/** How keywords are matched and how things are worded in messages. */
public final class Words {
    private static final int MAX_QUOTED = 80;
    private static final Pattern SEPARATORS = Pattern.compile("[-_ ]");
    private static final Pattern CONTROLS = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}]");

    private Words() {}

    /** The form in which keywords are compared: minGreen, MinGreen and min-green are the same. */
    public static String fold(String keyword) {
        return SEPARATORS.matcher(keyword).replaceAll("").toLowerCase(Locale.ROOT);
    }

    /** Whether two names differ at most in letter case, or in whether a letter such as å is one character or two. */
    public static boolean sameName(String a, String b) {
        return caseless(a).equals(caseless(b));
    }

    /** The form in which {@link #sameName} compares. */
    public static String caseless(String name) {
        return composed(name).toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT);
    }

    /** Systems differ in whether å is one character or two. Names are kept with one. */
    public static String composed(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFC);
    }

    public static String keyword(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public static String quote(String text) {
        return "'" + (text.length() > MAX_QUOTED ? text.substring(0, MAX_QUOTED) + "..." : text) + "'";
    }

    /** Keeps a user's text from breaking a line or steering the terminal. */
    public static String printable(String text) {
        return CONTROLS.matcher(text).replaceAll(" ");
    }

    public static String seconds(int ds) {
        return Tenths.format(ds) + " s";
    }

    /** A number to one decimal at most. */
    public static String rounded(double number) {
        return BigDecimal.valueOf(number)
                .setScale(1, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString();
    }

    /** The candidate that the word most likely is a slip for, if one is close and no other is as close. */
    public static Optional<String> closest(String word, Collection<String> candidates) {
        if (word.length() > MAX_QUOTED) {
            return Optional.empty();
        }
        String folded = fold(word);
        int least = Math.min(3, (folded.length() + 1) / 3);
        List<String> best = new ArrayList<>();
        for (String candidate : candidates) {
            String other = fold(candidate);
            if (Math.abs(other.length() - folded.length()) > least) {
                continue;
            }
            int distance = editDistance(folded, other);
            if (distance < least) {
                least = distance;
                best.clear();
            }
            if (distance == least) {
                best.add(candidate);
            }
        }
        return best.size() == 1 ? Optional.of(best.get(0)) : Optional.empty();
    }

    /** Ends a message about an unknown word with the likely one, or else with the choices if they are few. */
    public static String hint(String word, Collection<String> candidates) {
        return closest(word, candidates)
                .map(likely -> "; did you mean " + quote(likely) + "?")
                .orElse(
                        candidates.isEmpty() || candidates.size() > 20
                                ? ""
                                : "; choose from " + String.join(", ", candidates));
    }

    /** Insertions, deletions, replacements and swaps of neighbours. */
    private static int editDistance(String a, String b) {
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int replace = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(replace, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}
