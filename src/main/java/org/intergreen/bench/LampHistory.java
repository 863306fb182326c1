package org.intergreen.bench;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import org.intergreen.audit.SumoAudit;
import org.intergreen.monitor.LampAudit;
import org.intergreen.monitor.Violation;
import org.intergreen.site.Colour;
import org.intergreen.site.Site;

/**
 * The groups' colours through a run, from SUMO's own record.
 *
 * @param changes by milliseconds on SUMO's clock
 */
record LampHistory(NavigableMap<Long, List<Colour>> changes) {
    /** {@code asked} is what we told SUMO to show, if anything. It only settles what the letters leave open. */
    static LampHistory read(Path record, Site site, long stepMs, NavigableMap<Long, List<Colour>> asked) {
        return new LampHistory(SumoAudit.colours(site, record, stepMs, asked));
    }

    /** The share of a period in which the group showed green. */
    double greenShare(int group, long beginMs, long endMs) {
        long greenMs = 0;
        long untilMs = endMs;
        for (Map.Entry<Long, List<Colour>> change :
                changes.headMap(endMs, false).descendingMap().entrySet()) {
            long fromMs = Math.max(beginMs, change.getKey());
            greenMs += change.getValue().get(group) == Colour.GREEN ? untilMs - fromMs : 0;
            untilMs = fromMs;
        }
        return greenMs / (double) (endMs - beginMs);
    }

    List<Violation> audit(Site site, long stepMs, long endMs) {
        LampAudit audit = new LampAudit(site, stepMs, LampAudit.Clearance.INFERRED);
        changes.headMap(endMs).forEach(audit::record);
        return audit.finish(endMs).violations();
    }
}
