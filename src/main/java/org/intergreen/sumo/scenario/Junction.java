package org.intergreen.sumo.scenario;

import java.util.List;
import org.intergreen.site.Point;

/** A node of the network, in the network's coordinates. */
public record Junction(String id, Point centre, List<Point> shape) {}
