package org.intergreen.sumo;

/**
 * How well the simulated radar sees.
 *
 * @param rangeM from the stop line; infinite for all of the site's lanes
 * @param missFraction the chance that an object is missing from a frame
 * @param noiseM standard deviation of the distance
 * @param noiseMps standard deviation of the speed
 * @param duplicateFraction the chance that an object appears twice in a frame, under a second id
 */
public record Sensing(double rangeM, double missFraction, double noiseM, double noiseMps, double duplicateFraction) {
    public static final Sensing PERFECT = new Sensing(Double.POSITIVE_INFINITY, 0, 0, 0, 0);
}
