package org.intergreen.audit;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.intergreen.audit.AuditOptions.DateOrder;
import org.jspecify.annotations.Nullable;

/**
 * Reads an event log's time stamps as milliseconds from 1970 on the log's own clock. Stamps that state an offset are
 * put on the clock of the first one. Throws {@link DateTimeException} with the cause for any that it would have to
 * guess at.
 */
final class Stamps {
    private static final Pattern STAMP = Pattern.compile(
            "(?<date>.{6,40}?)(?:T|,? +)(?<h>\\d\\d?)[:.](?<m>\\d\\d)(?:[:.](?<s>\\d\\d)(?:[.,:](?<f>\\d{1,9}))?)?"
                    + " ?(?:(?<half>[AP])\\.?M\\.?)? ?(?<offset>Z|UTC|GMT|[+-]\\d\\d(?::?\\d\\d)?)?",
            Pattern.CASE_INSENSITIVE);
    private static final Pattern YEAR_FIRST = Pattern.compile("(\\d{4})[-/.]?(\\d\\d?)[-/.]?(\\d\\d?)");
    private static final Pattern YEAR_LAST = Pattern.compile("(\\d\\d?)([-/.]) ?(\\d\\d?)[-/.] ?(\\d{4}|\\d\\d)");
    private static final Pattern NAMED_MONTH = Pattern.compile(
            "(?:[a-z]+, )?(?:(\\d\\d?)\\.?[- ]([a-z]{3,})\\.?|([a-z]{3,})\\.? (\\d\\d?)),?[- ](\\d{4}|\\d\\d)");
    private static final Pattern NUMBER = Pattern.compile("(\\d{5}|\\d{10}|\\d{13})(?:[.,](\\d{1,15}))?");
    private static final Pattern TIME_ALONE = Pattern.compile("\\d\\d?:\\d\\d(:\\d\\d)?([.,]\\d+)?( ?[AaPp][Mm])?");
    private static final List<String> MONTHS = List.of("jan feb mar apr may jun jul aug sep oct nov dec".split(" "));
    private static final DateTimeFormatter TEXT = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss.SSS", Locale.ROOT);
    private static final long MS_PER_DAY = 86_400_000;
    private static final long SPREADSHEET_DAY_OF_1970 = 25_569;
    /** With fewer decimals, a spreadsheet's day number cannot tell tenths of a second apart. */
    private static final int EXACT_DAY_DECIMALS = 7;

    static final String SAVE_AGAIN =
            " A spreadsheet saves times as it shows them: use the original export, or format the column as"
                    + " yyyy-mm-dd hh:mm:ss.0 and save again";

    private final @Nullable DateOrder order;
    private final boolean orderStated;
    private String date = "";
    private long dateMs;
    private @Nullable ZoneOffset offset;
    private boolean anyLocal;
    private boolean anyTenths;

    /** {@code orderStated} is whether the user gave the order, which also settles where a short year stands. */
    Stamps(@Nullable DateOrder order, boolean orderStated) {
        this.order = order;
        this.orderStated = orderStated;
    }

    /** Whether the cell is meant as a time, readable or not. */
    static boolean looksLikeOne(String cell) {
        return STAMP.matcher(cell).matches()
                || isTimeAlone(cell)
                || (NUMBER.matcher(cell).matches() && cell.length() > 6);
    }

    static boolean isTimeAlone(String cell) {
        return TIME_ALONE.matcher(cell).matches();
    }

    static boolean isDateAlone(String cell) {
        return cell.length() >= 6
                && Cells.whole(cell) < 0
                && (YEAR_FIRST.matcher(cell).matches()
                        || YEAR_LAST.matcher(cell).matches());
    }

    /** Whether the stamp gives day and month as numbers before the year. */
    static boolean needsOrder(String cell) {
        return YEAR_LAST.matcher(cell).lookingAt();
    }

    /** The order of day and month, if this stamp can only be read in one. Dates with dots have the day first. */
    static @Nullable DateOrder provenOrder(String cell) {
        Matcher parts = YEAR_LAST.matcher(cell);
        if (!parts.lookingAt()) {
            return null;
        }
        if (Integer.parseInt(parts.group(3)) > MONTHS.size()) {
            return DateOrder.MDY;
        }
        return Integer.parseInt(parts.group(1)) > MONTHS.size()
                        || parts.group(2).equals(".")
                ? DateOrder.DMY
                : null;
    }

    long read(String cell) {
        Matcher parts = STAMP.matcher(cell);
        if (!parts.matches()) {
            return readNumber(cell);
        }
        if (parts.group("s") == null) {
            throw new DateTimeException("has lost its seconds." + SAVE_AGAIN);
        }
        if (!date.equals(parts.group("date"))) {
            dateMs = day(parts.group("date").strip().toLowerCase(Locale.ROOT)).toEpochDay() * MS_PER_DAY;
            date = parts.group("date");
        }
        String fraction = parts.group("f") == null ? "" : parts.group("f");
        long ms = (Long.parseLong((fraction + "0000").substring(0, 4)) + 5) / 10;
        anyTenths |= ms % 1000 != 0;
        return onOneClock(dateMs + timeOfDay(parts).toSecondOfDay() * 1000L + ms, parts.group("offset"));
    }

