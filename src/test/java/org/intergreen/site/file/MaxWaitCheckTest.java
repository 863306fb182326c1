package org.intergreen.site.file;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.intergreen.site.Intergreens;
import org.intergreen.site.Provenance;
import org.intergreen.site.RandomSites;
import org.intergreen.site.SignalGroup;
import org.intergreen.site.Site;
import org.junit.jupiter.api.Test;

class MaxWaitCheckTest {
    /** Groups that all conflict, each with 5 s of green and 5 s gaps. */
    private static Site allConflicting(int... maxWaitsDs) {
        int[][] matrixDs = new int[maxWaitsDs.length][maxWaitsDs.length];
        for (int i = 0; i < matrixDs.length; i++) {
            Arrays.fill(matrixDs[i], 50);
            matrixDs[i][i] = Intergreens.COMPATIBLE;
        }
        return site(matrixDs, maxWaitsDs);
    }

    private static Site site(int[][] matrixDs, int... maxWaitsDs) {
        List<SignalGroup> groups = IntStream.range(0, matrixDs.length)
                .mapToObj(i -> new SignalGroup("g" + i, SignalGroup.Kind.VEHICLE, 30, 0, 50, maxWaitsDs[i], List.of()))
                .toList();
        return site(groups, new Intergreens(matrixDs));
    }

    private static Site site(List<SignalGroup> groups, Intergreens intergreens) {
        return new Site(
                "test",
                new Provenance("generic", List.of(), List.of()),
                groups,
                intergreens,
                List.of(),
                List.of(),
                List.of(),
                null,
                List.of(),
                null);
    }

    @Test
    void aGroupMustBeAbleToWaitOutEachConflictingGreen() {
        assertThat(MaxWaitCheck.of(allConflicting(150, 150))).isEmpty();
        assertThat(Samples.problems(SiteFile.format(allConflicting(149, 150))))
                .singleElement()
                .asString()
                .contains("maxWait of group 'g0' is 14.9 s", "'g1'", "15.0 s");
    }

    @Test
    void aRoundThatNobodyMayWaitForIsReportedOnceWithItsGroupsAndLength() {
        assertThat(Samples.problems(SiteFile.format(allConflicting(249, 249, 249))))
                .singleElement()
                .asString()
                .contains("'g0', 'g1', 'g2'", "30.0 s", "would wait 25.0 s");
        assertThat(MaxWaitCheck.of(allConflicting(250, 250, 250))).isEmpty();
    }

    @Test
    void anImpatientGroupMayBeServedTwiceInARound() {
        assertThat(MaxWaitCheck.of(allConflicting(150, 350, 350))).isEmpty();
    }

    @Test
    void theBestOrderOfAnAsymmetricMatrixCounts() {
        int[][] matrixDs = {{-1, 90, 50}, {50, -1, 90}, {90, 50, -1}};

        assertThat(MaxWaitCheck.of(site(matrixDs, 250, 250, 250))).isEmpty();
        assertThat(MaxWaitCheck.of(site(matrixDs, 249, 249, 249))).hasSize(1);
    }

    @Test
    void theWaitsOfALegalScheduleAreNeverRefused() {
        for (int seed = 0; seed < 500; seed++) {
            Site site = RandomSites.of(seed, 2 + seed % 11, RandomSites.Times.TENTHS);

            assertThat(MaxWaitCheck.of(withWaitsOfARandomSchedule(site, new Random(seed))))
                    .as("seed %d", seed)
                    .isEmpty();
        }
    }

    @Test
    void sixtyFourGroupsWithBillionsOfRoundsAreJudged() {
        int[][] matrixDs = new int[64][64];
        for (int i = 0; i < 64; i++) {
            Arrays.fill(matrixDs[i], 50);
            matrixDs[i][i] = Intergreens.COMPATIBLE;
            matrixDs[i][i ^ 1] = Intergreens.COMPATIBLE;
        }

        assertThat(MaxWaitCheck.of(
                        site(matrixDs, IntStream.generate(() -> 3150).limit(64).toArray())))
                .isEmpty();
        assertThat(MaxWaitCheck.of(
                        site(matrixDs, IntStream.generate(() -> 3149).limit(64).toArray())))
                .isNotEmpty();
    }

    /** Repeats one random order of service, every green as early and as short as it may be, and notes the waits. */
    private static Site withWaitsOfARandomSchedule(Site site, Random random) {
        int count = site.groupCount();
        List<Integer> order = new ArrayList<>(IntStream.range(0, count).boxed().toList());
        random.ints(random.nextInt(3), 0, count).forEach(order::add);
        Collections.shuffle(order, random);
        int[] endDs = new int[count];
        int[] waitDs = new int[count];
        for (int round = 0; round < 50; round++) {
            for (int group : order) {
                int startDs = Gaps.conflicting(site, group)
                        .map(other -> endDs[other] + Gaps.effectiveDs(site, other, group))
                        .reduce(endDs[group], Math::max);
                waitDs[group] = Math.max(waitDs[group], startDs - endDs[group]);
                endDs[group] = startDs + site.group(group).minGreenDs();
            }
        }
        List<SignalGroup> groups = new ArrayList<>();
        for (SignalGroup group : site.groups()) {
            groups.add(new SignalGroup(
                    group.name(),
                    group.kind(),
                    group.yellowDs(),
                    group.redAmberDs(),
                    group.minGreenDs(),
                    waitDs[groups.size()],
                    List.of()));
        }
        return site(groups, site.intergreens());
    }
}
