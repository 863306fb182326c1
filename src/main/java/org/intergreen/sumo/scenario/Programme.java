package org.intergreen.sumo.scenario;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * A traffic light's programme (SUMO's tlLogic). It has at least one phase, and all its states have the same length.
 *
 * @param place the file and line that define it, for messages
 * @param type static, actuated, delay_based, NEMA or another of SUMO's types
 */
public record Programme(
        String place, String id, String type, double offsetS, List<Phase> phases, Map<String, String> parameters) {

    /**
     * One line of a programme.
     *
     * @param state a letter per link index
     * @param next the phases that may follow; empty if simply the next in the list does
     * @param passageS NEMA's vehicle extension
     * @param yellowS NEMA's yellow
     * @param redS NEMA's red clearance
     */
    public record Phase(
            String state,
            String name,
            double durationS,
            OptionalDouble minDurationS,
            OptionalDouble maxDurationS,
            List<Integer> next,
            OptionalDouble passageS,
            OptionalDouble yellowS,
            OptionalDouble redS) {}

    public Programme {
        phases = List.copyOf(phases);
        parameters = Map.copyOf(parameters);
    }

    /** The length of a state, which counts link indices that no connection uses. */
    public int linkCount() {
        return phases.get(0).state().length();
    }

    /** Whether any phase shows the link this letter, such as G (green with priority) or s (stop, then go). */
    public boolean everShows(int linkIndex, char letter) {
        return phases.stream().anyMatch(phase -> phase.state().charAt(linkIndex) == letter);
    }

    public boolean isNema() {
        return type.equals("NEMA");
    }
}
