package org.intergreen.emulator;

import org.intergreen.site.Phase;
import org.intergreen.site.Site;
import org.intergreen.site.Tenths;

/** The times that a controller stores for each phase, some in seconds and some in tenths. */
enum Timing {
    WALK(Tenths.PER_SECOND),
    PEDESTRIAN_CLEAR(Tenths.PER_SECOND),
    MINIMUM_GREEN(Tenths.PER_SECOND),
    PASSAGE(1),
    MAXIMUM(Tenths.PER_SECOND),
    YELLOW_CHANGE(1),
    RED_CLEAR(1),
    RED_REVERT(1);

    /** A site has no figure for it; this is the customary one. */
    static final int RED_REVERT_DS = 20;

    private final int unitDs;

    Timing(int unitDs) {
        this.unitDs = unitDs;
    }

    int toDs(int stored) {
        return stored * unitDs;
    }

    /** What a technician would enter for this phase of the site, in this timing's unit. */
    int programmed(Site site, Phase phase) {
        int crossing = phase.pedestrianGroup().orElse(-1);
        return switch (this) {
            case WALK ->
                crossing < 0 ? 0 : Tenths.ceilSeconds(site.group(crossing).minGreenDs());
            case PEDESTRIAN_CLEAR ->
                crossing < 0 ? 0 : Tenths.ceilSeconds(site.group(crossing).yellowDs());
            case MINIMUM_GREEN -> phase.minGreenS(site);
            case PASSAGE -> phase.passageDs();
            case MAXIMUM -> Tenths.ceilSeconds(phase.maxGreenDs());
            case YELLOW_CHANGE -> phase.yellowDs(site);
            case RED_CLEAR -> phase.redClearDs();
            case RED_REVERT -> RED_REVERT_DS;
        };
    }
}
