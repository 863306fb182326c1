package org.intergreen.wire;

/**
 * One object as a radar or camera sees it. It says nothing of where the object will turn, beyond its lane.
 *
 * @param id stays the same for as long as the sensor follows the object
 * @param lane the name of a site lane
 * @param distanceM from its front to the stop line; negative once it is inside the junction
 */
public record Track(String id, String lane, double distanceM, double speedMps, RoadUser roadUser) {}
