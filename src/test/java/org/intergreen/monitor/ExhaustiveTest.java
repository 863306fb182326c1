package org.intergreen.monitor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.intergreen.site.SignalGroup.Kind.PEDESTRIAN;
import static org.intergreen.site.SignalGroup.Kind.VEHICLE;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.intergreen.site.RandomSites;
import org.intergreen.site.SignalGroup;
import org.intergreen.site.Site;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Every reachable state of small junctions, whose times are a few tenths. -Dintergreen.campaign=2 adds larger ones. */
class ExhaustiveTest {
    private static final int X = -1;

    private static final Site PAIR = site(new int[][] {{X, 4}, {1, X}}, vehicles(2, 1, 2), vehicles(1, 0, 1));
    private static final Site TURN = site(new int[][] {{X, X}, {X, X}}, vehicles(1, 2, 2), vehicles(2, 0, 1, 0));
    private static final Site TURN_AND_SIDE_ROAD = site(
            new int[][] {{X, X, 3}, {X, X, 2}, {2, 1, X}}, vehicles(2, 1, 2), vehicles(2, 0, 1, 0), vehicles(1, 1, 1));
    private static final Site CROSSING = site(
            new int[][] {{X, 2, X}, {3, X, 0}, {X, 1, X}}, crossing(2, 2), vehicles(1, 1, 1), vehicles(2, 0, 1, 0));
    private static final Site FOUR = site(
            new int[][] {{X, X, 3, 2}, {X, X, 2, 3}, {2, 1, X, X}, {2, 0, X, X}},
            vehicles(2, 2, 2),
            vehicles(2, 0, 3, 0),
            vehicles(1, 1, 2, 3),
            crossing(0, 2));

    static Stream<Arguments> junctions() {
        Stream<Arguments> small = Stream.of(
                Arguments.of("two in conflict", PAIR, false),
                Arguments.of("a turn that gives way", TURN, false),
                Arguments.of("a turn and a side road", TURN_AND_SIDE_ROAD, false),
                Arguments.of("two in conflict", PAIR, true));
        Stream<Arguments> large = Stream.of(
                Arguments.of("a crossing and two roads", CROSSING, false),
                Arguments.of("four groups", FOUR, false),
                Arguments.of("a turn that gives way", TURN, true),
                Arguments.of("a turn and a side road", TURN_AND_SIDE_ROAD, true));
        return Integer.getInteger("intergreen.campaign", 1) > 1 ? Stream.concat(small, large) : small;
    }

    @ParameterizedTest(name = "{0}, bad link {2}")
    @MethodSource("junctions")
    void noStateShowsAnythingIllegalOrIsADeadEnd(String name, Site site, boolean badLink) {
        StateSearch search = new StateSearch(site, RandomSites.oneAtATime(site), badLink);

        search.explore();

        System.out.printf("%s, bad link %s: %d states, %d steps%n", name, badLink, search.states(), search.steps());
        assertThat(search.deadEnds()).isZero();
        assertThat(search.states()).isGreaterThan(100);
    }

    private static SignalGroup vehicles(int yellowDs, int redAmberDs, int minGreenDs, Integer... yieldsTo) {
        return new SignalGroup("", VEHICLE, yellowDs, redAmberDs, minGreenDs, 600, List.of(yieldsTo));
    }

    private static SignalGroup crossing(int clearanceDs, int walkDs) {
        return new SignalGroup("", PEDESTRIAN, clearanceDs, 0, walkDs, 600, List.of());
    }

    private static Site site(int[][] intergreensDs, SignalGroup... groups) {
        List<SignalGroup> named = new ArrayList<>();
        for (SignalGroup g : groups) {
            named.add(new SignalGroup(
                    "g" + named.size(), g.kind(), g.yellowDs(), g.redAmberDs(), g.minGreenDs(), 600, g.yieldsTo()));
        }
        return Junctions.site(named, intergreensDs, List.of());
    }
}
