package org.intergreen.console.access;

import io.quarkus.security.identity.SecurityIdentity;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Whose credentials a request carries.
 *
 * @param csrf what a change must repeat in a header; null for an API token, which a browser never sends by itself
 * @param stillValid asked again for as long as a stream is open, which counts as use
 */
public record Caller(String name, String role, @Nullable String csrf, BooleanSupplier stillValid) {
    static final String ATTRIBUTE = "intergreen.caller";

    public static Caller of(SecurityIdentity identity) {
        return identity.getAttribute(ATTRIBUTE);
    }

    @Override
    public String toString() {
        return name;
    }
}
