package org.intergreen.emulator.street;

import org.intergreen.site.Colour;

/** What a signal head really shows, legal or not. For pedestrians green is walk and yellow the flashing clearance. */
public enum Aspect {
    DARK("dark", 0),
    RED("red", 1),
    YELLOW("yellow", 2),
    RED_AMBER("red-amber", 3),
    GREEN("green", 4),
    RED_GREEN("red+green", 5),
    YELLOW_GREEN("yellow+green", 6),
    RED_YELLOW_GREEN("red+yellow+green", 7),
    FLASH("flash", 0);

    private static final Aspect[] BY_LAMPS = values();

    private final String word;
    private final int lamps;

    Aspect(String word, int lamps) {
        this.word = word;
        this.lamps = lamps;
    }

    public static Aspect of(Colour colour) {
        return switch (colour) {
            case RED -> RED;
            case RED_AMBER -> RED_AMBER;
            case GREEN -> GREEN;
            case YELLOW -> YELLOW;
        };
    }

    /** As the record spells it. */
    public String word() {
        return word;
    }

    /** Whether any lamp of the other aspect burns steadily in this one. */
    public boolean has(Aspect other) {
        return (lamps & other.lamps) != 0;
    }

    public Aspect with(Aspect other) {
        return BY_LAMPS[lamps | other.lamps];
    }

    public Aspect without(Aspect other) {
        return BY_LAMPS[lamps & ~other.lamps];
    }

    /** What a road user makes of it: the most permissive lamp, and red if none burns. */
    public Colour colour() {
        if (has(GREEN)) {
            return Colour.GREEN;
        }
        return switch (this) {
            case YELLOW -> Colour.YELLOW;
            case RED_AMBER -> Colour.RED_AMBER;
            default -> Colour.RED;
        };
    }
}
