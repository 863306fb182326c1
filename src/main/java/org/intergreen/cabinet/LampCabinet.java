package org.intergreen.cabinet;

import java.util.List;
import org.intergreen.site.Colour;

/** A cabinet under signal-group control: it shows what it is told. */
public interface LampCabinet extends Cabinet {
    /** Shows one colour for each of the site's groups. */
    void show(List<Colour> lamps) throws CabinetException;

    /** Turns every output off, so that the cabinet's wiring shows its failure mode until the next {@link #show}. */
    void release() throws CabinetException;
}
