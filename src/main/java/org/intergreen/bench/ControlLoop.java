package org.intergreen.bench;

import java.util.List;
import java.util.stream.Stream;
import org.intergreen.gateway.Gateway;
import org.intergreen.monitor.MonitorState;
import org.intergreen.monitor.Violation;
import org.intergreen.planner.PlannerSettings;
import org.intergreen.site.Colour;
import org.intergreen.site.Site;
import org.intergreen.site.Tenths;
import org.intergreen.sumo.SumoJunction;
import org.intergreen.traffic.Sensors;

/** One junction's gateway, monitor and cabinet, and how long the planner was not followed. */
final class ControlLoop implements Signals.Cabinet {
    /** Until the planner is first followed the monitor is starting up. Any longer than this counts as fallback. */
    private static final int LONGEST_START_DS = 60 * Tenths.PER_SECOND;

    private final Rig rig;
    private final Planning planning;
    private long startUpDs;
    private long fallbackDs;
    private String firstFallback = "";

    ControlLoop(Site site, SumoJunction junction, Rig rig, PlannerSettings planner, Sensors sensors) {
        this.rig = rig;
        planning = new Planning(new Gateway(site, rig.control(), planner, sensors), junction, sensors);
    }

    @Override
    public List<Colour> tick(long nowDs, List<Boolean> detectors) {
        List<Colour> lamps = rig.tick(nowDs, detectors, planning);
        boolean followed = monitorState().mode() == MonitorState.Mode.CONTROLLING;
        if (!followed && nowDs == startUpDs && nowDs < LONGEST_START_DS) {
            startUpDs++;
        } else if (!followed && fallbackDs++ == 0) {
            firstFallback = "First fell back at " + Tenths.format(nowDs) + " s: "
                    + monitorState().reason();
        }
        return lamps;
    }

    Planning planning() {
        return planning;
    }

    long startUpDs() {
        return startUpDs;
    }

    long fallbackDs() {
        return fallbackDs;
    }

    MonitorState monitorState() {
        return rig.monitor().state();
    }

    /** Why the monitor first fell back, and the last few rules that it saw broken. Its clock starts at 0. */
    List<String> monitorFindings() {
        return Stream.concat(
                        Stream.of(firstFallback),
                        monitorState().latest().stream().map(Violation::message))
                .filter(finding -> !finding.isEmpty())
                .toList();
    }
}
