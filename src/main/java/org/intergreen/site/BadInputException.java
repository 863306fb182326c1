package org.intergreen.site;

/** Something that a user gave cannot be used. The message names the file, the place and the cause. */
public class BadInputException extends RuntimeException {
    public BadInputException(String message) {
        super(message);
    }

    public BadInputException(String message, Throwable cause) {
        super(message, cause);
    }
}
