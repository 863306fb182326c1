package org.intergreen.console.history;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.BufferedWriter;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.intergreen.console.ApiException;
import org.intergreen.console.Parameters;
import org.intergreen.console.access.Role;
import org.intergreen.history.AlarmRecord;
import org.intergreen.history.Csv;
import org.intergreen.history.History;
import org.intergreen.history.Labels;
import org.intergreen.history.Range;
import org.intergreen.history.Series;
import org.intergreen.history.Source;
import org.intergreen.store.StoreException;
import org.jspecify.annotations.Nullable;

/** Charts, alarms and exports. */
@Path("/api/v1/history")
@Tag(name = "History")
@Produces(MediaType.APPLICATION_JSON)
class HistoryRoutes {
    private static final String CSV = "text/csv; charset=utf-8";
    private static final String SOURCE = "real or hil; by default the present mode's";
    private static final String FROM = "ISO 8601 with an offset, such as 2026-01-05T07:30:00Z";
    private static final String TO = "Like from, and not included; by default now";
    private static final String DEVICE = "The DeviceId column; by default 1";
    private static final int MOST = 1000;
    private static final int MOST_EXPORTS = 2;

    /** {@code more} is whether the limit left some out. */
    record AlarmList(String source, List<AlarmView> alarms, boolean more) {}

    record AlarmView(
            String kind,
            String subject,
            String message,
            Instant raised,
            @Nullable Instant cleared,
            int count,
            boolean interrupted) {
        static AlarmView of(AlarmRecord alarm) {
            return new AlarmView(
                    Labels.of(alarm.kind()),
                    alarm.subject(),
                    alarm.message(),
                    alarm.raised(),
                    alarm.cleared(),
                    alarm.count(),
                    alarm.interrupted());
        }
    }

    private final History history;

    /** A long export keeps a core busy, so more are refused: waiting would hold the threads that operators need. */
    private final Semaphore exports = new Semaphore(MOST_EXPORTS);

    HistoryRoutes(History history) {
        this.history = history;
    }

    @GET
    @Path("series")
    @RolesAllowed(Role.VIEWER)
    @Operation(
            summary = "Delay, queues, arrivals on green, green share, decision time and modes; by default for an hour")
    public Series series(
            @QueryParam("source") @Parameter(description = SOURCE) @Nullable String source,
            @QueryParam("from") @Parameter(description = FROM) @Nullable String from,
            @QueryParam("to") @Parameter(description = TO) @Nullable String to,
            @QueryParam("points") @Parameter(description = "The most steps, 2 to 1000; by default 300") @Nullable
                    String points) {
        return stored(() -> history.series(
                source(source),
                Parameters.range(from, to, Duration.ofHours(1)),
                Parameters.number("points", points, 300, 2, MOST)));
    }

    @GET
    @Path("alarms")
    @RolesAllowed(Role.VIEWER)
    @Operation(summary = "Alarms that stood within a range, standing ones first; by default for a week")
    public AlarmList alarms(
            @QueryParam("source") @Parameter(description = SOURCE) @Nullable String source,
            @QueryParam("from") @Parameter(description = FROM) @Nullable String from,
            @QueryParam("to") @Parameter(description = TO) @Nullable String to,
            @QueryParam("limit") @Parameter(description = "1 to 1000; by default 200") @Nullable String limit) {
        Source chosen = source(source);
        int most = Parameters.number("limit", limit, 200, 1, MOST);
        List<AlarmRecord> found =
                stored(() -> history.alarms(chosen, Parameters.range(from, to, Duration.ofDays(7)), most + 1));
        return new AlarmList(
                chosen.label(), found.stream().limit(most).map(AlarmView::of).toList(), found.size() > most);
    }

    @GET
    @Path("alarms/active")
    @RolesAllowed(Role.VIEWER)
    @Operation(summary = "The alarms that stand now. It answers even when the disk has failed")
    public AlarmList activeAlarms() {
        return new AlarmList(
                history.present().label(),
                history.activeAlarms().stream().map(AlarmView::of).toList(),
                false);
    }

    @GET
    @Path("events.csv")
    @Produces(CSV)
    @RolesAllowed(Role.VIEWER)
    @Operation(summary = "The high-resolution event log, as ATSPM tools read it; by default for a day")
    public Response events(
            @QueryParam("source") @Parameter(description = SOURCE) @Nullable String source,
            @QueryParam("from") @Parameter(description = FROM) @Nullable String from,
            @QueryParam("to") @Parameter(description = TO) @Nullable String to,
            @QueryParam("zone")
                    @Parameter(description = "Of the time stamps, such as America/Denver; by default UTC")
                    @Nullable
                    String zone,
            @QueryParam("device") @Parameter(description = DEVICE) @Nullable String device) {
        Source chosen = source(source);
        Range range = Parameters.range(from, to, Duration.ofDays(1));
        ZoneId in = Parameters.zone(zone);
        if (exports.availablePermits() == 0) {
            throw busy();
        }
        Csv.Export export = stored(() -> history.events(chosen, range, in, Objects.requireNonNullElse(device, "1")));
        String day = range.from().atZone(in).toLocalDate().toString();
        return download("events-" + chosen.label() + "-" + day, out -> {
            // Taken only here, since a reply's body is not always written.
            if (!exports.tryAcquire()) {
                throw busy();
            }
            try {
                export.writeTo(out);
            } finally {
                exports.release();
            }
        });
    }

    @GET
    @Path("detectors.csv")
    @Produces(CSV)
    @RolesAllowed(Role.VIEWER)
    @Operation(summary = "The detector table that goes with the event log")
    public Response detectors(
            @QueryParam("source") @Parameter(description = SOURCE) @Nullable String source,
            @QueryParam("device") @Parameter(description = DEVICE) @Nullable String device) {
        Source chosen = source(source);
        return download(
                "detectors-" + chosen.label(),
                stored(() -> history.detectors(chosen, Objects.requireNonNullElse(device, "1"))));
    }

    private static ApiException busy() {
        return ApiException.busy(MOST_EXPORTS + " exports are running: try again when one has ended", 5);
    }

    private static Response download(String name, Csv.Export export) {
        StreamingOutput body = bytes -> {
            Writer text = new BufferedWriter(new OutputStreamWriter(bytes, StandardCharsets.UTF_8));
            export.writeTo(text);
            text.flush();
        };
        return Response.ok(body, CSV)
                .header("Content-Disposition", "attachment; filename=\"" + name + ".csv\"")
                .build();
    }

    private Source source(@Nullable String text) {
        return Parameters.source(text, history.present());
    }

    private static <T> T stored(Supplier<T> reading) {
        try {
            return reading.get();
        } catch (StoreException e) {
            throw new ApiException(503, "unavailable", "the history cannot be read: " + e.getMessage());
        }
    }
}
