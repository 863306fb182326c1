package org.intergreen.console.tuning;

import static org.intergreen.console.ApiException.required;

import io.quarkus.security.identity.SecurityIdentity;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.intergreen.console.Page;
import org.intergreen.console.Parameters;
import org.intergreen.console.access.Role;
import org.intergreen.console.trail.Actor;
import org.intergreen.runtime.Junction;
import org.jspecify.annotations.Nullable;

@Path("/api/v1")
@Tag(name = "Planner settings")
@Produces(MediaType.APPLICATION_JSON)
@Consumes(MediaType.APPLICATION_JSON)
class TuningRoutes {
    record SettingsChange(
            @Nullable Long revision,
            @Nullable Settings settings,
            @Nullable String note) {}

    record Rollback(@Nullable Long revision, @Nullable Long to) {}

    record PresetChange(@Nullable Long version, @Nullable Settings settings) {}

    record PresetOrder(@Nullable Long revision, @Nullable Long version) {}

    record ScheduleChange(
            @Nullable Long version,
            @Nullable Boolean enabled,
            @Nullable String zone,
            @Nullable List<Week.@Nullable Entry> entries) {}

    private static final String BODY = "a body";
    private static final String REVISION = "revision, the number of the one that you read";

    private final Tuning tuning;
    private final Timetable timetable;
    private final Junction junction;
    private final SecurityIdentity identity;

    TuningRoutes(Tuning tuning, Timetable timetable, Junction junction, SecurityIdentity identity) {
        this.tuning = tuning;
        this.timetable = timetable;
        this.junction = junction;
        this.identity = identity;
    }

    @GET
    @Path("settings")
    @RolesAllowed(Role.VIEWER)
    @Operation(summary = "The running revision: planner, horizons and weights")
    public Tuning.RevisionView settings() {
        return tuning.current();
    }

    @PUT
    @Path("settings")
    @RolesAllowed(Role.OPERATOR)
    @Operation(summary = "Replace the settings from the next cycle. What is left out takes the planner's default")
    public Tuning.RevisionView changeSettings(@Nullable SettingsChange body) {
        SettingsChange change = required(body, BODY);
        return tuning.change(
                Actor.of(identity),
                required(change.revision(), REVISION),
                required(change.settings(), "settings"),
                Objects.requireNonNullElse(change.note(), ""));
    }

    @GET
    @Path("settings/guide")
    @RolesAllowed(Role.VIEWER)
    @Operation(summary = "What each weight and planner means, with ranges and defaults")
    public Guide guide() {
        return Guide.of(junction.site());
    }

    @GET
    @Path("settings/revisions")
    @RolesAllowed(Role.VIEWER)
    @Operation(summary = "The revisions, newest first")
    public List<Tuning.RevisionView> revisions(
            @QueryParam("before") @Nullable String before, @QueryParam("limit") @Nullable String limit) {
        return tuning.revisions(Page.of(before, limit));
    }

    @POST
    @Path("settings/rollback")
    @RolesAllowed(Role.OPERATOR)
    @Operation(summary = "Run an earlier revision's settings again, as a new revision")
    public Tuning.RevisionView rollBack(@Nullable Rollback body) {
        Rollback rollback = required(body, BODY);
        return tuning.rollBack(
                Actor.of(identity), required(rollback.revision(), REVISION), required(rollback.to(), "to"));
    }

    @GET
    @Path("presets")
    @RolesAllowed(Role.VIEWER)
    @Operation(summary = "The named presets")
    public List<Timetable.PresetView> presets() {
        return timetable.presets();
    }

    @PUT
    @Path("presets/{name}")
    @RolesAllowed(Role.OPERATOR)
    @Operation(summary = "Add a preset, or with its version replace it")
    public Timetable.PresetView savePreset(@PathParam("name") String name, @Nullable PresetChange body) {
        PresetChange change = required(body, BODY);
        return timetable.savePreset(
                Actor.of(identity),
                name,
                Objects.requireNonNullElse(change.version(), 0L),
                required(change.settings(), "settings"));
    }

    @DELETE
    @Path("presets/{name}")
    @RolesAllowed(Role.OPERATOR)
    @Operation(summary = "Remove a preset that the schedule does not use")
    public void removePreset(@PathParam("name") String name, @QueryParam("version") @Nullable String version) {
        timetable.removePreset(Actor.of(identity), name, Parameters.serial("version", version));
    }

    @POST
    @Path("presets/{name}/apply")
    @RolesAllowed(Role.OPERATOR)
    @Operation(summary = "Run a preset from the next cycle")
    public Tuning.RevisionView applyPreset(@PathParam("name") String name, @Nullable PresetOrder body) {
        PresetOrder order = required(body, BODY);
        return timetable.applyPreset(Actor.of(identity), name, order.version(), required(order.revision(), REVISION));
    }

    @GET
    @Path("schedule")
    @RolesAllowed(Role.VIEWER)
    @Operation(summary = "The weekly schedule, with its latest and next start")
    public Timetable.ScheduleView schedule() {
        return timetable.schedule();
    }

    @PUT
    @Path("schedule")
    @RolesAllowed(Role.OPERATOR)
    @Operation(summary = "Replace the schedule. If that changes the entry in force, its preset starts at once")
    public Timetable.ScheduleView saveSchedule(@Nullable ScheduleChange body) {
        ScheduleChange change = required(body, BODY);
        return timetable.saveSchedule(
                Actor.of(identity),
                required(change.version(), "version"),
                required(change.enabled(), "enabled"),
                required(change.zone(), "zone"),
                required(change.entries(), "entries"));
    }
}
