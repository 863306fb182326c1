package org.intergreen.console.history;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.LongFunction;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.intergreen.console.ApiException;
import org.intergreen.console.Parameters;
import org.intergreen.console.access.Role;
import org.intergreen.console.tuning.Settings;
import org.intergreen.history.History;
import org.intergreen.history.Labels;
import org.intergreen.history.PreviewJob;
import org.intergreen.history.Previews;
import org.intergreen.planner.Preview;
import org.intergreen.runtime.Junction;
import org.intergreen.runtime.RefusedException;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jspecify.annotations.Nullable;

/** Recent traffic under other settings. Nothing here changes the junction. */
@Path("/api/v1/previews")
@Tag(name = "Preview")
@Produces(MediaType.APPLICATION_JSON)
class PreviewRoutes {
    record PreviewView(
            long id,
            String mode,
            Instant started,
            Settings before,
            Settings after,
            String state,
            double progress,
            String problem,
            @Nullable PreviewResult result) {}

    record PreviewResult(
            int recordedS,
            int replayedS,
            boolean complete,
            PreviewRow all,
            List<PreviewRow> groups,
            List<PreviewRow> classes) {}

    record PreviewRow(
            String name, int trips, Preview.Figures before, Preview.Figures after, double marginS, String verdict) {}

    private final Previews previews;
    private final Junction junction;

    PreviewRoutes(History history, Junction junction) {
        previews = history.previews();
        this.junction = junction;
    }

    @POST
    @Consumes(MediaType.APPLICATION_JSON)
    @ResponseStatus(202)
    @APIResponseSchema(value = PreviewView.class, responseCode = "202")
    @RolesAllowed(Role.OPERATOR)
    @Operation(summary = "Starts to replay recent traffic under the running settings and under these; one at a time")
    public PreviewView start(
            @QueryParam("minutes") @Parameter(description = "How much traffic, 1 to 15; by default 10") @Nullable
                    String minutes,
            @Nullable Settings settings) {
        try {
            return view(previews.start(
                    ApiException.required(settings, "the settings").checked(junction.site()),
                    Parameters.number("minutes", minutes, 10, 1, Previews.MOST_MINUTES)));
        } catch (RefusedException e) {
            throw ApiException.refused(String.valueOf(e.getMessage()));
        }
    }

    @GET
    @RolesAllowed(Role.VIEWER)
    @Operation(summary = "The last few previews, newest first")
    public List<PreviewView> recent() {
        return previews.recent().stream().map(PreviewRoutes::view).toList();
    }

    @GET
    @Path("{id}")
    @RolesAllowed(Role.VIEWER)
    @Operation(summary = "A preview's progress, and its result once it is done")
    public PreviewView status(@PathParam("id") String id) {
        return found(id, previews::status);
    }

    @DELETE
    @Path("{id}")
    @RolesAllowed(Role.OPERATOR)
    @Operation(summary = "Cancels a preview that is running")
    public PreviewView cancel(@PathParam("id") String id) {
        return found(id, previews::cancel);
    }

    private static PreviewView found(String id, LongFunction<Optional<PreviewJob.Status>> action) {
        return action.apply(id.matches("\\d{1,18}") ? Long.parseLong(id) : 0)
                .map(PreviewRoutes::view)
                .orElseThrow(
                        () -> ApiException.notFound("there is no preview '" + id + "': only the last few are kept"));
    }

    private static PreviewView view(PreviewJob.Status status) {
        Preview result = status.result();
        return new PreviewView(
                status.id(),
                status.mode(),
                status.started(),
                Settings.of(status.before()),
                Settings.of(status.after()),
                Labels.of(status.state()),
                status.progress(),
                status.problem(),
                result == null
                        ? null
                        : new PreviewResult(
                                result.recordedS(),
                                result.replayedS(),
                                result.complete(),
                                row(result.all()),
                                result.groups().stream().map(PreviewRoutes::row).toList(),
                                result.classes().stream()
                                        .map(PreviewRoutes::row)
                                        .toList()));
    }

    private static PreviewRow row(Preview.Row row) {
        return new PreviewRow(
                row.name(), row.trips(), row.before(), row.after(), row.marginS(), Labels.of(row.verdict()));
    }
}
