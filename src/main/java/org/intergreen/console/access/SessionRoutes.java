package org.intergreen.console.access;

import io.quarkus.security.identity.SecurityIdentity;
import io.vertx.core.http.Cookie;
import io.vertx.core.http.CookieSameSite;
import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.security.PermitAll;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.intergreen.console.ApiException;
import org.intergreen.console.trail.Actor;
import org.jspecify.annotations.Nullable;

@Path("/api/v1")
@Tag(name = "Session")
@Produces(MediaType.APPLICATION_JSON)
@Consumes(MediaType.APPLICATION_JSON)
class SessionRoutes {
    record Login(
            @Nullable String name,
            @Nullable String password,
            @Nullable String token) {}

    record PasswordChange(
            @Nullable String current, @Nullable String password) {}

    record SetupView(boolean needed) {}

    record SessionView(String name, String role, @Nullable String csrf) {
        static SessionView of(Caller caller) {
            return new SessionView(caller.name(), caller.role(), caller.csrf());
        }
    }

    private final Logins logins;
    private final SecurityIdentity identity;

    SessionRoutes(Logins logins, SecurityIdentity identity) {
        this.logins = logins;
        this.identity = identity;
    }

    @GET
    @Path("setup")
    @PermitAll
    @Operation(summary = "Whether the first admin has yet to be made")
    public SetupView setupNeeded() {
        return new SetupView(logins.needsSetup());
    }

    @POST
    @Path("setup")
    @PermitAll
    @Operation(summary = "Make the first admin with the one-time set-up token, and log in")
    public SessionView setUp(@Nullable Login body, @Context RoutingContext context) {
        Login login = ApiException.required(body, "a body");
        return opened(
                context, logins.setUp(Authentication.address(context), login.token(), login.name(), login.password()));
    }

    @POST
    @Path("login")
    @PermitAll
    @Operation(summary = "Log in by name and password, or by the token of the demo's link")
    public SessionView logIn(@Nullable Login body, @Context RoutingContext context) {
        Login login = ApiException.required(body, "a body");
        String address = Authentication.address(context);
        String token = login.token();
        return opened(
                context,
                token != null
                        ? logins.byLink(address, token)
                        : logins.byPassword(
                                address,
                                ApiException.required(login.name(), "name"),
                                ApiException.required(login.password(), "password")));
    }

    @GET
    @Path("session")
    @RolesAllowed(Role.VIEWER)
    @Operation(summary = "Who is asking, their role, and the value that their changes must carry")
    public SessionView session() {
        return SessionView.of(Caller.of(identity));
    }

    @POST
    @Path("session/password")
    @RolesAllowed(Role.VIEWER)
    @Operation(summary = "Change one's own password. This ends the account's sessions and opens a new one")
    public SessionView changePassword(@Nullable PasswordChange body, @Context RoutingContext context) {
        PasswordChange change = ApiException.required(body, "a body");
        return opened(
                context,
                logins.changePassword(
                        Actor.of(identity), ApiException.required(change.current(), "current"), change.password()));
    }

    @POST
    @Path("logout")
    @Consumes(MediaType.WILDCARD)
    @RolesAllowed(Role.VIEWER)
    @Operation(summary = "End this session")
    public void logOut(@Context RoutingContext context) {
        logins.logOut(Actor.of(identity), Caller.of(identity));
        context.response().addCookie(cookie(context, "").setMaxAge(0));
    }

    private static SessionView opened(RoutingContext context, Sessions.Opened session) {
        context.response().addCookie(cookie(context, session.cookie()));
        return SessionView.of(session.caller());
    }

    private static Cookie cookie(RoutingContext context, String value) {
        return Cookie.cookie(Authentication.cookieName(context.request()), value)
                .setPath("/api")
                .setHttpOnly(true)
                .setSameSite(CookieSameSite.STRICT)
                .setSecure(context.request().isSSL());
    }
}
