package org.intergreen.bench;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.intergreen.gateway.Cycle;
import org.intergreen.gateway.Gateway;
import org.intergreen.monitor.Monitor;
import org.intergreen.monitor.MonitorState;
import org.intergreen.monitor.Violation;
import org.intergreen.planner.PlannerSettings;
import org.intergreen.site.Colour;
import org.intergreen.site.Site;
import org.intergreen.site.Tenths;
import org.intergreen.sumo.SumoJunction;
import org.intergreen.traffic.Alarm;
import org.intergreen.traffic.Sensors;

/** One junction's gateway, monitor and cabinet, ticking in the order they do at the roadside. */
final class ControlLoop {
    private static final double NANOS_PER_MS = 1e6;

    private final SumoJunction junction;
    private final Rig rig;
    private final Sensors sensors;
    private final Gateway gateway;

    private final Map<Long, List<Colour>> shown = new LinkedHashMap<>();
    private final List<Double> decisionMillis = new ArrayList<>();
    private final Map<Alarm, Long> firstRaisedDs = new LinkedHashMap<>();
    private List<Colour> lamps = List.of();
    private long fallbackDs;
    private String firstFallback = "";

    ControlLoop(Site site, SumoJunction junction, Rig rig, PlannerSettings planner, Sensors sensors) {
        this.junction = junction;
        this.rig = rig;
        this.sensors = sensors;
        gateway = new Gateway(site, rig.control(), planner, sensors);
    }

    void tick(long nowDs) {
        Monitor monitor = rig.monitor();
        rig.tick(nowDs, junction.detectors(nowDs));
        gateway.observe(nowDs, monitor.poll(nowDs));
        if (nowDs % Tenths.PER_SECOND == 0) {
            if (sensors == Sensors.TRACKS) {
                gateway.observeTracks(nowDs, junction.tracks());
            }
            Cycle cycle = gateway.cycle(nowDs);
            monitor.submit(nowDs, cycle.request());
            decisionMillis.add(cycle.decisionNanos() / NANOS_PER_MS);
            cycle.alarms().forEach(alarm -> firstRaisedDs.putIfAbsent(alarm, nowDs));
        }
        monitor.drive(nowDs);
        if (monitor.state().mode() != MonitorState.Mode.CONTROLLING && fallbackDs++ == 0) {
            firstFallback = "First fell back at " + Tenths.format(nowDs) + " s: "
                    + monitor.state().reason();
        }
        if (!rig.lamps().equals(lamps)) {
            lamps = rig.lamps();
            shown.put(nowDs, lamps);
            junction.show(lamps);
        }
    }

    /** Every change of the lamps, by its tick, in order. */
    Map<Long, List<Colour>> shown() {
        return shown;
    }

    List<Double> decisionMillis() {
        return decisionMillis;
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

    List<Summary.Alarm> alarms(double beginS) {
        List<Summary.Alarm> alarms = new ArrayList<>();
        firstRaisedDs.forEach((alarm, timeDs) -> alarms.add(
                new Summary.Alarm(beginS + timeDs / (double) Tenths.PER_SECOND, alarm.source(), alarm.cause())));
        return alarms;
    }
}
