package org.intergreen.wire;

/** A datagram breaks its format. The message says how, in a line that is fit to display. */
public final class MalformedDatagramException extends Exception {
    private static final long serialVersionUID = 1;

    MalformedDatagramException(String message) {
        super(message);
    }
}
