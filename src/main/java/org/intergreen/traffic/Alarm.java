package org.intergreen.traffic;

/**
 * A sensor that cannot be trusted at present.
 *
 * @param source the detector's name, or {@code tracks}
 * @param cause what is wrong, and what the gateway does instead
 */
public record Alarm(String source, String cause) {}
