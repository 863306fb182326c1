package org.intergreen.console.live;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.intergreen.console.access.Role;
import org.intergreen.runtime.Junction;

@Path("/api/v1")
@Tag(name = "Live")
@Produces(MediaType.APPLICATION_JSON)
@RolesAllowed(Role.VIEWER)
class LiveRoutes {
    private final SiteView site;
    private final Board board;
    private final Metrics metrics;

    LiveRoutes(Junction junction, Board board, Metrics metrics) {
        site = SiteView.of(junction.site());
        this.board = board;
        this.metrics = metrics;
    }

    @GET
    @Path("site")
    @Operation(summary = "The junction: groups, lanes, detectors, phases and the safety timings, which are read-only")
    public SiteView site() {
        return site;
    }

    @GET
    @Path("live")
    @Operation(summary = "The mode, lamps, detectors, queues, tracks, plan and health, each with its age")
    public LiveView live() {
        return board.live();
    }

    @GET
    @Path("metrics")
    @Produces("text/plain;version=0.0.4;charset=utf-8")
    @Operation(summary = "Metrics in Prometheus's text format")
    public String metrics() {
        return metrics.scrape();
    }
}
