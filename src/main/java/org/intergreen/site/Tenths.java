package org.intergreen.site;

/** Signal times are whole tenths of a second (deciseconds, {@code Ds} in names). */
public final class Tenths {
    public static final int PER_SECOND = 10;

    private Tenths() {}

    /** Whole seconds, rounded up. */
    public static int ceilSeconds(int ds) {
        return -Math.floorDiv(-ds, PER_SECOND);
    }

    /** Seconds with one decimal, such as {@code 4.0}, in any locale. */
    public static String format(long ds) {
        return (ds < 0 ? "-" : "") + Math.abs(ds) / PER_SECOND + "." + Math.abs(ds) % PER_SECOND;
    }
}
