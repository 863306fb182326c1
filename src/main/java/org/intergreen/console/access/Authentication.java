package org.intergreen.console.access;

import io.quarkus.security.identity.IdentityProviderManager;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.security.runtime.QuarkusPrincipal;
import io.quarkus.security.runtime.QuarkusSecurityIdentity;
import io.quarkus.vertx.http.runtime.security.ChallengeData;
import io.quarkus.vertx.http.runtime.security.HttpAuthenticationMechanism;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.Cookie;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.net.HostAndPort;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.intergreen.console.ApiException;
import org.intergreen.console.trail.Actor;
import org.intergreen.console.web.Guard;

/** Tells Quarkus who is asking, from an API token or a session's cookie. */
@Singleton
public class Authentication implements HttpAuthenticationMechanism {
    public static final String CSRF_HEADER = "X-CSRF-Token";
    private static final String BEARER = "Bearer ";
    private static final String LACKS_CSRF = "intergreen.lacks-csrf";

    private final Logins logins;
    private final ApiTokens tokens;

    Authentication(Logins logins, ApiTokens tokens) {
        this.logins = logins;
        this.tokens = tokens;
    }

    /** Browsers share cookies among a host's ports, and tunnels to several junctions all end on localhost. */
    static String cookieName(HttpServerRequest request) {
        HostAndPort authority = request.authority();
        return "intergreen" + (authority == null || authority.port() < 0 ? "" : "-" + authority.port());
    }

    static String address(RoutingContext context) {
        return context.request().remoteAddress().hostAddress();
    }

    @Override
    public Uni<SecurityIdentity> authenticate(RoutingContext context, IdentityProviderManager unused) {
        return Uni.createFrom()
                .optional(caller(context)
                        .map(caller -> QuarkusSecurityIdentity.builder()
                                .setPrincipal(new QuarkusPrincipal(caller.name()))
                                .addRoles(Role.included(caller.role()))
                                .addAttribute(Caller.ATTRIBUTE, caller)
                                .addAttribute(Actor.ADDRESS, address(context))
                                .build()));
    }

    private Optional<Caller> caller(RoutingContext context) {
        HttpServerRequest request = context.request();
        String authorization = request.getHeader("Authorization");
        if (authorization != null && authorization.regionMatches(true, 0, BEARER, 0, BEARER.length())) {
            return tokens.find(authorization.substring(BEARER.length()).strip());
        }
        Cookie cookie = request.getCookie(cookieName(request));
        Optional<Caller> caller = cookie == null ? Optional.empty() : logins.find(cookie.getValue());
        if (caller.isPresent()
                && Guard.changes(request)
                && !Keys.match(caller.get().csrf(), request.getHeader(CSRF_HEADER))) {
            context.put(LACKS_CSRF, true);
            return Optional.empty();
        }
        return caller;
    }

    @Override
    public Uni<ChallengeData> getChallenge(RoutingContext context) {
        return Uni.createFrom().item(new ChallengeData(401, "WWW-Authenticate", "Bearer"));
    }

    @Override
    public Uni<Boolean> sendChallenge(RoutingContext context) {
        Guard.refuse(
                context,
                context.get(LACKS_CSRF) == null
                        ? ApiException.unauthenticated("log in, or send an API token")
                        : new ApiException(
                                403, "csrf", "a change must carry the session's csrf value in " + CSRF_HEADER));
        return Uni.createFrom().item(true);
    }
}
