package org.intergreen.console.history;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.time.Instant;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.intergreen.console.access.Role;
import org.intergreen.history.History;
import org.intergreen.history.Labels;
import org.intergreen.planner.Explanation;
import org.intergreen.runtime.Junction;
import org.jspecify.annotations.Nullable;

/** Why the greens are as they are. */
@Path("/api/v1/explanation")
@Tag(name = "Explanation")
@Produces(MediaType.APPLICATION_JSON)
class ExplanationRoutes {
    /**
     * The latest decision.
     *
     * @param at null, with no greens, before the mode's first decision
     * @param followed whether the cabinet carries out the plans
     */
    record ExplanationView(
            String mode,
            @Nullable Instant at,
            boolean followed,
            String planner,
            int horizonS,
            String note,
            List<GreenView> greens) {}

    record GreenView(
            String group,
            String action,
            String reason,
            @Nullable Integer endsInS,
            String sentence,
            Explanation.@Nullable Comparison comparison) {}

    private final History history;
    private final Junction junction;

    ExplanationRoutes(History history, Junction junction) {
        this.history = history;
        this.junction = junction;
    }

    @GET
    @RolesAllowed(Role.VIEWER)
    @Operation(summary = "Why the latest plan holds or ends each green: the rule that binds, or the costs")
    public ExplanationView explanation() {
        return history.explanation()
                .map(ExplanationRoutes::view)
                .orElseGet(() -> new ExplanationView(
                        junction.mode().label(), null, false, "", 0, "There is no plan yet.", List.of()));
    }

    private static ExplanationView view(History.Explained explained) {
        Explanation explanation = explained.explanation();
        String unfollowed =
                explained.followed() ? "" : "The lamps do not follow this plan: it is what Intergreen would do. ";
        return new ExplanationView(
                explained.mode(),
                explained.at(),
                explained.followed(),
                Labels.of(explanation.planner()),
                explanation.horizonS(),
                (unfollowed + explanation.note()).strip(),
                explanation.greens().stream()
                        .map(green -> new GreenView(
                                green.group(),
                                Labels.of(green.action()),
                                Labels.of(green.reason()),
                                green.endsInS(),
                                green.sentence(),
                                green.comparison()))
                        .toList());
    }
}
