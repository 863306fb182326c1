package org.intergreen.runtime;

import java.util.Optional;
import org.intergreen.monitor.Request;
import org.intergreen.monitord.Message;
import org.intergreen.monitord.Time;
import org.intergreen.planner.PlannerSettings;
import org.intergreen.site.Site;
import org.intergreen.traffic.Sensors;

/** The gateway's own {@link Pilot}, for tests in other packages. It senses with loops. */
public final class PilotSeat {
    private final Pilot pilot;
    private final PlannerSettings settings;

    public PilotSeat(Site site, PlannerSettings settings, Message.Report first, Time time) {
        this.settings = settings;
        pilot = new Pilot(site, Sensors.LOOPS, settings, first, time);
    }

    public void observe(Message.Report report) {
        pilot.observe(report);
    }

    public long dueMs() {
        return pilot.dueMs();
    }

    public Optional<Request> cycle() {
        return pilot.cycle(settings, Optional.empty()).flatMap(Pilot.Outcome::request);
    }
}
