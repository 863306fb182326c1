package org.intergreen.history;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;

/** Sums over a stretch of time. They add, so a minute can be written in parts and a quarter is its minutes. */
final class Tally {
    static final class Group {
        double seenS;
        double greenS;
        double cycles;
        double delayS;
        double queueSum;
        double queueMax;
        double arrivals;

        /** The arrivals for which the colour that they met is known. */
        double timed;

        double onGreen;

        void add(Group other) {
            seenS += other.seenS;
            greenS += other.greenS;
            cycles += other.cycles;
            delayS += other.delayS;
            queueSum += other.queueSum;
            queueMax = Math.max(queueMax, other.queueMax);
            arrivals += other.arrivals;
            timed += other.timed;
            onGreen += other.onGreen;
        }
    }

    final Map<String, Group> groups = new LinkedHashMap<>();
    final Map<String, Double> modeS = new TreeMap<>();
    final Map<String, Double> monitorModeS = new TreeMap<>();
    long decisions;
    double decisionMsSum;
    double decisionMsMax;

    Group group(String name) {
        return groups.computeIfAbsent(name, unused -> new Group());
    }

    boolean isEmpty() {
        return decisions == 0 && groups.isEmpty() && modeS.isEmpty();
    }

    void add(Tally other) {
        other.groups.forEach((name, sums) -> group(name).add(sums));
        other.modeS.forEach((name, seconds) -> modeS.merge(name, seconds, Double::sum));
        other.monitorModeS.forEach((name, seconds) -> monitorModeS.merge(name, seconds, Double::sum));
        decisions += other.decisions;
        decisionMsSum += other.decisionMsSum;
        decisionMsMax = Math.max(decisionMsMax, other.decisionMsMax);
    }
}