    boolean anyTenths() {
        return anyTenths;
    }

    /** Whether the stamps are wall-clock times, which daylight saving moves. */
    boolean areLocal() {
        return anyLocal;
    }

    String text(long ms) {
        String text = TEXT.format(local(ms));
        return (ms % 100 == 0 ? text.substring(0, text.length() - 2) : text) + (offset == null ? "" : offset.getId());
    }

    static LocalDateTime local(long ms) {
        return LocalDateTime.ofEpochSecond(
                Math.floorDiv(ms, 1000), Math.floorMod(ms, 1000) * 1_000_000, ZoneOffset.UTC);
    }

    private long onOneClock(long ms, @Nullable String stated) {
        if (stated == null ? offset != null : anyLocal) {
            throw new DateTimeException("differs from the rows above in whether it states a time zone");
        }
        if (stated == null) {
            anyLocal = true;
            return ms;
        }
        ZoneOffset own = Character.isLetter(stated.charAt(0)) ? ZoneOffset.UTC : offsetOf(stated);
        offset = offset == null ? own : offset;
        return ms + (offset.getTotalSeconds() - own.getTotalSeconds()) * 1000L;
    }

    private static ZoneOffset offsetOf(String stated) {
        try {
            return ZoneOffset.of(stated);
        } catch (DateTimeException e) {
            throw new DateTimeException("has an offset that no time zone has", e);
        }
    }

    private long readNumber(String cell) {
        Matcher number = NUMBER.matcher(cell);
        if (!number.matches()) {
            throw new DateTimeException(
                    isTimeAlone(cell)
                            ? "has lost its date." + SAVE_AGAIN
                            : "is not a date and time such as 2026-01-05 07:30:12.4");
        }
        BigDecimal value = new BigDecimal(cell.replace(',', '.'));
        int digits = number.group(1).length();
        if (digits == 5) {
            // A day number loses its trailing zeros, so one exact stamp vouches for the column.
            long ms = Math.round((value.doubleValue() - SPREADSHEET_DAY_OF_1970) * MS_PER_DAY / 100) * 100;
            anyTenths |= value.scale() >= EXACT_DAY_DECIMALS && ms % 1000 != 0;
            return onOneClock(ms, null);
        }
        long ms = value.movePointRight(digits == 10 ? 3 : 0).longValue();
        anyTenths |= ms % 1000 != 0;
        return onOneClock(ms, "Z");
    }

    private static LocalTime timeOfDay(Matcher parts) {
        int hour = Integer.parseInt(parts.group("h"));
        int minute = Integer.parseInt(parts.group("m"));
        int second = Integer.parseInt(parts.group("s"));
        String half = parts.group("half");
        if (hour > (half == null ? 23 : 12) || minute > 59 || second > 59) {
            throw new DateTimeException("has a time of day that does not exist");
        }
        return LocalTime.of(half == null ? hour : hour % 12 + (half.equalsIgnoreCase("P") ? 12 : 0), minute, second);
    }

    private LocalDate day(String text) {
        Matcher parts = YEAR_FIRST.matcher(text);
        if (parts.matches()) {
            return day(parts.group(1), Integer.parseInt(parts.group(2)), parts.group(3));
        }
        parts = NAMED_MONTH.matcher(text);
        if (parts.matches()) {
            int month =
                    MONTHS.indexOf(parts.group(parts.group(1) != null ? 2 : 3).substring(0, 3)) + 1;
            if (month == 0) {
                throw new DateTimeException("names a month in another language than English." + SAVE_AGAIN);
            }
            return day(parts.group(5), month, parts.group(parts.group(1) != null ? 1 : 4));
        }
        parts = YEAR_LAST.matcher(text);
        if (!parts.matches()) {
            throw new DateTimeException("does not start with a date such as 2026-01-05");
        }
        boolean sameEitherWay = Integer.parseInt(parts.group(1)) == Integer.parseInt(parts.group(3));
        boolean shortYear = parts.group(4).length() == 2 && !parts.group(2).equals(".");
        if ((order == null && !sameEitherWay) || (shortYear && !orderStated)) {
            throw new DateTimeException("could be read as more than one date; add --dates dmy or --dates mdy");
        }
        boolean dayFirst = order == DateOrder.DMY;
        return day(parts.group(4), Integer.parseInt(parts.group(dayFirst ? 3 : 1)), parts.group(dayFirst ? 1 : 3));
    }

    private static LocalDate day(String year, int month, String day) {
        try {
            return LocalDate.of(Integer.parseInt(year) + (year.length() == 2 ? 2000 : 0), month, Integer.parseInt(day));
        } catch (DateTimeException e) {
            throw new DateTimeException("has a date that does not exist: day " + day + " of month " + month, e);
        }
    }
}
