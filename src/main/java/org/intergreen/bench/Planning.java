package org.intergreen.bench;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.intergreen.cabinet.CabinetStatus;
import org.intergreen.gateway.Cycle;
import org.intergreen.gateway.Gateway;
import org.intergreen.gateway.LampOutlook;
import org.intergreen.monitor.Monitor;
import org.intergreen.monitor.Request;
import org.intergreen.site.Tenths;
import org.intergreen.sumo.SumoJunction;
import org.intergreen.traffic.Alarm;
import org.intergreen.traffic.Sensors;
import org.jspecify.annotations.Nullable;

/** A junction's gateway with its radar, and what its cycles cost and complained of. */
final class Planning {
    private static final double NANOS_PER_MS = 1e6;

    private final Gateway gateway;
    private final SumoJunction junction;
    private final Sensors sensors;
    private final List<Double> decisionMillis = new ArrayList<>();
    private final Map<Alarm, Long> firstRaisedDs = new LinkedHashMap<>();

    Planning(Gateway gateway, SumoJunction junction, Sensors sensors) {
        this.gateway = gateway;
        this.junction = junction;
        this.sensors = sensors;
    }

    /** A whole tick, where the link takes no time. */
    void tickAtOnce(long nowDs, Monitor monitor) {
        observe(nowDs, monitor.poll(nowDs));
        if (nowDs % Tenths.PER_SECOND == 0) {
            look(nowDs);
            monitor.submit(nowDs, plan(nowDs));
        }
        monitor.drive(nowDs);
    }

    void observe(long nowDs, @Nullable CabinetStatus status) {
        gateway.observe(nowDs, status);
    }

    /** Takes the radar's frame, which comes at each whole second. */
    void look(long nowDs) {
        if (sensors == Sensors.TRACKS) {
            gateway.observeTracks(nowDs, junction.tracks());
        }
    }

    Request plan(long nowDs) {
        return noted(nowDs, gateway.cycle(nowDs));
    }

    Request planAhead(long nowDs, long startDs, LampOutlook outlook) {
        return noted(nowDs, gateway.cycleAhead(nowDs, startDs, outlook));
    }

    private Request noted(long nowDs, Cycle cycle) {
        decisionMillis.add(cycle.decisionNanos() / NANOS_PER_MS);
        cycle.alarms().forEach(alarm -> firstRaisedDs.putIfAbsent(alarm, nowDs));
        return cycle.request();
    }

    List<Double> decisionMillis() {
        return decisionMillis;
    }

    List<Summary.Alarm> alarms(double beginS) {
        List<Summary.Alarm> alarms = new ArrayList<>();
        firstRaisedDs.forEach((alarm, timeDs) -> alarms.add(
                new Summary.Alarm(beginS + timeDs / (double) Tenths.PER_SECOND, alarm.source(), alarm.cause())));
        return alarms;
    }
}
