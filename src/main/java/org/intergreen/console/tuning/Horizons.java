package org.intergreen.console.tuning;

import org.intergreen.planner.PlannerSettings;
import org.intergreen.site.BadInputException;

/** The horizons that a planner is allowed at the roadside, where a decision has half a second. Simulations allow more. */
record Horizons(int minPredictionS, int maxPredictionS, int minControlS, int maxControlS) {
    static Horizons of(PlannerSettings.Kind kind) {
        return kind == PlannerSettings.Kind.MLD ? new Horizons(20, 40, 10, 30) : new Horizons(30, 150, 10, 150);
    }

    static void check(PlannerSettings settings) {
        Horizons allowed = of(settings.kind());
        String planner = Settings.nameOf(settings.kind());
        check(planner, "prediction", settings.predictionHorizonS(), allowed.minPredictionS, allowed.maxPredictionS);
        check(planner, "control", settings.controlHorizonS(), allowed.minControlS, allowed.maxControlS);
    }

    private static void check(String planner, String which, int seconds, int min, int max) {
        if (seconds < min || seconds > max) {
            String why = seconds > max
                    ? "longer than the " + planner + " planner can serve in real time"
                    : "too short to see what a change of green gains";
            throw new BadInputException(
                    "the " + which + " horizon is " + seconds + " s, which is " + why + ": give " + min + " to " + max);
        }
    }
}
