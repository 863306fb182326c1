package org.intergreen.sumo.importer;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.intergreen.site.Movement.Turn;
import org.intergreen.site.SignalGroup.Kind;
import org.intergreen.sumo.scenario.Connection;
import org.intergreen.sumo.scenario.SumoLane;
import org.intergreen.sumo.scenario.SumoLane.Function;
import org.intergreen.sumo.scenario.TrafficLight;

/** What the network and the programme say of each link index of one traffic light. */
final class Links {
    private final TrafficLight light;
    private final List<String> states;
    private final Turn kerbTurn;

    /** Takes every state that the programme can show. */
    Links(TrafficLight light, List<String> shown, boolean leftHand) {
        this.kerbTurn = leftHand ? Turn.LEFT : Turn.RIGHT;
        this.light = light;
        this.states = shown.stream().map(state -> simplify(state, light)).toList();
    }

    /**
     * Leaves the letters G, g, y, u and r. A dark or blinking signal lets traffic go. Stop-then-go is a kind of red,
     * unless it is all that the link ever gets.
     */
    static String simplify(String state, TrafficLight light) {
        char[] letters =
                state.replace('O', 'G').replace('o', 'g').replace('Y', 'y').toCharArray();
        for (int link = 0; link < letters.length; link++) {
            if (letters[link] == 's') {
                letters[link] = showsAny(light, link, "GgOo") ? 'r' : 'g';
            }
        }
        return new String(letters);
    }

    static boolean showsAny(TrafficLight light, int link, String letters) {
        return letters.chars().anyMatch(letter -> light.programme().everShows(link, (char) letter));
    }

    static boolean isGreen(String state, int link) {
        return state.charAt(link) == 'G' || state.charAt(link) == 'g';
    }

    static Turn turn(Connection connection) {
        return switch (connection.direction()) {
            case 'l', 'L' -> Turn.LEFT;
            case 'r', 'R' -> Turn.RIGHT;
            case 't' -> Turn.U_TURN;
            default -> Turn.THROUGH;
        };
    }

    static boolean carriesVehicles(SumoLane lane) {
        return lane.function() == Function.NORMAL && (lane.allowsMotorVehicles() || lane.allowsCycles());
    }

    /** The crossing that a connection leads onto, or else the lane that it leaves. */
    static SumoLane origin(Connection entry) {
        return entry.to().function() == Function.CROSSING ? entry.to() : entry.from();
    }

    static Kind kind(SumoLane lane) {
        if (lane.allowsMotorVehicles()) {
            return Kind.VEHICLE;
        }
        return lane.allowsCycles() ? Kind.BICYCLE : Kind.PEDESTRIAN;
    }

    TrafficLight light() {
        return light;
    }

    List<String> states() {
        return states;
    }

    /** The links that have a stop line or a kerb, where traffic can be seen waiting. */
    List<Integer> withEntries() {
        return IntStream.range(0, light.links().size())
                .filter(link -> !entries(link).isEmpty())
                .boxed()
                .toList();
    }

    /** A link's connections over a stop line or onto a crossing. */
    List<Connection> entries(int link) {
        return light.link(link).connections().stream()
                .filter(connection -> connection.from().function() == Function.NORMAL
                        || connection.to().function() == Function.CROSSING)
                .toList();
    }

    List<Connection> entries(List<Integer> links) {
        return links.stream().flatMap(link -> entries(link).stream()).toList();
    }

    /** A link, and the second signals along its way that have no traffic of their own. */
    List<Integer> withSecondSignals(int link) {
        List<Integer> all = new ArrayList<>(List.of(link));
        for (TrafficLight.Link second : light.links()) {
            if (entries(second.index()).isEmpty()
                    && second.connections().stream().anyMatch(signal -> passes(link, signal.from()))) {
                all.add(second.index());
            }
        }
        return all;
    }

    private boolean passes(int link, SumoLane lane) {
        return entries(link).stream()
                .anyMatch(entry -> entry.to().equals(lane) || entry.via().contains(lane));
    }

    /** The heaviest kind of traffic on any of the links. */
    Kind kind(List<Integer> links) {
        return links.stream()
                .flatMap(link -> light.link(link).connections().stream())
                .map(connection -> kind(connection.from()))
                .min(Kind::compareTo)
                .orElse(Kind.VEHICLE);
    }

    boolean isPedestrian(int link) {
        return kind(List.of(link)) == Kind.PEDESTRIAN;
    }

    /** The edges that a link's traffic comes from, or the crossings that it uses. */
    SortedSet<String> approach(int link) {
        SortedSet<String> edges = new TreeSet<>();
        entries(link).forEach(entry -> edges.add(origin(entry).edge()));
        return edges;
    }

    double longestCrossingM(List<Integer> links) {
        return entries(links).stream()
                .map(Connection::to)
                .filter(lane -> lane.function() == Function.CROSSING)
                .mapToDouble(SumoLane::lengthM)
                .max()
                .orElse(0);
    }

    /** A link's letter in each state. */
    String sequence(int link) {
        StringBuilder letters = new StringBuilder();
        states.forEach(state -> letters.append(state.charAt(link)));
        return letters.toString();
    }

    /** Whether a link turns across the oncoming traffic, and at times has to find a gap in it. */
    boolean isPermissiveTurn(int link) {
        return sequence(link).contains("g")
                && entries(link).stream().map(Links::turn).noneMatch(turn -> turn == Turn.THROUGH || turn == kerbTurn);
    }

    boolean isEverGreen(int link) {
        return greenTogether(link, link);
    }

    boolean greenTogether(int a, int b) {
        return states.stream().anyMatch(state -> isGreen(state, a) && isGreen(state, b));
    }

    boolean shows(int a, char letterOfA, int b, char letterOfB) {
        return states.stream().anyMatch(state -> state.charAt(a) == letterOfA && state.charAt(b) == letterOfB);
    }

    boolean foes(int a, int b) {
        return light.link(a).foes().contains(b);
    }

    /** Whether two sets of links hold a pair that cross and that the programme keeps apart. */
    boolean conflict(List<Integer> first, List<Integer> second) {
        return first.stream()
                .anyMatch(a ->
                        second.stream().anyMatch(b -> (foes(a, b) || !light.hasFoeData()) && !greenTogether(a, b)));
    }

    /** Whether the programme ever shows the first group yellow while the second is green. */
    boolean endsAlone(Group ending, Group other) {
        return ending.links.stream()
                .anyMatch(a -> other.links.stream().anyMatch(b -> shows(a, 'y', b, 'G') || shows(a, 'y', b, 'g')));
    }

    /** Whether traffic on {@code a} must let that on {@code b} pass when both are green. */
    boolean givesWay(int a, int b) {
        if (!foes(a, b) || isPedestrian(a)) {
            return false;
        }
        if (isPedestrian(b) || shows(a, 'g', b, 'G')) {
            return true;
        }
        boolean alwaysHasPriority = shows(a, 'G', b, 'g') && !shows(a, 'g', b, 'g');
        return !alwaysHasPriority && light.link(a).givesWayTo().contains(b);
    }
}
