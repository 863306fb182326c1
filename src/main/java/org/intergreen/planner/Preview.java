package org.intergreen.planner;

import java.util.List;
import java.util.function.DoublePredicate;
import org.intergreen.site.Site;
import org.intergreen.traffic.Approach;
import org.intergreen.wire.RoadUser;

/**
 * Recorded traffic, replayed in closed loop under two planner settings.
 *
 * @param recordedS how long a recording it was given
 * @param replayedS how much of that was replayed
 * @param complete false if it was stopped early, under both settings at the same second
 * @param groups those that had traffic, as do the classes
 */
public record Preview(int recordedS, int replayedS, boolean complete, Row all, List<Row> groups, List<Row> classes) {
    /** After the last arrival, those still waiting get this long to be served. */
    private static final int DRAIN_S = 180;

    /**
     * One road user.
     *
     * @param lane one with a stop line
     * @param atS when it would have reached the line unhindered, from the start of the recording
     * @param seenAtM how far from the line it came into view
     */
    public record Trip(int lane, RoadUser roadUser, double atS, double seenAtM) {}

    /** The approaches give what has been learnt of each lane; their vehicles are ignored. */
    public record Recording(Site site, Control control, int lengthS, List<Approach> approaches, List<Trip> trips) {}

    /**
     * What road users met under one setting.
     *
     * @param delayS mean for one road user
     * @param stops the share that had to stop
     * @param longestWaitS the longest that one of them stood
     */
    public record Figures(double delayS, double stops, double longestWaitS) {}

    public enum Verdict {
        GAINS,
        LOSES,
        /** The change in delay is within its margin, or rests on too little. */
        UNCLEAR
    }

    /**
     * One group or class under both settings.
     *
     * @param trips how many road users the figures rest on
     * @param marginS two standard errors of the change in delay, from how it differs between minutes
     */
    public record Row(String name, int trips, Figures before, Figures after, double marginS, Verdict verdict) {}

    /**
     * Runs on the caller's thread. Deadlines are ignored, so the same input gives the same figures.
     *
     * @param goOn is told the share done after each decision, may pause, and stops the replay by answering false
     */
    public static Preview of(Recording recording, PlannerSettings before, PlannerSettings after, DoublePredicate goOn) {
        PreviewRun first = new PreviewRun(recording, before);
        PreviewRun second = new PreviewRun(recording, after);
        int nowS = 0;
        boolean going = true;
        while (going && nowS < recording.lengthS() + DRAIN_S && !(first.isOver() && second.isOver())) {
            double done = Math.min(1, (double) nowS / Math.max(1, recording.lengthS()));
            first.step();
            going = goOn.test(done);
            second.step();
            going = going && goOn.test(done);
            nowS++;
        }
        PreviewTable table = new PreviewTable(first.outcomes(), second.outcomes(), going ? Integer.MAX_VALUE : nowS);
        return new Preview(
                recording.lengthS(),
                going ? recording.lengthS() : Math.min(nowS, recording.lengthS()),
                going,
                table.all(),
                table.byGroup(recording.site()),
                table.byClass());
    }
}
