package org.intergreen.audit;

import java.util.Locale;
import java.util.regex.Pattern;

/** Numbers and column names as spreadsheets and data frames write them. */
final class Cells {
    static final long NOT_A_NUMBER = -1;
    private static final int MAX_DIGITS = 15;
    private static final Pattern ZERO_DECIMALS = Pattern.compile("[.,]00?");

    private Cells() {}

    /** A column's name in lower-case letters alone, without any unit or time zone. */
    static String name(String cell) {
        return cell.toLowerCase(Locale.ROOT).replaceAll("\\([^()]*\\)|utc$|[^a-z]", "");
    }

    /** A whole number that is not negative, such as {@code 82} or {@code 82.0}, or else {@link #NOT_A_NUMBER}. */
    static long whole(String cell) {
        int digits = 0;
        while (digits < cell.length() && cell.charAt(digits) >= '0' && cell.charAt(digits) <= '9') {
            digits++;
        }
        boolean ends = digits == cell.length()
                || ZERO_DECIMALS.matcher(cell).region(digits, cell.length()).matches();
        return digits > 0 && digits <= MAX_DIGITS && ends ? Long.parseLong(cell, 0, digits, 10) : NOT_A_NUMBER;
    }
}
