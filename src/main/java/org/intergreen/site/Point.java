package org.intergreen.site;

/** A position for drawing, in metres east and north of the junction's centre. */
public record Point(double eastM, double northM) {}
