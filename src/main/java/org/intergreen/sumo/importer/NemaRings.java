package org.intergreen.sumo.importer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.intergreen.site.BadInputException;
import org.intergreen.sumo.scenario.Programme;
import org.intergreen.sumo.scenario.TrafficLight;

/** The rings and barriers in the parameters of a NEMA programme. */
final class NemaRings {
    /** SUMO recalls every phase unless told otherwise. */
    private static final String DEFAULT_RECALL = "1,2,3,4,5,6,7,8";

    private static final int PLACES_PER_SIDE = 2;

    /** A phase in its ring, with its state in the letters of {@link Links#simplify}. */
    record Slot(int number, int ring, int side, String state, Programme.Phase times, boolean recall) {
        boolean concurrentWith(Slot other) {
            return ring != other.ring && side == other.side;
        }
    }

    private final TrafficLight light;
    private final Programme programme;
    private final List<Slot> slots = new ArrayList<>();

    NemaRings(TrafficLight light) {
        this.light = light;
        this.programme = light.programme();
        readRing(1);
        readRing(2);
    }

    /** Each ring's phases in their order of service. One that stands in both rings is kept in the first. */
    List<Slot> slots() {
        return slots;
    }

    /** What each phase shows alone, and with each phase that may time with it. */
    List<String> shownStates() {
        List<String> states = new ArrayList<>();
        for (Slot slot : slots) {
            states.add(slot.state());
            slots.stream()
                    .filter(other -> other.concurrentWith(slot) && other.ring() > slot.ring())
                    .forEach(other -> states.add(overlay(slot.state(), other.state())));
        }
        return states;
    }

    private static String overlay(String first, String second) {
        char[] letters = first.toCharArray();
        for (int link = 0; link < letters.length; link++) {
            if (letters[link] != 'G' && Links.isGreen(second, link)) {
                letters[link] = second.charAt(link);
            }
        }
        return new String(letters);
    }

    /** SUMO takes a phase's side from its place in the list, where 0 stands for a phase that is left out. */
    private void readRing(int ring) {
        List<Integer> order = numbers("ring" + ring, "");
        if (order.size() <= PLACES_PER_SIDE || order.size() > 2 * PLACES_PER_SIDE) {
            throw error(
                    "ring" + ring + " must list two places on each side of the barrier, such as 1,2,3,4 or 0,2,0,4");
        }
        List<Integer> recalls = new ArrayList<>(numbers("minRecall", DEFAULT_RECALL));
        recalls.addAll(numbers("maxRecall", ""));
        for (int place = 0; place < order.size(); place++) {
            int number = order.get(place);
            if (number != 0 && slots.stream().noneMatch(slot -> slot.number() == number)) {
                Programme.Phase phase = programme.phases().stream()
                        .filter(candidate -> candidate.name().strip().equals(Integer.toString(number)))
                        .findFirst()
                        .orElseThrow(() -> error("ring" + ring + " lists " + number + ", but no phase has that name"));
                String state = Links.simplify(phase.state(), light);
                slots.add(new Slot(number, ring, place / PLACES_PER_SIDE, state, phase, recalls.contains(number)));
            }
        }
    }

    private List<Integer> numbers(String key, String fallback) {
        String value = programme.parameters().getOrDefault(key, fallback);
        try {
            return Arrays.stream(value.split("[,\\s]+"))
                    .filter(word -> !word.isEmpty())
                    .map(Integer::valueOf)
                    .toList();
        } catch (NumberFormatException e) {
            throw error(key + " is '" + value + "', not a list of phase numbers");
        }
    }

    private BadInputException error(String cause) {
        return new BadInputException(programme.place() + ": NEMA programme of '" + light.id() + "': " + cause);
    }
}
