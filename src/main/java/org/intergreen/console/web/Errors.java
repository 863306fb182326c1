package org.intergreen.console.web;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import io.quarkus.security.ForbiddenException;
import io.quarkus.security.UnauthorizedException;
import io.quarkus.vertx.http.runtime.security.QuarkusHttpUser;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import java.io.CharConversionException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Locale;
import org.intergreen.console.ApiException;
import org.intergreen.console.Json;
import org.intergreen.console.Secrets;
import org.intergreen.console.trail.Actor;
import org.intergreen.console.trail.Trail;
import org.intergreen.site.BadInputException;
import org.intergreen.store.StoreException;
import org.jboss.logging.Logger;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;

/** Gives every failure of a route the one error shape, and puts failed changes in the audit trail. */
@Singleton
class Errors {
    private static final Logger LOG = Logger.getLogger(Errors.class);

    private final Trail trail;
    private final Secrets secrets;

    Errors(Trail trail, Secrets secrets) {
        this.trail = trail;
        this.secrets = secrets;
    }

    /** Quarkus has its own answers to the narrower types, unless they are named here. */
    @ServerExceptionMapper({
        Throwable.class,
        WebApplicationException.class,
        MismatchedInputException.class,
        ForbiddenException.class,
        UnauthorizedException.class
    })
    public Uni<Response> answer(Throwable failure, RoutingContext context) {
        ApiException refusal = explained(failure);
        ApiException.Problem problem = refusal.problem();
        Response.ResponseBuilder builder = Response.status(problem.status()).entity(Json.write(problem));
        refusal.headers().forEach(builder::header);
        Response response = builder.build();
        if (!Guard.changes(context.request())
                || problem.error().equals("busy")
                || !(context.user() instanceof QuarkusHttpUser user)
                || user.getSecurityIdentity().isAnonymous()) {
            return Uni.createFrom().item(response);
        }
        String path = context.normalizedPath();
        String subject = path.replaceFirst("^/api/v1/([^/]*).*", "$1");
        String detail = context.request().method() + " " + path + ": " + problem.message();
        return Uni.createFrom()
                .item(() -> {
                    trail.failed(Actor.of(user.getSecurityIdentity()), subject, detail);
                    return response;
                })
                .runSubscriptionOn(Infrastructure.getDefaultWorkerPool());
    }

    private ApiException explained(Throwable failure) {
        if (failure instanceof ApiException known) {
            return known;
        }
        if (failure instanceof BadInputException) {
            return ApiException.invalid(String.valueOf(failure.getMessage()));
        }
        if (failure instanceof ForbiddenException) {
            return new ApiException(403, "forbidden", "your role does not allow this");
        }
        if (failure instanceof UnauthorizedException) {
            return ApiException.unauthenticated("log in, or send an API token");
        }
        if (failure instanceof JsonProcessingException json) {
            return ApiException.invalid(Bodies.complaint(json));
        }
        if (failure instanceof WebApplicationException web) {
            return web.getCause() instanceof JsonProcessingException json
                    ? ApiException.invalid(Bodies.complaint(json))
                    : ofStatus(web.getResponse().getStatusInfo());
        }
        if (failure instanceof CharConversionException) {
            return ApiException.invalid("the body is not UTF-8");
        }
        if (failure instanceof StoreException) {
            LOG.warn(failure.getMessage());
            return new ApiException(
                    503, "storage", "the database failed, and nothing was changed: " + failure.getMessage());
        }
        StringWriter trace = new StringWriter();
        failure.printStackTrace(new PrintWriter(trace));
        LOG.error("A request failed: " + secrets.hide(trace.toString()));
        return new ApiException(500, "internal", "the request failed; the gateway's log says why");
    }

    private static ApiException ofStatus(Response.StatusType status) {
        int code = status.getStatusCode();
        return switch (code) {
            case 404 -> ApiException.notFound("there is no such route: see /api/v1/openapi");
            case 415 -> new ApiException(code, "invalid", "send the body with Content-Type: application/json");
            default ->
                new ApiException(
                        code,
                        code < 500 ? "invalid" : "internal",
                        status.getReasonPhrase().toLowerCase(Locale.ROOT));
        };
    }
}
