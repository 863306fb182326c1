package org.intergreen.site.text;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.intergreen.site.Tenths;

/** Reads numbers, with a decimal point or comma, and checks their unit and range. */
public final class Quantities {
    public static final int MAX_DS = 86_400 * Tenths.PER_SECOND;
    public static final double KMH_PER_MPS = 3.6;
    public static final double MPS_PER_MPH = 0.44704;
    public static final String AMBIGUOUS_COMMA =
            ", where the comma could mark decimals or thousands; use a decimal point or no separator";

    private static final int MAX_METRES = 100_000;
    private static final int MAX_SPEED_MPS = 300;
    private static final Pattern QUANTITY =
            Pattern.compile("([-+]?(?:\\d{1,20}(?:[.,]\\d{1,60})?|\\.\\d{1,60})(?:[Ee][-+]\\d\\d)?) ?([A-Za-z/]*)");
    private static final Pattern MAYBE_THOUSANDS = Pattern.compile("[-+]?[1-9]\\d{0,2},\\d{3}");

    private record Quantity(String digits, String unit) {
        BigDecimal exact() {
            return new BigDecimal(digits);
        }

        double number() {
            return Double.parseDouble(digits);
        }
    }

    private Quantities() {}

    public static boolean mayHaveThousands(String number) {
        return MAYBE_THOUSANDS.matcher(number).matches();
    }

    /** Seconds in the file, tenths in the result. */
    public static Optional<Integer> timeDs(Value value, int minDs) {
        return quantity(value, "a time in seconds", "", "s").flatMap(time -> {
            BigDecimal ds = time.exact().movePointRight(1);
            if (ds.stripTrailingZeros().scale() > 0) {
                return value.refuse("is " + time.digits() + " s; signal times have at most one decimal");
            }
            if (ds.doubleValue() < minDs || ds.doubleValue() > MAX_DS) {
                return value.refuse("is " + time.digits() + " s; it must be from " + Tenths.format(minDs) + " to "
                        + Words.seconds(MAX_DS));
            }
            return Optional.of(ds.intValueExact());
        });
    }

    public static Optional<Integer> whole(Value value, int min, int max) {
        return quantity(value, "a whole number", "").flatMap(count -> {
            // 1.000 is a thousand in much of Europe, so it is not taken for 1.
            if (!count.digits().matches("[-+]?\\d+(\\.00?)?") || count.number() < min || count.number() > max) {
                return value.refuse((value.isConfidential() ? "" : "is " + count.digits() + "; it ")
                        + "must be a whole number from " + min + " to " + max);
            }
            return Optional.of(count.exact().intValueExact());
        });
    }

    public static Optional<Double> coordinateM(Value value) {
        return quantity(value, "a number of metres", "", "m")
                .flatMap(length -> Math.abs(length.number()) > MAX_METRES
                        ? value.refuse("is " + length.digits() + " m, more than " + MAX_METRES + " m from the junction")
                        : Optional.of(length.number()));
    }

    public static Optional<Double> distanceM(Value value) {
        return coordinateM(value)
                .flatMap(metres -> metres < 0 ? value.refuse("cannot be negative") : Optional.of(metres));
    }

    public static Optional<Double> lengthM(Value value) {
        return coordinateM(value)
                .flatMap(metres -> metres <= 0 ? value.refuse("must be more than 0 m") : Optional.of(metres));
    }

    /** The unit is required, because 30 is a usual limit in both km/h and mph. */
    public static Optional<Double> speedMps(Value value) {
        return quantity(value, "a speed with its unit, such as 50 km/h, 30 mph or 13.9 m/s", "km/h", "mph", "m/s")
                .map(speed -> switch (speed.unit()) {
                    case "km/h" -> speed.number() / KMH_PER_MPS;
                    case "mph" -> speed.number() * MPS_PER_MPH;
                    default -> speed.number();
                })
                .flatMap(mps -> mps <= 0 || mps > MAX_SPEED_MPS
                        ? value.refuse("must be more than 0 and at most " + MAX_SPEED_MPS + " m/s")
                        : Optional.of(mps));
    }

    private static Optional<Quantity> quantity(Value value, String expected, String... units) {
        return value.text().flatMap(text -> {
            Matcher parts = QUANTITY.matcher(text.strip().replace('\u2212', '-'));
            if (!parts.matches() || !List.of(units).contains(parts.group(2).toLowerCase(Locale.ROOT))) {
                return value.refuse("must be " + expected + ", not " + value.shown(text));
            }
            if (mayHaveThousands(parts.group(1))) {
                return value.refuse("is " + value.shown(text) + AMBIGUOUS_COMMA);
            }
            return Optional.of(new Quantity(
                    parts.group(1).replace(',', '.'), parts.group(2).toLowerCase(Locale.ROOT)));
        });
    }
}
