package org.intergreen.planner;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import org.intergreen.site.RandomSites;
import org.intergreen.site.Site;
import org.junit.jupiter.api.Test;

class LampSequencerTest {
    private static final int HORIZON_S = 80;

    /** Wishes come in any order of time, as they do from the search's moves. */
    @Test
    void anyWishesFromAnyStateGiveALegalPlan() {
        for (int seed = 0; seed < 3000 * Integer.getInteger("intergreen.campaign", 1); seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Site site = RandomSites.of(seed, 2 + seed % 7, RandomSites.Times.WHOLE_SECONDS);
            Timings timings = Timings.of(site, Control.LAMPS);
            SignalState signals = RandomStates.signals(timings, random);
            LampSequencer sequencer = new LampSequencer(timings);
            sequencer.begin(signals);

            for (int wish = 0; wish < 12; wish++) {
                int atS = random.nextBoolean() ? 0 : random.nextInt(40);
                if (random.nextInt(5) == 0) {
                    sequencer.stop(random.nextLong(1L << timings.groups), atS);
                } else {
                    sequencer.start(compatibleGroups(timings, random), atS);
                }
            }

            Plan plan = sequencer.schedule.toPlan(HORIZON_S);
            GroupDemand none = new GroupDemand(timings.groups, HORIZON_S);
            PaperModel paper = new PaperModel(site, none, Weights.PAPER, HORIZON_S, HORIZON_S);
            assertThat(paper.costOf(plan, paper.start(signals)))
                    .as("seed %d: %s from %s", seed, plan, signals)
                    .isFinite();
        }
    }

    private static long compatibleGroups(Timings timings, SplittableRandom random) {
        long groups = 0;
        for (int tries = 1 + random.nextInt(3); tries > 0; tries--) {
            int group = random.nextInt(timings.groups);
            groups |= (timings.conflicts[group] & groups) == 0 ? Groups.of(group) : 0;
        }
        return groups;
    }
}
