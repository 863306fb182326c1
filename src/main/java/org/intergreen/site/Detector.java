package org.intergreen.site;

/**
 * A loop or a push button.
 *
 * @param distanceM from the stop line back to the loop's downstream edge
 * @param input its number in the cabinet, from 1; push buttons and loops are numbered separately
 */
public record Detector(String name, Kind kind, int lane, double distanceM, double lengthM, int input) {

    public enum Kind {
        STOP_LINE,
        ADVANCE,
        PUSH_BUTTON
    }
}
