package org.intergreen.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.TreeSet;
import org.intergreen.monitor.LampAudit;
import org.intergreen.monitor.Violation;
import org.intergreen.site.Colour;
import org.intergreen.site.Site;
import org.intergreen.sumo.SumoJunction;

/**
 * The groups' colours through a run, from SUMO's own record.
 *
 * @param changes by milliseconds on SUMO's clock
 */
record LampHistory(NavigableMap<Long, List<Colour>> changes) {
    /** {@code asked} is what we told SUMO to show, if anything. It only settles what the letters leave open. */
    static LampHistory read(Path record, Site site, SumoJunction junction, NavigableMap<Long, List<Colour>> asked)
            throws IOException {
        NavigableMap<Long, String> states = new TreeMap<>();
        SumoOutput.read(record, element -> {
            if (element.name().equals("tlsState") && element.text("id").equals(junction.tls())) {
                states.put(Math.round(element.number("time") * 1000), element.text("state"));
            }
        });
        if (states.isEmpty()) {
            throw new IOException("SUMO recorded no state of traffic light '" + junction.tls() + "' to audit");
        }
        TreeSet<Long> times = new TreeSet<>(states.keySet());
        times.addAll(asked.tailMap(states.firstKey()).keySet());
        NavigableMap<Long, List<Colour>> changes = new TreeMap<>();
        List<Colour> colours = Collections.nCopies(site.groupCount(), Colour.RED);
        for (long timeMs : times) {
            Map.Entry<Long, List<Colour>> wanted = asked.floorEntry(timeMs);
            String state = states.floorEntry(timeMs).getValue();
            colours = junction.links().colours(state, wanted == null ? colours : wanted.getValue());
            changes.put(timeMs, colours);
        }
        return new LampHistory(changes);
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
