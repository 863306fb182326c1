package org.intergreen.console.access;

import java.util.List;
import java.util.Set;
import org.intergreen.console.ApiException;

/** The roles' names. Each role includes those before it, so a route names only the least that it needs. */
public final class Role {
    public static final String VIEWER = "viewer";
    public static final String OPERATOR = "operator";
    public static final String ADMIN = "admin";

    private static final List<String> RISING = List.of(VIEWER, OPERATOR, ADMIN);

    private Role() {}

    static String require(String role) {
        if (!RISING.contains(role)) {
            throw ApiException.invalid("there is no role '" + role + "': choose from " + String.join(", ", RISING));
        }
        return role;
    }

    static Set<String> included(String role) {
        return Set.copyOf(RISING.subList(0, RISING.indexOf(role) + 1));
    }
}
