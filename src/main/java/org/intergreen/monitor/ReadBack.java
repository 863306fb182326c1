package org.intergreen.monitor;

import static org.intergreen.monitor.Violation.MS_PER_DS;

import java.util.List;
import org.intergreen.cabinet.CabinetStatus;
import org.intergreen.site.Colour;
import org.intergreen.site.Site;
import org.jspecify.annotations.Nullable;

/**
 * Judges the lamps that polls return. A read takes time, and all we know is that it was over when the next poll began.
 * So each reading is judged one poll later, when a slow answer can no longer pass for a short yellow.
 */
final class ReadBack {
    private final Observer observer;
    private @Nullable List<Colour> unjudged;
    private long askedDs;
    private long previousAskedDs;

    ReadBack(Site site) {
        observer = new Observer(site, false);
    }

    /** Call as a poll begins. Returns the new faults in the reading before it. */
    List<Violation> judgeLastReading(long nowDs) {
        List<Colour> lamps = unjudged;
        if (lamps == null) {
            return List.of();
        }
        unjudged = null;
        // The clock is rounded down, so the present may be up to a tenth later than it says.
        Moment at = new Moment(previousAskedDs * MS_PER_DS + 1, askedDs * MS_PER_DS, (nowDs + 1) * MS_PER_DS - 1);
        return observer.see(at, lamps);
    }

    void read(long nowDs, CabinetStatus status) {
        previousAskedDs = askedDs;
        askedDs = nowDs;
        if (status.available()) {
            unjudged = status.lamps();
        } else {
            observer.forget();
        }
    }

    boolean faulty() {
        return observer.faulty();
    }
}
