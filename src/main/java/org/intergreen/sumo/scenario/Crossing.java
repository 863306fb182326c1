package org.intergreen.sumo.scenario;

/**
 * A signalled pedestrian crossing, and the walking areas where people wait at its two ends.
 *
 * @param linkIndex the signal of those who set off from {@code start}
 * @param reverseLinkIndex the signal of those who set off from {@code end}; the same unless it has a second one
 */
public record Crossing(SumoLane lane, SumoLane start, SumoLane end, int linkIndex, int reverseLinkIndex) {}
