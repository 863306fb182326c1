package org.intergreen.console.trail;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.intergreen.console.Page;
import org.intergreen.console.access.Role;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/audit")
@Tag(name = "Audit trail")
@Produces(MediaType.APPLICATION_JSON)
class TrailRoutes {
    private final Trail trail;

    TrailRoutes(Trail trail) {
        this.trail = trail;
    }

    @GET
    @RolesAllowed(Role.VIEWER)
    @Operation(summary = "Who changed what, and who failed to, newest first")
    public List<Trail.Entry> audit(
            @QueryParam("before") @Nullable String before, @QueryParam("limit") @Nullable String limit) {
        return trail.entries(Page.of(before, limit));
    }
}
