package org.intergreen.cabinet.modbus;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.intergreen.cabinet.CabinetException;
import org.intergreen.cabinet.CabinetStatus;
import org.intergreen.cabinet.LampCabinet;
import org.intergreen.cabinet.Lit;
import org.intergreen.cabinet.WireTrace;
import org.intergreen.profile.ModbusProfile;
import org.intergreen.profile.ModbusProfile.Setting;
import org.intergreen.profile.Profiles;
import org.intergreen.site.BadInputException;
import org.intergreen.site.Colour;
import org.intergreen.site.Connection;
import org.intergreen.site.Site;
import org.intergreen.wire.modbus.IoPoint;
import org.intergreen.wire.modbus.RtuFrame;
import org.intergreen.wire.serial.LineSettings;
import org.intergreen.wire.serial.SerialLine;
import org.jspecify.annotations.Nullable;

/**
 * Drives the lamps through a Modbus RTU I/O module, from one thread.
 *
 * <p>No lamp is written unless the watchdog has just been seen armed. If the module drops its outputs, the street has
 * seen the failure mode, and the sequence must not carry on as if it had not: nothing more is shown until the caller
 * has {@linkplain #release released} the cabinet, and so knows that it must start up again.
 */
public final class ModbusCabinet implements LampCabinet {
    private static final String WATCHDOG = "the output watchdog";
    private static final String RESTART = "a restart of the I/O module";
    private static final String HARDWARE_MONITOR = "the hardware monitor's flash";

    /** After this long another try at arming is welcome: the module may have been replaced. */
    private static final Duration ARMING_OBJECTION = Duration.ofSeconds(10);

    private final ModbusProfile profile;
    private final ModbusProfile.Watchdog watchdog;
    private final SerialLine line;
    private final Layout layout;
    private final Master master;
    private final Field field;
    private final String tooSlow;

    private boolean everWritten;
    private boolean driving;
    private long fedNanos;
    /** What took the outputs from us since the last release. */
    private String lostTo = "";

    private String cannotArm = "";
    private long cannotArmNanos;

    /**
     * The driver for a connection, whose device need not be there yet. It sends nothing.
     *
     * @param given a line to use in place of the connection's
     * @param timeout for each reply, in place of the profile's
     * @throws BadInputException if the profile or the address is bad, or the module has no room for the site
     */
    public static ModbusCabinet open(
            Site site, Connection connection, @Nullable SerialLine given, WireTrace trace, @Nullable Duration timeout) {
        ModbusProfile profile = (ModbusProfile) Profiles.of(connection);
        SerialLine line;
        try {
            line = given != null ? given : SerialLine.open(connection.address(), profile.line(connection));
        } catch (IllegalArgumentException e) {
            throw new BadInputException(String.valueOf(e.getMessage()), e);
        }
        try {
            return new ModbusCabinet(
                    site, profile, connection, line, trace, timeout == null ? profile.timeout() : timeout);
        } catch (BadInputException e) {
            line.close();
            throw e;
        }
    }

    private ModbusCabinet(
            Site site,
            ModbusProfile profile,
            Connection connection,
            SerialLine line,
            WireTrace trace,
            Duration timeout) {
        this.profile = profile;
        this.line = line;
        watchdog = profile.watchdog();
        layout = new Layout(site, profile);
        int unit = profile.unit(connection);
        if (unit < 1 || unit > RtuFrame.MAX_UNIT) {
            throw new BadInputException("Modbus unit " + unit + " is not from 1 to " + RtuFrame.MAX_UNIT);
        }
        LineSettings settings = profile.line(connection);
        master = new Master(line, settings, unit, timeout, layout.probes(), trace);
        field = new Field(site, profile);
        tooSlow = layout.whyTooSlow(settings);
    }

    /**
     * Why the connection is too slow for the site; empty if it is not.
     *
     * @throws BadInputException if the profile is bad, or the module has no room for the site
     */
    public static Optional<String> whyTooSlow(Site site, Connection connection) {
        ModbusProfile profile = (ModbusProfile) Profiles.of(connection);
        return Optional.of(new Layout(site, profile).whyTooSlow(profile.line(connection)))
                .filter(why -> !why.isEmpty());
    }

    @Override
    public CabinetStatus read() throws CabinetException {
        master.beginJob();
        Snapshot inputs = new Snapshot(master, layout.status());
        boolean tripped = isOn(inputs, watchdog.tripped());
        if (driving && (tripped || !inputs.isOn(profile.run()))) {
            lose(tripped);
        }
        List<Lit> lamps = field.lamps(inputs, line.nanoTime());
        return new CabinetStatus(
                lamps,
                field.detectors(inputs, lamps),
                Set.of(),
                isOn(inputs, profile.flash()) ? HARDWARE_MONITOR : lostTo,
                objection(),
                // After a release it trips as a matter of course.
                tripped && !everWritten ? List.of("the output watchdog has tripped") : List.of());
    }

    private String objection() throws CabinetException {
        if (!tooSlow.isEmpty() || driving) {
            return tooSlow;
        }
        if (!cannotArm.isEmpty() && line.nanoTime() - cannotArmNanos < ARMING_OBJECTION.toNanos()) {
            return cannotArm;
        }
        try {
            var unused = new Snapshot(master, layout.guard());
            return "";
        } catch (RefusedException e) {
            return "the output watchdog cannot be read: " + e.getMessage();
        }
    }

