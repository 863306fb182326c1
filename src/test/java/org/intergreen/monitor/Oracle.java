package org.intergreen.monitor;

import static org.intergreen.site.Colour.GREEN;
import static org.intergreen.site.Colour.RED;
import static org.intergreen.site.Colour.RED_AMBER;
import static org.intergreen.site.Colour.YELLOW;

import java.util.ArrayList;
import java.util.List;
import org.intergreen.site.Colour;
import org.intergreen.site.SignalGroup;
import org.intergreen.site.Site;

/** The rules by brute force: no timers, only a film of one frame per tenth since time 0, counted back through. */
record Oracle(Site site, boolean overrunsAllowed) {

    /** Whether {@code frame} may come next. */
    boolean allows(List<List<Colour>> film, List<Colour> frame) {
        if (frame.size() != site.groupCount()) {
            return false;
        }
        if (film.isEmpty()) {
            return frame.stream().allMatch(RED::equals);
        }
        for (int g = 0; g < frame.size(); g++) {
            if (!allowsAlone(film, g, frame.get(g))) {
                return false;
            }
            for (int other = 0; other < frame.size(); other++) {
                if (!allowsTogether(film, frame, g, other)) {
                    return false;
                }
            }
        }
        return true;
    }

    private boolean allowsAlone(List<List<Colour>> film, int g, Colour now) {
        SignalGroup group = site.group(g);
        Colour was = film.get(film.size() - 1).get(g);
        if (now != was && now != next(g, was)) {
            return false;
        }
        if (was == RED) {
            return true;
        }
        int need = was == GREEN ? group.minGreenDs() : was == YELLOW ? group.yellowDs() : group.redAmberDs();
        boolean hadItsTime = film.size() >= need
                && film.subList(film.size() - need, film.size()).stream().allMatch(f -> f.get(g) == was);
        return now != was ? hadItsTime : was == GREEN || overrunsAllowed || !hadItsTime;
    }

    boolean mayShowTogether(List<Colour> frame, int g, int other) {
        if (site.intergreens().conflict(g, other)) {
            return frame.get(g) == RED || frame.get(other) == RED;
        }
        return !(frame.get(g) == YELLOW
                && frame.get(other) == GREEN
                && site.group(g).yieldsTo().contains(other)
                && site.group(other).kind() != SignalGroup.Kind.PEDESTRIAN);
    }

    private boolean allowsTogether(List<List<Colour>> film, List<Colour> frame, int g, int other) {
        if (!mayShowTogether(frame, g, other)) {
            return false;
        }
        if (frame.get(g) == GREEN && film.get(film.size() - 1).get(g) != GREEN) {
            for (int t = film.size() - site.intergreens().ds(other, g); t < film.size(); t++) {
                if (t < 0 || film.get(t).get(other) == GREEN) {
                    return false;
                }
            }
        }
        return true;
    }

    Colour next(int g, Colour colour) {
        return switch (colour) {
            case RED -> site.group(g).redAmberDs() > 0 ? RED_AMBER : GREEN;
            case RED_AMBER -> GREEN;
            case GREEN -> site.group(g).yellowDs() > 0 ? YELLOW : RED;
            case YELLOW -> RED;
        };
    }

    /** The last frame again, except for the groups that may not keep their colour. */
    List<Colour> laziest(List<List<Colour>> film) {
        List<Colour> frame = new ArrayList<>();
        for (int g = 0; g < site.groupCount(); g++) {
            Colour was = film.isEmpty() ? RED : film.get(film.size() - 1).get(g);
            frame.add(film.isEmpty() || allowsAlone(film, g, was) ? was : next(g, was));
        }
        return frame;
    }

    /** Whether the frames may come next, and the film can then run on until only reds and greens are left. */
    boolean allowsAll(List<List<Colour>> film, List<List<Colour>> frames) {
        List<List<Colour>> trial = new ArrayList<>(film);
        for (int i = 0; i < frames.size() || !atRest(trial.get(trial.size() - 1)); i++) {
            List<Colour> frame = i < frames.size() ? frames.get(i) : laziest(trial);
            if (!allows(trial, frame)) {
                return false;
            }
            trial.add(frame);
        }
        return true;
    }

    private static boolean atRest(List<Colour> frame) {
        return !frame.contains(YELLOW) && !frame.contains(RED_AMBER);
    }
}
