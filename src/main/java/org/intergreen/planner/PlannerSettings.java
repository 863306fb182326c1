package org.intergreen.planner;

import java.time.Duration;
import java.util.Optional;
import org.intergreen.site.BadInputException;

/**
 * Which planner runs, and how.
 *
 * @param predictionHorizonS how far ahead costs are counted
 * @param controlHorizonS how far ahead the planner may decide to change a lamp
 * @param deadline the longest that a decision may take by the clock. Without one only the planner's fixed budget of
 *     work bounds it, so that a simulation repeats exactly.
 */
public record PlannerSettings(
        Kind kind, Weights weights, int predictionHorizonS, int controlHorizonS, Optional<Duration> deadline) {

    private static final int MAX_HORIZON_S = 300;

    public enum Kind {
        SEARCH,
        MLD,
        FIXED
    }

    public PlannerSettings {
        if (predictionHorizonS < 1 || predictionHorizonS > MAX_HORIZON_S) {
            throw new BadInputException(
                    "the prediction horizon is " + predictionHorizonS + " s: give 1 to " + MAX_HORIZON_S);
        }
        if (controlHorizonS < 1 || controlHorizonS > predictionHorizonS) {
            throw new BadInputException("the control horizon is " + controlHorizonS
                    + " s: give 1 to the prediction horizon, which is " + predictionHorizonS);
        }
    }

    /** The default planner with its default settings. */
    public static PlannerSettings defaults() {
        return defaults(Kind.SEARCH);
    }

    public static PlannerSettings defaults(Kind kind) {
        return kind == Kind.SEARCH
                ? new PlannerSettings(kind, Weights.SEARCH, 100, 100, Optional.empty())
                : new PlannerSettings(kind, Weights.PAPER, 30, 20, Optional.empty());
    }

    public PlannerSettings withWeights(Weights newWeights) {
        return new PlannerSettings(kind, newWeights, predictionHorizonS, controlHorizonS, deadline);
    }

    public PlannerSettings withHorizons(int predictionS, int controlS) {
        return new PlannerSettings(kind, weights, predictionS, controlS, deadline);
    }

    public PlannerSettings withDeadline(Duration newDeadline) {
        return new PlannerSettings(kind, weights, predictionHorizonS, controlHorizonS, Optional.of(newDeadline));
    }
}
