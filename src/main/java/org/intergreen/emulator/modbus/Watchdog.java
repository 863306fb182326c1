package org.intergreen.emulator.modbus;

import java.util.List;
import org.intergreen.profile.ModbusProfile;
import org.intergreen.profile.ModbusProfile.Setting;
import org.intergreen.wire.modbus.Table;

/**
 * A module's output watchdog. It starts with the first write, and a time of 0 turns it off. Until the profile's settings
 * have been written, reads feed it too, as they do on couplers that have such a setting.
 */
final class Watchdog implements Functions.Listener {
    private final ModbusProfile.Watchdog map;
    private final Memory memory;

    private boolean running;
    private long fedMs;
    private boolean tripped;
    private int resetSteps;

    Watchdog(ModbusProfile.Watchdog map, Memory memory) {
        this.map = map;
        this.memory = memory;
        memory.put(Table.HOLDING_REGISTERS, map.timeRegister(), map.timeMs() / map.unitMs());
        map.settings()
                .forEach(setting ->
                        memory.put(Table.HOLDING_REGISTERS, setting.register(), setting.value() == 0 ? 1 : 0));
    }

    long timeMs() {
        return (long) memory.get(Table.HOLDING_REGISTERS, map.timeRegister()) * map.unitMs();
    }

    /** When it trips unless it is fed; the end of time if it does not run. */
    long dueMs() {
        return running && !tripped && timeMs() > 0 ? fedMs + timeMs() : Long.MAX_VALUE;
    }

    void trip() {
        tripped = true;
        resetSteps = 0;
    }

    boolean hasTripped() {
        return tripped;
    }

    void wasRead(long nowMs) {
        if (!map.settings().stream()
                .allMatch(setting -> memory.get(Table.HOLDING_REGISTERS, setting.register()) == setting.value())) {
            fedMs = nowMs;
        }
    }

    void wasWritten(long nowMs) {
        running = true;
        fedMs = nowMs;
        tripped &= resetSteps < map.reset().size();
    }

    @Override
    public void written(int register, int value) {
        List<Setting> reset = map.reset();
        if (resetSteps < reset.size() && reset.stream().anyMatch(step -> step.register() == register)) {
            Setting written = new Setting(register, value);
            resetSteps = written.equals(reset.get(resetSteps)) ? resetSteps + 1 : written.equals(reset.get(0)) ? 1 : 0;
        }
    }
}
