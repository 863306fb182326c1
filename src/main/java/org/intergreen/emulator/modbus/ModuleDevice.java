package org.intergreen.emulator.modbus;

import java.util.ArrayList;
import java.util.List;
import org.intergreen.emulator.device.DetectorInputs;
import org.intergreen.emulator.device.Device;
import org.intergreen.emulator.link.Exchange;
import org.intergreen.emulator.orders.Orders;
import org.intergreen.emulator.street.Aspect;
import org.intergreen.emulator.street.Street;
import org.intergreen.profile.ModbusProfile;
import org.intergreen.site.BadInputException;
import org.intergreen.site.Site;
import org.intergreen.wire.modbus.IoPoint;
import org.jspecify.annotations.Nullable;

/** A Modbus I/O module, wired into a cabinet: its outputs are the load switches, and it senses the lamps themselves. */
public final class ModuleDevice implements Device {
    private static final int SAMPLE_MS = 100;
    private static final List<Aspect> LAMPS = List.of(Aspect.RED, Aspect.YELLOW, Aspect.GREEN);

    private final Site site;
    private final ModbusProfile profile;
    private final Street street;
    private final DetectorInputs inputs;

    private Memory memory;
    private Watchdog watchdog;
    private List<Boolean> detectors;
    private long sampledMs;

    public ModuleDevice(Site site, ModbusProfile profile, Street street, DetectorInputs inputs) {
        this.site = site;
        this.profile = profile;
        this.street = street;
        this.inputs = inputs;
        int channels = Math.min(profile.outputs().channels(), profile.feedback().channels());
        for (int group = 0; group < site.groupCount(); group++) {
            if (site.wiring().channel(group) > channels) {
                throw new BadInputException("site " + site.name() + ": group "
                        + site.group(group).name() + " is on channel "
                        + site.wiring().channel(group) + ", but profile " + profile.name() + " has " + channels);
            }
        }
        memory = new Memory(profile);
        watchdog = new Watchdog(profile.watchdog(), memory);
        sampledMs = street.nowMs();
        detectors = inputs.sample(sampledMs);
    }

    @Override
    public void advanceTo(long nowMs) {
        if (watchdog.dueMs() <= nowMs) {
            street.advanceTo(watchdog.dueMs());
            watchdog.trip();
            turnOutputsOff();
            street.release("watchdog", "no write for " + watchdog.timeMs() + " ms");
        }
        street.advanceTo(nowMs);
        if (nowMs - sampledMs >= SAMPLE_MS) {
            sampledMs = nowMs - (nowMs - sampledMs) % SAMPLE_MS;
            detectors = inputs.sample(sampledMs);
        }
    }

    @Override
    public Exchange answer(byte[] message) {
        sense();
        Exchange exchange = new Functions(memory, watchdog).answer(message);
        if (Functions.wasRefused(exchange)) {
            return exchange;
        }
        if (exchange.kind() == Exchange.Kind.READ) {
            watchdog.wasRead(street.nowMs());
        } else {
            watchdog.wasWritten(street.nowMs());
            switchLamps();
        }
        return exchange;
    }

    private void sense() {
        for (int group = 0; group < site.groupCount(); group++) {
            List<IoPoint> points = profile.feedback().points(site.wiring().channel(group));
            for (int lamp = 0; lamp < LAMPS.size(); lamp++) {
                memory.set(points.get(lamp), street.burning(group).has(LAMPS.get(lamp)));
            }
        }
        for (int index = 0; index < detectors.size(); index++) {
            setIfWired(profile.input(site.detectors().get(index)), detectors.get(index));
        }
        setIfWired(
                profile.flash(),
                street.flashSwitchIsThrown() || street.latched().isPresent());
        setIfWired(profile.watchdog().tripped(), watchdog.hasTripped());
    }

    private void setIfWired(@Nullable IoPoint point, boolean on) {
        if (point != null) {
            memory.set(point, on);
        }
    }

    private void switchLamps() {
        if (watchdog.hasTripped()) {
            turnOutputsOff();
        }
        if (!memory.isOn(profile.run())) {
            street.release("outputs", "the run output was turned off");
            return;
        }
        List<Aspect> outputs = new ArrayList<>();
        for (int group = 0; group < site.groupCount(); group++) {
            List<IoPoint> points = profile.outputs().points(site.wiring().channel(group));
            Aspect aspect = Aspect.DARK;
            for (int lamp = 0; lamp < LAMPS.size(); lamp++) {
                aspect = memory.isOn(points.get(lamp)) ? aspect.with(LAMPS.get(lamp)) : aspect;
            }
            outputs.add(aspect);
        }
        street.drive(outputs);
    }

    private void turnOutputsOff() {
        memory.set(profile.run(), false);
        profile.outputs().points().forEach(point -> memory.set(point, false));
    }

    @Override
    public void power(boolean on) {
        memory = new Memory(profile);
        watchdog = new Watchdog(profile.watchdog(), memory);
        street.release("outputs", "the module is restarting");
    }

    /** A module has no faults but those of every cabinet and link. */
    @Override
    public void addTo(Orders orders) {}
}
