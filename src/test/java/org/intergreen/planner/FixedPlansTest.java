package org.intergreen.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.intergreen.monitor.LampAudit;
import org.intergreen.site.BadInputException;
import org.intergreen.site.Colour;
import org.intergreen.site.FixedPlan;
import org.intergreen.site.RandomSites;
import org.intergreen.site.SignalGroup;
import org.intergreen.site.Site;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class FixedPlansTest {
    static IntStream seeds() {
        return IntStream.range(0, 22);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aDerivedPlanPassesTheAuditAndServesEveryGroupInTime(int seed) {
        Site site = RandomSites.of(seed, 2 + seed % 11, RandomSites.Times.alternating(seed));

        FixedPlan plan = FixedPlans.of(site);

        LampAudit audit = new LampAudit(site, 100, LampAudit.Clearance.RECORDED);
        for (int timeDs = 0; timeDs < 3 * plan.cycleDs(); timeDs++) {
            List<Colour> lamps = new ArrayList<>();
            for (int group = 0; group < site.groupCount(); group++) {
                lamps.add(colour(plan, group, site.group(group), timeDs));
            }
            audit.record(100L * timeDs, lamps);
        }
        assertThat(audit.finish(300L * plan.cycleDs()).violations()).isEmpty();
        assertThat(plan.greens())
                .hasSize(site.groupCount())
                .allMatch(green -> plan.cycleDs() - green.lengthDs()
                        <= site.group(green.group()).maxWaitDs());
    }

    @Test
    void greensShrinkToFitAShortMaximumWait() {
        FixedPlan plan = FixedPlans.of(RandomSites.withMaximumWait(twoRoads(), 300));

        assertThat(plan.greens()).allMatch(green -> plan.cycleDs() - green.lengthDs() <= 300);
    }

    @Test
    void aMaximumWaitThatNoPlanMeetsIsNamed() {
        assertThatThrownBy(() -> FixedPlans.of(RandomSites.withMaximumWait(twoRoads(), 80)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("maximum wait");
    }

    private static Site twoRoads() {
        return RandomSites.of(0, 2, RandomSites.Times.WHOLE_SECONDS);
    }

    private static Colour colour(FixedPlan plan, int group, SignalGroup times, int timeDs) {
        if (plan.isGreen(group, timeDs)) {
            return Colour.GREEN;
        }
        if (IntStream.rangeClosed(1, times.yellowDs()).anyMatch(ago -> plan.isGreen(group, (long) timeDs - ago))) {
            return Colour.YELLOW;
        }
        return plan.isGreen(group, (long) timeDs + times.redAmberDs()) ? Colour.RED_AMBER : Colour.RED;
    }
}
