package org.intergreen.wire.serial;

import java.time.Duration;

/** How characters go on the wire. There are always eight data bits. */
public record LineSettings(int baud, Parity parity, int stopBits) {

    public enum Parity {
        NONE,
        EVEN,
        ODD
    }

    public LineSettings {
        if (baud <= 0 || stopBits < 1 || stopBits > 2) {
            throw new IllegalArgumentException(baud + " bit/s with " + stopBits + " stop bits");
        }
    }

    /** No parity and one stop bit. */
    public static LineSettings of(int baud) {
        return new LineSettings(baud, Parity.NONE, 1);
    }

    public LineSettings withBaud(int newBaud) {
        return new LineSettings(newBaud, parity, stopBits);
    }

    public Duration wireTime(int bytes) {
        int startAndDataBits = 9;
        long bits = (long) bytes * (startAndDataBits + (parity == Parity.NONE ? 0 : 1) + stopBits);
        return Duration.ofSeconds(bits).dividedBy(baud);
    }
}
