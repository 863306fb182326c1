package org.intergreen.site;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.intergreen.emulator.controller.RingController;
import org.intergreen.monitor.LampAudit;
import org.intergreen.site.file.SiteFile;
import org.intergreen.sumo.scenario.Scenarios;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class RingFitTest {
    /** Groups 0 to 7 are those of phases 1 to 8, and 8 to 11 the crossings of phases 2, 4, 6 and 8. */
    private static final Site EIGHT_PHASE = SiteFile.read(Scenarios.ownFile("eight-phase", "site.yaml"));

    static Stream<Arguments> unsound() {
        return Stream.of(
                Arguments.of(
                        first(1, 1, 0, List.of(0), 20, 200),
                        "0.1 s too short for the longest intergreen out of east-left"),
                Arguments.of(first(1, 3, 0, List.of(0), 21, 200), "east-left conflicts with west, but phases 1 and 2"),
                Arguments.of(first(2, 1, 0, List.of(0), 21, 200), "phase 2 needs a number of its own"),
                Arguments.of(first(1, 5, 0, List.of(0), 21, 200), "needs a ring from 1 to 4"),
                Arguments.of(first(1, 1, 1, List.of(0), 21, 200), "before a phase of an earlier side"),
                Arguments.of(
                        first(1, 1, 0, List.of(4), 21, 200), "east-left must be in exactly one phase, and is in none"),
                Arguments.of(first(1, 1, 0, List.of(0, 8), 21, 200), "lists pedestrian group south-crossing"),
                Arguments.of(first(1, 1, 0, List.of(0), 256, 200), "is 25.6 s, but a controller stores 0 to 25.5 s"),
                Arguments.of(first(1, 1, 0, List.of(0), 21, 205), "stores it in whole seconds"),
                Arguments.of(first(1, 1, 0, List.of(0), 21, 40), "shorter than its minimum green"),
                Arguments.of(
                        changed(8, 150, 0, List.of()), "too short for the longest intergreen out of south-crossing"),
                Arguments.of(changed(8, 165, 0, List.of()), "the flashing clearance of south-crossing is 16.5 s"),
                Arguments.of(changed(0, 35, 10, List.of()), "cannot show the red-amber of east-left"),
                Arguments.of(changed(0, 35, 0, List.of(5)), "yellow trap: east-left gives way to east"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("unsound")
    void anUnsoundMappingIsExplained(Site site, String reason) {
        assertThat(String.join("\n", RingFit.whyNot(site))).contains(reason);
    }

    @Test
    void groupsOfOnePhaseMustBeCompatibleAndHaveOneYellow() {
        List<Phase> phases = new ArrayList<>(EIGHT_PHASE.phases().subList(2, 8));
        phases.add(0, new Phase(2, 1, 0, List.of(0, 1), OptionalInt.of(8), 30, 30, 300, false));

        assertThat(RingFit.whyNot(with(EIGHT_PHASE, EIGHT_PHASE.groups(), phases)))
                .contains(
                        "phase 2 drives east-left and west, whose yellows differ",
                        "east-left conflicts with west, but phase 2 drives both");
    }

    @Test
    void theLastPhaseBeforeABarrierMayGiveWayToTheOtherRing() {
        assertThat(RingFit.whyNot(changed(1, 43, 0, List.of(5)))).isEmpty();
    }

    @Test
    void leadingLeftsAndThroughStagesBecomeTheStandardDualRing() {
        List<Phase> derived = RingFit.derive(
                EIGHT_PHASE, List.of(List.of(3, 7, 9, 11), List.of(0, 4), List.of(1, 5, 8, 10), List.of(2, 6)));

        assertThat(derived)
                .usingRecursiveFieldByFieldElementComparatorIgnoringFields("passageDs", "maxGreenDs", "recall")
                .isEqualTo(EIGHT_PHASE.phases());
    }

    @Test
    void aCrossingThatConflictsWithAllTrafficFitsNoPhase() {
        Site site = new Site(
                "pelican",
                EIGHT_PHASE.provenance(),
                List.of(EIGHT_PHASE.group(0), EIGHT_PHASE.group(8)),
                new Intergreens(new int[][] {{-1, 50}, {200, -1}}),
                List.of(),
                List.of(),
                List.of(),
                null,
                List.of(),
                null);

        assertThat(RingFit.derive(site, List.of())).isEmpty();
        assertThat(RingFit.whyNot(site)).singleElement().asString().contains("the walk of south-crossing");
    }

    @Test
    void aControllerWithDerivedRingsKeepsTheRulesOfRandomJunctions() {
        int fitted = 0;
        int overlapped = 0;
        for (int seed = 0; seed < 150; seed++) {
            Site random = RandomSites.of(seed, 2 + seed % 11, RandomSites.Times.WHOLE_SECONDS);
            List<SignalGroup> groups = random.groups().stream()
                    .map(g -> new SignalGroup(
                            g.name(), g.kind(), Math.max(30, g.yellowDs()), 0, g.minGreenDs(), 36_000, g.yieldsTo()))
                    .toList();
            List<Phase> phases = RingFit.derive(with(random, groups, List.of()), List.of());
            if (!phases.isEmpty()) {
                fitted++;
                assertThat(faultsInTenMinutes(with(random, groups, phases), new Random(seed)))
                        .as("seed " + seed)
                        .isEmpty();
                Site widened = RingFit.withOverlaps(with(random, groups, phases));
                if (!widened.wiring().overlaps().isEmpty()) {
                    overlapped++;
                    assertThat(faultsInTenMinutes(widened, new Random(seed)))
                            .as("seed " + seed + " with overlaps")
                            .isEmpty();
                }
            }
        }
        assertThat(overlapped).isPositive();
        assertThat(fitted).isGreaterThan(75);
    }

    @Test
    void aControllerRunningByItselfKeepsTheRulesOfSoundOverlapsThatGiveWay() {
        int yielding = 0;
        for (int seed = 0; seed < 40 * Integer.getInteger("intergreen.campaign", 1); seed++) {
            Random random = new Random(seed);
            Site site = RandomSites.withMaximumWait(RandomRingSites.withOverlaps(seed), 36_000);
            int overlap = site.wiring().overlaps().get(0).group();
            for (int other = 0; other < overlap; other++) {
                Site candidate =
                        random.nextBoolean() ? givingWay(site, overlap, other) : givingWay(site, other, overlap);
                if (!site.intergreens().conflict(overlap, other)
                        && RingFit.whyNot(candidate).isEmpty()) {
                    site = candidate;
                    yielding++;
                }
            }
            assertThat(faultsUnderRandomCalls(site, random)).as("seed " + seed).isEmpty();
        }
        assertThat(yielding).isGreaterThan(20);
    }

    private static Site givingWay(Site site, int turn, int oncoming) {
        List<SignalGroup> groups = new ArrayList<>(site.groups());
        SignalGroup g = groups.get(turn);
        List<Integer> yieldsTo = new ArrayList<>(g.yieldsTo());
        if (g.kind() != SignalGroup.Kind.PEDESTRIAN) {
            yieldsTo.add(oncoming);
        }
        groups.set(turn, new SignalGroup(g.name(), g.kind(), g.yellowDs(), 0, g.minGreenDs(), g.maxWaitDs(), yieldsTo));
        return Edits.withGroups(site, groups);
    }

    private static List<?> faultsUnderRandomCalls(Site site, Random random) {
        List<Detector> detectors = IntStream.range(0, site.groupCount())
                .mapToObj(lane -> new Detector(
                        "d" + lane,
                        site.group(lane).kind() == SignalGroup.Kind.PEDESTRIAN
                                ? Detector.Kind.PUSH_BUTTON
                                : Detector.Kind.STOP_LINE,
                        lane,
                        0,
                        2,
                        lane + 1))
                .toList();
        return faultsInTenMinutes(Edits.withDetectors(site, detectors), random);
    }

    private static List<?> faultsInTenMinutes(Site site, Random random) {
        RingController controller = new RingController(site);
        LampAudit audit = new LampAudit(site, 100, LampAudit.Clearance.RECORDED);
        for (int nowDs = 1; nowDs <= 6000; nowDs++) {
            controller.tick(
                    nowDs,
                    IntStream.range(0, site.detectors().size())
                            .mapToObj(detector -> random.nextInt(300) == 0)
                            .toList());
            audit.record(nowDs * 100L, controller.lamps());
        }
        return audit.finish(600_000).violations();
    }

    private static Site first(int number, int ring, int side, List<Integer> groups, int redClearDs, int maxGreenDs) {
        List<Phase> phases = new ArrayList<>(EIGHT_PHASE.phases());
        phases.set(0, new Phase(number, ring, side, groups, OptionalInt.empty(), redClearDs, 20, maxGreenDs, false));
        return with(EIGHT_PHASE, EIGHT_PHASE.groups(), phases);
    }

    private static Site changed(int index, int yellowDs, int redAmberDs, List<Integer> yieldsTo) {
        List<SignalGroup> groups = new ArrayList<>(EIGHT_PHASE.groups());
        SignalGroup old = groups.get(index);
        groups.set(
                index,
                new SignalGroup(
                        old.name(), old.kind(), yellowDs, redAmberDs, old.minGreenDs(), old.maxWaitDs(), yieldsTo));
        return with(EIGHT_PHASE, groups, EIGHT_PHASE.phases());
    }

    private static Site with(Site site, List<SignalGroup> groups, List<Phase> phases) {
        return Edits.withGroups(site, groups).withPhases(phases);
    }
}
