package org.intergreen.console.access;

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
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.intergreen.console.ApiException;
import org.intergreen.console.Parameters;
import org.intergreen.console.trail.Actor;
import org.jspecify.annotations.Nullable;

@Path("/api/v1")
@Tag(name = "Accounts and tokens")
@Produces(MediaType.APPLICATION_JSON)
@Consumes(MediaType.APPLICATION_JSON)
@RolesAllowed(Role.ADMIN)
class AdminRoutes {
    record NewAccount(
            @Nullable String name,
            @Nullable String role,
            @Nullable String password) {}

    record AccountChange(@Nullable String role, @Nullable String password) {}

    record TokenOrder(@Nullable String name, @Nullable String role) {}

    private final Accounts accounts;
    private final ApiTokens tokens;
    private final SecurityIdentity identity;

    AdminRoutes(Accounts accounts, ApiTokens tokens, SecurityIdentity identity) {
        this.accounts = accounts;
        this.tokens = tokens;
        this.identity = identity;
    }

    @GET
    @Path("accounts")
    @Operation(summary = "The accounts")
    public List<Accounts.AccountView> accounts() {
        return accounts.list();
    }

    @POST
    @Path("accounts")
    @Operation(summary = "Add an account")
    public Accounts.AccountView addAccount(@Nullable NewAccount body) {
        NewAccount account = ApiException.required(body, "a body");
        return accounts.create(Actor.of(identity), account.name(), account.role(), account.password())
                .view();
    }

    @PUT
    @Path("accounts/{name}")
    @Operation(summary = "Change an account's role, password or both. This ends its sessions")
    public Accounts.AccountView changeAccount(@PathParam("name") String name, @Nullable AccountChange body) {
        AccountChange change = ApiException.required(body, "a body");
        return accounts.change(Actor.of(identity), name, change.role(), change.password())
                .view();
    }

    @DELETE
    @Path("accounts/{name}")
    @Operation(summary = "Remove an account, unless it is the last admin")
    public void removeAccount(@PathParam("name") String name) {
        accounts.remove(Actor.of(identity), name);
    }

    @GET
    @Path("tokens")
    @Operation(summary = "The API tokens, without their secrets")
    public List<ApiTokens.TokenView> tokens() {
        return tokens.list();
    }

    @POST
    @Path("tokens")
    @Operation(summary = "Make an API token. Only this reply shows it")
    public ApiTokens.NewToken addToken(@Nullable TokenOrder body) {
        TokenOrder order = ApiException.required(body, "a body");
        return tokens.create(Actor.of(identity), order.name(), order.role());
    }

    @DELETE
    @Path("tokens/{id}")
    @Operation(summary = "Revoke an API token")
    public void revokeToken(@PathParam("id") String id) {
        tokens.revoke(Actor.of(identity), Parameters.serial("id", id));
    }
}
