package org.intergreen.cabinet;

import java.util.List;
import java.util.Set;
import org.intergreen.site.Colour;

/**
 * What a cabinet reports at one moment.
 *
 * @param lamps the colour of each of the site's groups
 * @param detectors for each of the site's detectors, whether the loop is occupied or the button's call is waiting
 * @param nextPhases phases that a ring-and-barrier controller has committed to and not yet started
 * @param available false while the cabinet follows something that outranks us, such as flash or preemption; the lamps
 *     then mean nothing
 */
public record CabinetStatus(List<Colour> lamps, List<Boolean> detectors, Set<Integer> nextPhases, boolean available) {

    public CabinetStatus {
        lamps = List.copyOf(lamps);
        detectors = List.copyOf(detectors);
        nextPhases = Set.copyOf(nextPhases);
    }
}
