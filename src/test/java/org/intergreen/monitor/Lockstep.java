package org.intergreen.monitor;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.intergreen.site.Colour;

/** Ticks a lockstep monitor and films its cabinet, for a gateway that repeats the rest of its script each second. */
final class Lockstep {
    final List<List<Colour>> film = new ArrayList<>();
    private final FakeCabinet cabinet;
    private final Monitor monitor;
    private List<List<Colour>> script = List.of();
    private long scriptDs;
    private int askedDs;

    Lockstep(FakeCabinet cabinet, Monitor monitor) {
        this.cabinet = cabinet;
        this.monitor = monitor;
    }

    Verdict submit(long startDs, String letters) {
        Request.Lamps request = new Request.Lamps(startDs, Junctions.frames(letters));
        askedDs = film.size();
        Verdict verdict = monitor.submit(askedDs, request);
        script = verdict.violations().isEmpty() ? request.frames() : List.of();
        scriptDs = startDs;
        return verdict;
    }

    void fallSilent() {
        script = List.of();
    }

    void runTo(int endDs) {
        for (int now = film.size(); now < endDs; now++) {
            monitor.poll(now);
            if (now - askedDs >= 10 && now >= scriptDs && now - scriptDs < script.size()) {
                askedDs = now;
                monitor.submit(now, new Request.Lamps(now, script.subList((int) (now - scriptDs), script.size())));
            }
            monitor.drive(now);
            film.add(cabinet.lamps);
        }
    }

    void skipTo(int endDs) {
        film.addAll(Collections.nCopies(endDs - film.size(), cabinet.lamps));
    }
}
