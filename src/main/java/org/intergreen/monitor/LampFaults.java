package org.intergreen.monitor;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.intergreen.cabinet.Lit;
import org.intergreen.monitor.Violation.Rule;
import org.intergreen.site.Colour;
import org.intergreen.site.Site;
import org.jspecify.annotations.Nullable;

/** Names what is wrong with the lamps in one reading. */
final class LampFaults {
    private LampFaults() {}

    /** Whether traffic could take the lamps for anything but a stop. */
    private static boolean permissive(Lit lit) {
        return lit.green() || lit.yellow();
    }

    /** A missing red or a dual indication, which are wrong whatever was commanded. */
    static @Nullable Violation unsound(Site site, int g, Lit lit, long timeMs) {
        String name = site.group(g).name();
        if (lit.equals(Lit.NONE)) {
            return new Violation(Rule.MISSING_RED, timeMs, List.of(name), name + " shows no lamp");
        }
        boolean strayRedAmber =
                lit.colour() == Colour.RED_AMBER && site.group(g).redAmberDs() == 0;
        if (strayRedAmber || !lit.equals(Lit.of(lit.colour()))) {
            return new Violation(Rule.DUAL_INDICATION, timeMs, List.of(name), name + " shows " + words(lit));
        }
        return null;
    }

    /** The fault of lamps that differ from their command. */
    static Violation against(Site site, int g, Lit lit, Colour command, long timeMs) {
        Violation unsound = unsound(site, g, lit, timeMs);
        Rule rule;
        if (unsound != null && unsound.rule() == Rule.DUAL_INDICATION) {
            rule = Rule.DUAL_INDICATION;
        } else if (command == Colour.YELLOW && !lit.yellow() && !lit.green()) {
            rule = Rule.YELLOW;
        } else if (Lit.of(command).red() && unsound != null) {
            rule = Rule.MISSING_RED;
        } else {
            rule = Rule.DISAGREEMENT;
        }
        String name = site.group(g).name();
        return new Violation(
                rule,
                timeMs,
                List.of(name),
                name + " shows " + words(lit) + " while commanded to show " + words(Lit.of(command)));
    }

    /** The first two conflicting groups that both show more than red, unless both are excused. */
    static @Nullable Violation conflict(Site site, List<Lit> lit, long timeMs, IntPredicate excused) {
        for (int g = 0; g < lit.size(); g++) {
            for (int other = g + 1; other < lit.size(); other++) {
                if (permissive(lit.get(g))
                        && permissive(lit.get(other))
                        && site.intergreens().conflict(g, other)
                        && !(excused.test(g) && excused.test(other))) {
                    return conflictOf(site, lit, g, other, timeMs);
                }
            }
        }
        return null;
    }

    private static Violation conflictOf(Site site, List<Lit> lit, int g, int other, long timeMs) {
        List<String> names = List.of(site.group(g).name(), site.group(other).name());
        String detail = names.get(0) + " shows " + words(lit.get(g)) + " while " + names.get(1) + " shows "
                + words(lit.get(other)) + "; one of them must be red";
        return new Violation(Rule.CONFLICT, timeMs, names, detail);
    }

    private static String words(Lit lit) {
        List<String> on = new ArrayList<>();
        if (lit.red()) {
            on.add("red");
        }
        if (lit.yellow()) {
            on.add("yellow");
        }
        if (lit.green()) {
            on.add("green");
        }
        return on.isEmpty() ? "no lamp" : String.join(" and ", on);
    }
}
