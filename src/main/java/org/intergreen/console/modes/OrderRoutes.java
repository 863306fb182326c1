package org.intergreen.console.modes;

import io.quarkus.security.identity.SecurityIdentity;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.Arrays;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.intergreen.console.ApiException;
import org.intergreen.console.access.Role;
import org.intergreen.console.live.Board;
import org.intergreen.console.live.LiveView;
import org.intergreen.console.trail.Actor;
import org.intergreen.monitord.OperatingMode;
import org.jspecify.annotations.Nullable;

@Path("/api/v1")
@Tag(name = "Modes")
@Produces(MediaType.APPLICATION_JSON)
class OrderRoutes {
    record ModeSwitch(
            @Nullable String mode,
            @Nullable String from,
            @Nullable Boolean confirm) {}

    record Switched(String mode) {}

    record FaultReset(@Nullable String fault, @Nullable String mode) {}

    record Drill(@Nullable String order) {}

    private final Orders orders;
    private final Board board;
    private final SecurityIdentity identity;

    OrderRoutes(Orders orders, Board board, SecurityIdentity identity) {
        this.orders = orders;
        this.board = board;
        this.identity = identity;
    }

    @GET
    @Path("modes")
    @RolesAllowed(Role.VIEWER)
    @Operation(summary = "Every mode, with its pre-flight checks")
    public List<Orders.ModeView> modes() {
        return Arrays.stream(OperatingMode.values()).map(orders::preflight).toList();
    }

    @GET
    @Path("modes/{mode}")
    @RolesAllowed(Role.VIEWER)
    @Operation(summary = "One mode's pre-flight checks")
    public Orders.ModeView preflight(@PathParam("mode") String mode) {
        return orders.preflight(Orders.mode(mode));
    }

    @POST
    @Path("mode")
    @Consumes(MediaType.APPLICATION_JSON)
    @RolesAllowed(Role.OPERATOR)
    @Operation(summary = "Switch the mode. The reply comes when it runs, which may take most of a minute")
    public Switched switchMode(@Nullable ModeSwitch body) {
        ModeSwitch order = ApiException.required(body, "a body");
        OperatingMode mode = Orders.mode(ApiException.required(order.mode(), "mode"));
        String from = order.from();
        orders.switchTo(
                Actor.of(identity),
                mode,
                from == null ? null : Orders.mode(from),
                Boolean.TRUE.equals(order.confirm()));
        return new Switched(mode.label());
    }

    @POST
    @Path("fault/reset")
    @Consumes(MediaType.APPLICATION_JSON)
    @RolesAllowed(Role.OPERATOR)
    @Operation(summary = "Clear the latched fault; with its message or mode, only if it is still that one")
    @RequestBody(required = false)
    public void resetFault(@Nullable FaultReset body) {
        String mode = body == null ? null : body.mode();
        LiveView.FaultView latched = board.live().fault();
        orders.resetFault(
                Actor.of(identity),
                latched == null ? "" : latched.message(),
                body == null ? null : body.fault(),
                mode == null ? null : Orders.mode(mode));
    }

    @GET
    @Path("drills")
    @RolesAllowed(Role.VIEWER)
    @Operation(summary = "Faults that the emulator can stage. There are none on a real cabinet")
    public List<String> drills() {
        return orders.drills();
    }

    @POST
    @Path("drills")
    @Consumes(MediaType.APPLICATION_JSON)
    @RolesAllowed(Role.OPERATOR)
    @Operation(summary = "Stage one of the drills")
    public void drill(@Nullable Drill body) {
        orders.drill(
                Actor.of(identity),
                ApiException.required(ApiException.required(body, "a body").order(), "order"));
    }
}
