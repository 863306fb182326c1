package org.intergreen.console;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;

/** The routes. They only read. */
@Path("/api/v1")
@Produces(MediaType.APPLICATION_JSON)
class Api {
    @GET
    @Path("site")
    public SiteView site() {
        return Console.board().site();
    }

    @GET
    @Path("live")
    public LiveView live() {
        return Console.board().live();
    }
}
