package org.intergreen.planner;

/** How the cabinet is steered, which decides what a plan may contain. */
public enum Control {
    /** Signal-group control: any legal combination of groups. */
    LAMPS,
    /** Phase control: only what a ring-and-barrier controller will do. */
    PHASES
}
