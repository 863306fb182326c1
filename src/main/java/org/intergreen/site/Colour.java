package org.intergreen.site;

/**
 * What a signal group shows, in the order it shows them. For a pedestrian group green is walk and yellow is the
 * flashing clearance.
 */
public enum Colour {
    RED,
    RED_AMBER,
    GREEN,
    YELLOW
}
