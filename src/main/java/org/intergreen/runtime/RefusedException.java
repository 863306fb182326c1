package org.intergreen.runtime;

/** An operator's order was not carried out. The message says why, in words for that operator. */
public final class RefusedException extends Exception {
    public RefusedException(String message) {
        super(message);
    }
}
