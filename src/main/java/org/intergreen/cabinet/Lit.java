package org.intergreen.cabinet;

import org.intergreen.site.Colour;

/** Which of a group's lamps are on. For pedestrians green is walk, yellow the flashing clearance and red don't walk. */
public record Lit(boolean red, boolean yellow, boolean green) {
    public static final Lit NONE = new Lit(false, false, false);

    public static Lit of(Colour colour) {
        return new Lit(
                colour == Colour.RED || colour == Colour.RED_AMBER,
                colour == Colour.YELLOW || colour == Colour.RED_AMBER,
                colour == Colour.GREEN);
    }

    /** The colour that these lamps make. If they make none, the most permissive one that is on, and red if dark. */
    public Colour colour() {
        if (green) {
            return Colour.GREEN;
        }
        if (yellow) {
            return red ? Colour.RED_AMBER : Colour.YELLOW;
        }
        return Colour.RED;
    }
}
