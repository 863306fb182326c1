package org.intergreen.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.intergreen.planner.PlannerSettings;
import org.intergreen.sumo.SumoController;
import org.jspecify.annotations.Nullable;

/** What runs the lights: one of our planners, one of SUMO's controllers, the emulated cabinet or the scenario. */
public record Controller(
        String name,
        @Nullable PlannerSettings planner,
        @Nullable SumoController sumo) {
    public static final Controller SCENARIO = new Controller("scenario", null, null);
    /** The emulated ring-and-barrier controller, actuated by its own detectors and sent no command. */
    public static final Controller CABINET = new Controller("cabinet", null, null);

    public static final List<Controller> SUMOS = List.of(
            new Controller("actuated", null, SumoController.ACTUATED),
            new Controller("delay_based", null, SumoController.DELAY_BASED),
            new Controller("gapout", null, SumoController.GAP_OUT));

    public static Controller of(PlannerSettings planner) {
        return new Controller(planner.kind().name().toLowerCase(Locale.ROOT), planner, null);
    }

    /** Each of our planners with its default settings, the cabinet by itself, and the scenario's programme. */
    public static List<Controller> planners() {
        List<Controller> planners = new ArrayList<>();
        for (PlannerSettings.Kind kind : PlannerSettings.Kind.values()) {
            planners.add(of(PlannerSettings.defaults(kind)));
        }
        planners.add(CABINET);
        planners.add(SCENARIO);
        return List.copyOf(planners);
    }

    boolean isBaseline() {
        return planner == null;
    }
}
