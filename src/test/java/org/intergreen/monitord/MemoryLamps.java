package org.intergreen.monitord;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.intergreen.cabinet.CabinetStatus;
import org.intergreen.cabinet.LampCabinet;
import org.intergreen.cabinet.Lit;
import org.intergreen.site.Colour;
import org.intergreen.site.Site;

/** An I/O module in memory, whose first group's green can stick. */
public final class MemoryLamps implements LampCabinet {
    private final Site site;

    /** Empty while the outputs are off. */
    public volatile List<Colour> shown = List.of();

    volatile boolean stuck;

    /** A fault that no driver is expected to survive. */
    volatile boolean fatal;

    private int reads;
    private int writes;

    public MemoryLamps(Site site) {
        this.site = site;
    }

    @Override
    public synchronized CabinetStatus read() {
        if (fatal) {
            throw new LinkageError("a class is missing");
        }
        reads++;
        List<Lit> lit = new ArrayList<>(
                shown.isEmpty()
                        ? Collections.nCopies(site.groupCount(), Lit.NONE)
                        : shown.stream().map(Lit::of).toList());
        if (stuck) {
            lit.set(0, new Lit(true, false, true));
        }
        return new CabinetStatus(lit, Collections.nCopies(site.detectors().size(), false), Set.of(), "", "", List.of());
    }

    @Override
    public synchronized void show(List<Colour> lamps) {
        writes++;
        shown = lamps;
    }

    @Override
    public void release() {
        show(List.of());
    }

    @Override
    public void close() {}

    synchronized int reads() {
        return reads;
    }

    synchronized int writes() {
        return writes;
    }
}
