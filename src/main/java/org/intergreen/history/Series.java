package org.intergreen.history;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Measures for a chart. Every list has one entry for each step from {@code from}, which is null where nothing is known.
 *
 * @param groups by name, including any that the site once had
 */
public record Series(
        String source,
        Instant from,
        long stepS,
        int points,
        List<Group> groups,
        List<@Nullable Double> decisionMeanMs,
        List<@Nullable Double> decisionMaxMs,
        Map<String, List<@Nullable Double>> modeS,
        Map<String, List<@Nullable Double>> monitorModeS) {

    /**
     * One group's measures.
     *
     * @param delayS the mean for one arrival
     * @param totalDelayS of all road users together
     * @param arrivalsOnGreen a share, as is {@code greenShare}
     * @param overall the same measures over the whole range
     */
    public record Group(
            String name,
            List<@Nullable Double> delayS,
            List<@Nullable Double> totalDelayS,
            List<@Nullable Double> queueMean,
            List<@Nullable Double> queueMax,
            List<@Nullable Double> arrivals,
            List<@Nullable Double> arrivalsOnGreen,
            List<@Nullable Double> greenShare,
            Overall overall) {}

    public record Overall(
            @Nullable Double delayS,
            @Nullable Double totalDelayS,
            @Nullable Double queueMean,
            @Nullable Double queueMax,
            @Nullable Double arrivals,
            @Nullable Double arrivalsOnGreen,
            @Nullable Double greenShare) {}
}
