package org.intergreen.bench;

import java.util.List;
import org.intergreen.site.Site;

/**
 * One junction through a run, second by second, for the report's charts.
 *
 * @param decisionMillis empty if no planner of ours ran
 */
record JunctionRecord(Site site, LampHistory lamps, GroupTally tally, List<Double> decisionMillis) {}
