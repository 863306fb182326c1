package org.intergreen.audit;

import java.time.ZoneId;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a log does not say about itself. A null leaves the matter to the log's content.
 *
 * @param device the controller or traffic light to judge
 * @param stepMs how exact the log's times are
 * @param gapMs a longer silence in an event log counts as lost rows
 * @param columns an event log's column names in order, or empty to find them
 * @param partial whether a log and a site may cover different groups
 */
public record AuditOptions(
        @Nullable String device,
        @Nullable Long stepMs,
        long gapMs,
        @Nullable DateOrder dates,
        @Nullable ZoneId zone,
        @Nullable Numbers numbers,
        List<String> columns,
        boolean partial) {

    public enum DateOrder {
        DMY,
        MDY
    }

    /** What the parameter of a lamp event counts. */
    public enum Numbers {
        PHASES,
        CHANNELS
    }

    public AuditOptions {
        columns = List.copyOf(columns);
    }

    long stepMsOr(long usual) {
        return stepMs == null ? usual : stepMs;
    }
}
