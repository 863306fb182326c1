package org.intergreen.console.web;

import io.quarkus.smallrye.openapi.OpenApiFilter;
import java.util.List;
import java.util.regex.Pattern;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.responses.APIResponse;
import org.eclipse.microprofile.openapi.models.security.SecurityScheme;
import org.intergreen.console.access.Authentication;
import org.intergreen.console.live.EventRoute;

/** Adds to the OpenAPI document what the annotations cannot say: the error shape, credentials, and the other routes. */
@OpenApiFilter(stages = OpenApiFilter.RunStage.BUILD)
public class ApiDocument implements OASFilter {
    private static final Pattern OPEN = Pattern.compile("/api/v1/(login|setup|health.*)");

    @Override
    public void filterOpenAPI(OpenAPI api) {
        addRoute(
                api,
                EventRoute.PATH,
                "text/event-stream",
                "The live view twice a second, as events named live, until one named end");
        addRoute(api, "/api/v1/openapi", "application/yaml", "This document; ?format=json gives JSON");
        addRoute(api, "/api/v1/health/live", "application/json", "200 while the control loop turns, else 503");
        addRoute(
                api,
                "/api/v1/health/ready",
                "application/json",
                "200 while the cabinet answers and no fault is latched, else 503");
        api.getComponents()
                .addSchema(
                        "Problem",
                        typed(Schema.SchemaType.OBJECT)
                                .addProperty("status", typed(Schema.SchemaType.INTEGER))
                                .addProperty("error", typed(Schema.SchemaType.STRING))
                                .addProperty("message", typed(Schema.SchemaType.STRING)))
                .addSecurityScheme(
                        "token",
                        OASFactory.createSecurityScheme()
                                .type(SecurityScheme.Type.HTTP)
                                .scheme("bearer")
                                .description("An API token. The cookie from /api/v1/login serves too, with the header "
                                        + Authentication.CSRF_HEADER + " on changes."));
        APIResponse problem = reply(
                "The request was not carried out",
                "application/json",
                OASFactory.createSchema().ref("Problem"));
        api.getPaths()
                .getPathItems()
                .forEach((path, item) -> item.getOperations().values().forEach(operation -> {
                    List.of("400", "401", "403").forEach(operation.getResponses()::removeAPIResponse);
                    // The scanner takes a POST with no result for a creation.
                    if (operation.getResponses().hasAPIResponse("201")) {
                        operation.getResponses().removeAPIResponse("201");
                        operation
                                .getResponses()
                                .addAPIResponse(
                                        "204", OASFactory.createAPIResponse().description("No Content"));
                    }
                    operation.getResponses().addAPIResponse("default", problem);
                    operation.setSecurity(
                            OPEN.matcher(path).matches()
                                    ? List.of()
                                    : List.of(OASFactory.createSecurityRequirement()
                                            .addScheme("token")));
                }));
    }

    private static void addRoute(OpenAPI api, String path, String type, String summary) {
        Operation get = OASFactory.createOperation()
                .summary(summary)
                .addTag("Live")
                .responses(OASFactory.createAPIResponses()
                        .addAPIResponse("200", reply("OK", type, OASFactory.createSchema())));
        api.getPaths().addPathItem(path, OASFactory.createPathItem().GET(get));
    }

    private static APIResponse reply(String description, String type, Schema schema) {
        return OASFactory.createAPIResponse()
                .description(description)
                .content(OASFactory.createContent()
                        .addMediaType(type, OASFactory.createMediaType().schema(schema)));
    }

    private static Schema typed(Schema.SchemaType type) {
        return OASFactory.createSchema().addType(type);
    }
}
