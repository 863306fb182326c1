package org.intergreen.site;

/** A site file that could be read but fails its checks. The message has one line per problem. */
public final class InvalidSiteException extends BadInputException {
    public InvalidSiteException(String message) {
        super(message);
    }
}
