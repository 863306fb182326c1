package org.intergreen.wire;

/** The classes that a roadside radar or camera tells apart. */
public enum RoadUser {
    CAR,
    BUS,
    LORRY,
    BICYCLE,
    PEDESTRIAN
}
