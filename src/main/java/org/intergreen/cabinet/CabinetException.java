package org.intergreen.cabinet;

/** The cabinet did not answer, or answered something unusable. */
public class CabinetException extends Exception {
    public CabinetException(String message) {
        super(message);
    }

    public CabinetException(String message, Throwable cause) {
        super(message, cause);
    }
}
