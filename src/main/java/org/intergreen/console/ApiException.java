package org.intergreen.console;

import io.quarkus.runtime.annotations.RegisterForReflection;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A request that is not carried out. The message says why, in words for the person who asked. */
public final class ApiException extends RuntimeException {
    /** The body of every error. */
    @RegisterForReflection
    public record Problem(int status, String error, String message) {}

    private final int status;
    private final String code;
    private final long retryAfterS;

    public ApiException(int status, String code, String message) {
        this(status, code, message, 0);
    }

    private ApiException(int status, String code, String message, long retryAfterS) {
        super(message, null, false, false);
        this.status = status;
        this.code = code;
        this.retryAfterS = retryAfterS;
    }

    public static ApiException invalid(String message) {
        return new ApiException(400, "invalid", message);
    }

    public static ApiException unauthenticated(String message) {
        return new ApiException(401, "unauthenticated", message);
    }

    public static ApiException notFound(String message) {
        return new ApiException(404, "not-found", message);
    }

    /** The request is sound, but the present state does not allow it. */
    public static ApiException refused(String message) {
        return new ApiException(409, "refused", message);
    }

    /** Someone else changed the thing since the caller read it. */
    public static ApiException stale(String message) {
        return new ApiException(409, "stale", message);
    }

    public static ApiException busy(String message, long retryAfterS) {
        return new ApiException(429, "busy", message, retryAfterS);
    }

    /** A part of a request that must be there. */
    public static <T> T required(@Nullable T value, String name) {
        if (value == null) {
            throw invalid("the request lacks " + name);
        }
        return value;
    }

    public Problem problem() {
        return new Problem(status, code, String.valueOf(getMessage()));
    }

    public Map<String, String> headers() {
        Map<String, String> headers = new TreeMap<>(Map.of("Content-Type", "application/json;charset=UTF-8"));
        if (retryAfterS > 0) {
            headers.put("Retry-After", Long.toString(retryAfterS));
        }
        if (status == 401) {
            headers.put("WWW-Authenticate", "Bearer");
        }
        return headers;
    }
}
