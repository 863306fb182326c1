package org.intergreen.console;

import java.util.List;
import org.intergreen.monitor.MonitorState;
import org.intergreen.site.Colour;
import org.intergreen.wire.RoadUser;
import org.jspecify.annotations.Nullable;

/**
 * The body of {@code /api/v1/live}. Times are seconds since the start. A part is null until its first news, and then
 * keeps its last.
 */
record LiveView(
        String mode,
        String planner,
        double timeS,
        @Nullable MonitorView monitor,
        @Nullable LinkView link,
        @Nullable LampsView lamps,
        @Nullable CycleView cycle) {

    record Span(Colour colour, double fromS, double toS) {}

    record MonitorView(MonitorState.Mode mode, String reason, long refusals, long violations, List<String> latest) {}

    record LinkView(boolean up, boolean available, long failedReads, long failedWrites, String lastError) {}

    /** For each group, the colours read back in the last minute. The last is what showed at {@code timeS}. */
    record LampsView(double timeS, List<List<Span>> history) {}

    record CycleView(
            double timeS,
            double decisionMillis,
            List<Double> queues,
            List<List<Span>> plan,
            List<TrackView> tracks,
            List<String> alarms) {}

    record TrackView(String id, String lane, double distanceM, double speedMps, RoadUser roadUser) {}
}
