package org.intergreen.monitor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.intergreen.monitor.MonitorState.Mode;
import org.intergreen.site.Colour;
import org.intergreen.site.RandomSites;
import org.intergreen.site.RandomSites.Times;
import org.intergreen.site.Site;
import org.junit.jupiter.api.Test;

/** Random junctions in real time. {@link Street} fails a test if anything that road users see comes out short. */
class JitterTest {
    private static final int SEEDS = 12 * Integer.getInteger("intergreen.campaign", 1);

    private static RealTime controlled(int seed, int oneChangeIn) {
        Site site = RandomSites.of(seed, 2 + seed % 7, Times.alternating(seed));
        RealTime rig = new RealTime(site, RandomSites.oneAtATime(site), seed, null);
        rig.gateway = new RestlessGateway(site, rig.monitor, seed, oneChangeIn);
        rig.runUntil(Mode.CONTROLLING);
        return rig;
    }

    @Test
    void ordinaryJitterCausesNoRefusalNoFallbackAndNoTrip() {
        long yellows = 0;
        long late = 0;
        long longestMs = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            RealTime rig = controlled(seed, 3);
            rig.cabinet.mostSensingMs = seed % 2 == 0 ? 0 : LampCheck.CONFLICT_SETTLE_MS;
            for (int tick = 0; tick < 3000; tick++) {
                rig.tick();
                assertThat(rig.monitor.state().reason()).as("seed %d", seed).isEmpty();
            }
            yellows += rig.cabinet.street.yellowsOverBy(0);
            late += rig.cabinet.street.yellowsOverBy(101);
            longestMs = Math.max(longestMs, rig.cabinet.street.longestYellowExcessMs());
        }
        System.out.printf("%d yellows, %d more than 100 ms long, the longest by %d ms%n", yellows, late, longestMs);
        assertThat(yellows).isGreaterThan(20L * SEEDS);
        assertThat(late).isLessThan(yellows / 100);
    }

    @Test
    void lostRepliesCutNothingShortAndTripNothing() {
        for (int seed = 0; seed < SEEDS; seed++) {
            RealTime rig = controlled(seed, 3);
            rig.cabinet.oneLostIn = 20;
            rig.run(200_000);

            assertThat(rig.monitor.state().link().failedWrites()).isPositive();
            assertThat(rig.monitor.state().observedViolations()).isZero();
            assertThat(rig.cabinet.street.starts).as("seed %d", seed).isEqualTo(1);
        }
    }

    @Test
    void slowWritesStallsAndCutLinksAtAnyMomentLeaveTheStreetLegalAndLatchNothing() {
        int starts = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            RealTime rig = controlled(seed, 1);
            SplittableRandom random = new SplittableRandom(seed);
            for (int fault = 0; fault < 40; fault++) {
                rig.run(random.nextInt(8000));
                int ms = random.nextInt(random.nextInt(6) == 0 ? 3000 : 400);
                switch (random.nextInt(4)) {
                    case 0 -> rig.cabinet.pass(ms);
                    case 1 -> rig.cabinet.slowWriteMs = ms / 8;
                    case 2 -> rig.cabinet.readable = false;
                    default -> rig.cabinet.writable = false;
                }
                rig.run(rig.cabinet.slowWriteMs > 0 ? 5000 : ms);
                rig.cabinet.slowWriteMs = 0;
                rig.cabinet.readable = true;
                rig.cabinet.writable = true;
            }
            rig.runUntil(Mode.CONTROLLING);
            assertThat(rig.monitor.state().observedViolations()).isZero();
            starts += rig.cabinet.street.starts;
        }
        assertThat(starts).isGreaterThan(2 * SEEDS);
    }

    @Test
    void aRunOfLinkCutsDoesNotLengthenTheGatewaysHealthySpell() {
        RealTime rig = controlled(0, 3);
        for (int cut = 0; cut < 4; cut++) {
            rig.cabinet.writable = false;
            rig.runUntil(Mode.STARTING);
            rig.cabinet.writable = true;
            rig.runUntil(Mode.FALLBACK);

            assertThat(rig.runUntil(Mode.CONTROLLING)).as("cut %d", cut).isBetween(9900L, 12_000L);
        }
    }

    @Test
    void aFallbackWithNoSlackRunsForEverWithoutFallingBehind() {
        Site site = RandomSites.of(1, 3, Times.TENTHS);
        RealTime rig = new RealTime(site, RandomSites.oneAtATime(site), 1, null);
        rig.cabinet.slowWriteMs = 100;
        rig.run(1_500_000);
        rig.monitor.handBack(rig.nowDs());

        assertThat(Arrays.stream(rig.cabinet.street.greens).boxed()).allMatch(greens -> greens > 25);
        assertThat(rig.runUntil(Mode.HANDED_BACK)).isLessThan(30_000);
    }

    @Test
    void aLinkTooSlowForTheRequestsEndsInTheFallback() {
        RealTime rig = controlled(0, 1);
        rig.cabinet.slowWriteMs = 250;
        rig.runUntil(Mode.FALLBACK);

        assertThat(rig.monitor.state().reason()).isEqualTo("the lamps have fallen too far behind the requests");
    }

    @Test
    void theFallbackStartsWithinEighteenTenthsOfTheLastRequest() {
        for (int seed = 0; seed < SEEDS; seed++) {
            RealTime rig = controlled(seed, 3);
            rig.run(3000 + 37L * seed);
            long lastDs = ((RestlessGateway) rig.gateway).lastAskedDs;
            rig.gateway = nowDs -> {};
            rig.runUntil(Mode.FALLBACK);

            assertThat(rig.nowDs() - lastDs).isBetween(17L, 18L);
        }
    }

    @Test
    void aHandBackAtAnyMomentEndsEveryGreenAndClearsTheJunctionBeforeTheOutputsGoOff() {
        for (int seed = 0; seed < SEEDS; seed++) {
            RealTime rig = controlled(seed, 3);
            rig.run(5000 + 1300L * (seed % 20));
            rig.monitor.handBack(rig.nowDs());
            assertThat(rig.runUntil(Mode.HANDED_BACK)).isLessThan(32_000);
            int writes = rig.cabinet.writes;
            rig.run(20_000);
            rig.monitor.close();

            Street street = rig.cabinet.street;
            assertThat(street.isOn()).isFalse();
            assertThat(street.lastLit).containsOnly(Colour.RED);
            assertThat(street.offSinceMs - street.allRedSinceMs).isGreaterThan(3000);
            assertThat(rig.cabinet.writes).isEqualTo(writes);
        }
    }
}
