package org.intergreen.history;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.intergreen.cabinet.CabinetStatus;
import org.intergreen.history.AlarmBook.Witness;
import org.intergreen.monitor.MonitorState;
import org.intergreen.monitord.OperatingMode;
import org.intergreen.planner.Control;
import org.intergreen.planner.Preview;
import org.intergreen.runtime.Decision;
import org.intergreen.runtime.Health;
import org.intergreen.runtime.Reading;
import org.intergreen.site.Site;
import org.intergreen.site.Tenths;
import org.jspecify.annotations.Nullable;

/** Gathers one source's news in memory, and hands it on once a minute. It never touches a disk. */
final class Recorder {

    private static final long MS_PER_S = 1000;

    /** After this many seconds with no reading, the minutes are kept by the ticks. */
    private static final int SILENT_TICKS = 3;

    private record Session(OperatingMode mode, long number, Calendar calendar, Meter meter) {}

    private final Site site;
    private final Consumer<Batch> batches;
    private final EventLog log;
    private final AlarmBook alarms = new AlarmBook();
    private final Symptoms symptoms;
    private Control control;
    private @Nullable Session session;
    private @Nullable MonitorState monitor;
    private @Nullable Decision decision;
    private Tally tally = new Tally();
    private long minuteS;
    private long nowMs;
    private long readingDs;
    private int silentTicks;

    Recorder(Site site, Control control, Symptoms symptoms, Consumer<Batch> batches) {
        this.site = site;
        this.control = control;
        this.symptoms = symptoms;
        this.batches = batches;
        log = new EventLog(site, control);
    }

    synchronized void polled(Reading reading) {
        long timeDs = reading.timeDs();
        Session present = sessionOf(reading);
        long unsteppedMs = present.calendar().ms(timeDs);
        if (present.calendar().follow(timeDs, reading.at())) {
            log.clockStepped(present.calendar().ms(timeDs), present.calendar().ms(timeDs) - unsteppedMs);
        }
        advance(present.calendar().ms(timeDs));
        if (silentTicks < SILENT_TICKS && timeDs - readingDs <= (long) SILENT_TICKS * Tenths.PER_SECOND) {
            spend(
                    reading.mode(),
                    Labels.of(reading.monitor().mode()),
                    (timeDs - readingDs) / (double) Tenths.PER_SECOND);
        }
        readingDs = timeDs;
        silentTicks = 0;
        monitor = reading.monitor();
        alarms.report(Witness.MONITOR, symptoms.of(monitor), reading.at());
        CabinetStatus status = reading.status();
        if (status == null) {
            log.miss(nowMs);
            return;
        }
        Takeover takeover = Takeover.of(status, reading.monitor(), control);
        log.see(nowMs, status, takeover);
        present.meter().polled(timeDs, status, takeover.showsLamps(), tally);
        alarms.report(Witness.CABINET, symptoms.of(status), reading.at());
    }

    private Session sessionOf(Reading reading) {
        if (session == null
                || session.number() != reading.session()
                || session.mode() != reading.mode()
                || reading.timeDs() < readingDs) {
            log.loseSight();
            readingDs = reading.timeDs();
            decision = null;
            session = new Session(
                    reading.mode(),
                    reading.session(),
                    new Calendar(reading.timeDs(), reading.at(), log.lastMs()),
                    new Meter(site, reading.timeDs()));
        }
        return session;
    }

    synchronized void planned(Decision made) {
        if (session == null || session.number() != made.session() || session.mode() != made.mode()) {
            return;
        }
        if (made.control() != control) {
            control = made.control();
            log.renumber(control);
        }
        decision = made;
        session.meter().planned(made, tally);
        alarms.report(Witness.CYCLE, symptoms.of(made.cycle()), made.at());
    }

    /** Once a second, while this source is the present one. */
    synchronized void tick(Instant at, OperatingMode mode, Health health, List<String> warnings) {
        silentTicks = Math.min(SILENT_TICKS, silentTicks + 1);
        if (silentTicks == SILENT_TICKS) {
            log.loseSight();
            advance(at.toEpochMilli());
            spend(mode, "unheard", 1);
        }
        alarms.report(Witness.HEALTH, symptoms.of(health, monitor, warnings), at);
    }

    /** The other source has taken over, or the gateway stops. Doing it again writes nothing. */
    synchronized void rest(Instant at) {
        log.loseSight();
        alarms.interrupt(at);
        session = null;
        monitor = null;
        decision = null;
        silentTicks = 0;
        seal();
    }

    private void spend(OperatingMode mode, String monitorMode, double seconds) {
        if (seconds > 0) {
            tally.modeS.merge(mode.label(), seconds, Double::sum);
            tally.monitorModeS.merge(monitorMode, seconds, Double::sum);
        }
    }

    private void advance(long toMs) {
        long startS = Math.floorDiv(toMs, Tables.MINUTE_S * MS_PER_S) * Tables.MINUTE_S;
        if (startS != minuteS && nowMs != 0) {
            seal();
        }
        minuteS = startS;
        nowMs = toMs;
    }

    /** Hands on what there is, without waiting for the minute's end. */
    synchronized void seal() {
        Batch batch = new Batch(minuteS, nowMs, control, tally, log.take(), alarms.take());
        tally = new Tally();
        if (!batch.tally().isEmpty()
                || !batch.events().isEmpty()
                || !batch.alarms().isEmpty()) {
            batches.accept(batch);
        }
    }

    /** A copy of the measures and alarms that have not been handed on. */
    synchronized Batch unsealed() {
        Tally copy = new Tally();
        copy.add(tally);
        return new Batch(minuteS, nowMs, control, copy, List.of(), alarms.unwritten());
    }

    synchronized List<AlarmRecord> standingAlarms() {
        return alarms.standing();
    }

    synchronized Optional<Decision> decision() {
        return Optional.ofNullable(decision);
    }

    synchronized boolean isFollowed() {
        return monitor != null && silentTicks < SILENT_TICKS && monitor.mode() == MonitorState.Mode.CONTROLLING;
    }

    synchronized Optional<Preview.Recording> recording(int seconds) {
        return session == null || decision == null
                ? Optional.empty()
                : Optional.of(session.meter().recording(decision, seconds));
    }
}
