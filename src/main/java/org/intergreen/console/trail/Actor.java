package org.intergreen.console.trail;

import io.quarkus.security.identity.SecurityIdentity;

/**
 * Who did something. No account's name has a space, so none can pass for one of the constants.
 *
 * @param address where the request came from; empty if there was none
 */
public record Actor(String name, String address) {
    public static final Actor SCHEDULE = new Actor("the schedule", "");
    public static final Actor COMMAND_LINE = new Actor("the command line", "");
    public static final String STRANGER = "not logged in";

    /** The attribute of an identity that holds its address. */
    public static final String ADDRESS = "intergreen.address";

    public static Actor of(SecurityIdentity identity) {
        return new Actor(identity.getPrincipal().getName(), identity.getAttribute(ADDRESS));
    }
}
