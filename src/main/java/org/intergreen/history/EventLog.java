package org.intergreen.history;

import java.util.List;
import org.intergreen.cabinet.CabinetStatus;
import org.intergreen.planner.Control;
import org.intergreen.site.Detector;
import org.intergreen.site.EventCode;
import org.intergreen.site.Site;

/** The high-resolution log. It holds only what was seen, and marks every stretch that was not as a power failure, which is the nearest that the codes come to a gap. */
final class EventLog {
    /** Polls further apart than this are a gap in the record, and no longer a slow link. */
    static final int GAP_DS = 10;

    /** The usual time between polls is a mean of about this many. */
    private static final int POLLS_REMEMBERED = 20;

    private final Site site;
    private final EventChunk.Packer log = new EventChunk.Packer();
    private final boolean[] occupied;
    private LampEvents lamps;
    private Takeover takeover = Takeover.NONE;
    private boolean seeing;
    private boolean blurred;
    private long lastMs;
    private double usualDs = 1;
    private int polls;

    EventLog(Site site, Control control) {
        this.site = site;
        lamps = new LampEvents(site, control, log);
        occupied = new boolean[site.detectors().size()];
    }

    void renumber(Control control) {
        loseSight();
        lamps = new LampEvents(site, control, log);
    }

    void see(long atMs, CabinetStatus status, Takeover now) {
        long sinceDs = (atMs - lastMs) / EventChunk.MS_PER_DS;
        if (sinceDs > GAP_DS) {
            loseSight();
        }
        if (blurred || !seeing) {
            log.add(atMs, EventCode.POWER_RESTORED, 0);
        }
        // A change that a missed poll hid is logged, but within a gap: its time would make a yellow look short.
        blurred = seeing && now.showsLamps() && sinceDs > usualDs + 1 && lamps.wouldChange(status.lit());
        if (blurred) {
            log.add(lastMs, EventCode.POWER_FAILED, 0);
        }
        if (seeing) {
            polls = Math.min(POLLS_REMEMBERED, polls + 1);
            usualDs += (sinceDs - usualDs) / polls;
        }
        // A run that was killed may have left the log in flash. After a gap a takeover is said again.
        if (lastMs == 0 && !now.isFlash()) {
            log.add(atMs, EventCode.FLASH, EventCode.FLASH_NONE);
        }
        if (now != takeover || !seeing) {
            takeover.logChange(now, atMs, log);
            takeover = now;
        }
        if (now.showsLamps()) {
            lamps.show(atMs, status.lit());
        } else {
            lamps.forget();
        }
        logDetectors(atMs, status.detectors());
        seeing = true;
        lastMs = atMs;
    }

    private void logDetectors(long atMs, List<Boolean> detectors) {
        for (int n = 0; n < occupied.length; n++) {
            if (occupied[n] != detectors.get(n)) {
                occupied[n] = detectors.get(n);
                Detector detector = site.detectors().get(n);
                int code = detector.kind() == Detector.Kind.PUSH_BUTTON
                        ? (occupied[n] ? EventCode.BUTTON_ON : EventCode.BUTTON_OFF)
                        : (occupied[n] ? EventCode.DETECTOR_ON : EventCode.DETECTOR_OFF);
                log.add(atMs, code, detector.input());
            }
        }
    }

    /** A poll failed. One alone loses nothing. */
    void miss(long atMs) {
        if (atMs - lastMs > (long) GAP_DS * EventChunk.MS_PER_DS) {
            loseSight();
        }
    }

    void loseSight() {
        if (seeing) {
            log.add(lastMs, EventCode.POWER_FAILED, 0);
            lamps.forget();
            seeing = false;
        }
    }

    void clockStepped(long atMs, long byMs) {
        log.add(atMs, EventCode.CLOCK_ADJUSTED, 0);
        lamps.forget();
        lastMs += seeing ? byMs : 0;
    }

    long lastMs() {
        return lastMs;
    }

    List<EventChunk> take() {
        return log.take();
    }
}