    @Override
    public void show(List<Colour> colours) throws CabinetException {
        if (!tooSlow.isEmpty()) {
            throw new CabinetException(tooSlow);
        }
        List<Lit> lit = colours.stream().map(Lit::of).toList();
        master.beginJob();
        for (int tried = 1; ; tried++) {
            checkOrArm();
            try {
                writeLamps(lit);
                return;
            } catch (CabinetException e) {
                // Never a plain repeat: the silence may be a restart, which the checks before the write then find.
                if (tried == Master.TRIES || !master.mayTryAgain()) {
                    throw e;
                }
            }
        }
    }

    private void checkOrArm() throws CabinetException {
        if (driving) {
            checkStillOurs();
        } else if (lostTo.isEmpty()) {
            arm();
        }
        if (!lostTo.isEmpty()) {
            throw new CabinetException(master.module() + " has dropped the lamps because of " + lostTo);
        }
    }

    private void writeLamps(List<Lit> lit) throws CabinetException {
        long sentNanos = line.nanoTime();
        field.commanded(lit, sentNanos);
        master.exchange(layout.write(lit, true), 1);
        driving = true;
        fedNanos = sentNanos;
    }

    private void checkStillOurs() throws CabinetException {
        Snapshot guard = new Snapshot(master, layout.guard());
        boolean runs = guard.isOn(profile.run());
        if (firstUnset(guard).isPresent()) {
            lose(false);
            if (runs) {
                // Nothing else would now turn the lamps off.
                var unused = master.sendRegardless(layout.allOff());
            }
        } else if (!runs || isOverdue()) {
            // Some modules keep their outputs' values when the watchdog trips, and show them again at the next write.
            boolean tripped = watchdog.tripped() == null ? isOverdue() : readTripped();
            if (tripped || !runs) {
                lose(tripped);
            }
        }
    }

    /** With a margin for the write's own way to the module, and for the module's clock. */
    private boolean isOverdue() {
        return line.nanoTime() - fedNanos
                > Duration.ofMillis(watchdog.timeMs() * 9L / 10).toNanos();
    }

    private void lose(boolean tripped) {
        lostTo = tripped || (watchdog.tripped() == null && isOverdue()) ? WATCHDOG : RESTART;
        driving = false;
        field.released();
    }

    private void arm() throws CabinetException {
        everWritten = true;
        try {
            // Or the reset could bring back the lamps that were lit when it tripped.
            turnOff();
            if (watchdog.tripped() == null || readTripped()) {
                for (Setting step : watchdog.reset()) {
                    master.exchange(Request.write(step), Master.TRIES);
                }
            }
            Snapshot before = new Snapshot(master, layout.guard());
            for (Setting setting : watchdog.arming()) {
                // Only what differs, as a module may keep its settings in memory that wears.
                if (before.valueAt(Layout.register(setting)) != setting.value()) {
                    master.exchange(Request.write(setting), Master.TRIES);
                }
            }
        } catch (RefusedException e) {
            throw armingFailed(String.valueOf(e.getMessage()));
        }
        if (readTripped()) {
            throw armingFailed("it stays tripped after its reset");
        }
        Snapshot after = new Snapshot(master, layout.guard());
        Optional<Setting> unset = firstUnset(after);
        if (unset.isPresent()) {
            throw armingFailed("register " + unset.get().register() + " reads "
                    + after.valueAt(Layout.register(unset.get())) + " after "
                    + unset.get().value() + " was written to it");
        }
        cannotArm = "";
    }

    private CabinetException armingFailed(String why) {
        cannotArm = "the output watchdog cannot be armed: " + why;
        cannotArmNanos = line.nanoTime();
        return new CabinetException(cannotArm);
    }

    private Optional<Setting> firstUnset(Snapshot guard) {
        return watchdog.arming().stream()
                .filter(setting -> guard.valueAt(Layout.register(setting)) != setting.value())
                .findFirst();
    }

    private boolean readTripped() throws CabinetException {
        IoPoint tripped = watchdog.tripped();
        return tripped != null && new Snapshot(master, Span.covering(List.of(tripped), 0)).isOn(tripped);
    }

    private static boolean isOn(Snapshot inputs, @Nullable IoPoint point) {
        return point != null && inputs.isOn(point);
    }

    @Override
    public void release() throws CabinetException {
        everWritten = true;
        driving = false;
        lostTo = "";
        field.released();
        master.beginJob();
        turnOff();
    }

    private void turnOff() throws CabinetException {
        // It must go out even on a line whose replies are lost.
        if (master.sendRegardless(layout.allOff())) {
            return;
        }
        try {
            master.exchange(layout.allOff(), Master.TRIES);
        } catch (RefusedException e) {
            // Some modules refuse every write to the outputs once the watchdog has turned them off.
            if (!readTripped() && new Snapshot(master, layout.guard()).isOn(profile.run())) {
                throw e;
            }
        }
    }

    /** Writes nothing: lamps that were not released are left to the watchdog. */
    @Override
    public void close() {
        line.close();
    }
}
