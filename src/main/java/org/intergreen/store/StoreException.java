package org.intergreen.store;

/** A database could not be read or written, as on a full disk. The message names the file and the cause. */
public final class StoreException extends RuntimeException {
    public StoreException(String message, Throwable cause) {
        super(message, cause);
    }
}
