package org.intergreen.profile;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.intergreen.profile.ModbusProfile.Inputs;
import org.intergreen.profile.ModbusProfile.Lamps;
import org.intergreen.profile.ModbusProfile.Setting;
import org.intergreen.profile.ModbusProfile.Watchdog;
import org.intergreen.site.text.Quantities;
import org.intergreen.site.text.Value;
import org.intergreen.wire.modbus.IoPoint;
import org.intergreen.wire.modbus.RtuFrame;
import org.intergreen.wire.modbus.Table;
import org.intergreen.wire.serial.LineSettings;

/** Reads a profile's {@code modbus} section. What it returns means nothing if it has reported a problem. */
final class ModbusSection {
    /** The monitor gives the lamps up by itself after 700 ms without a confirmed write, and must be the first to. */
    private static final int LEAST_WATCHDOG_MS = 1000;
    /** Any longer, and a dead gateway could leave a yellow standing for seconds on end. */
    private static final int MOST_WATCHDOG_MS = 2000;

    private final ModbusPoints points = new ModbusPoints();

    private ModbusSection() {}

    static ModbusProfile read(String name, String title, Evidence evidence, Value body) {
        return new ModbusSection().profile(name, title, evidence, body);
    }

    private ModbusProfile profile(String name, String title, Evidence evidence, Value body) {
        Value.Fields fields = body.fields(
                "baud",
                "parity",
                "stopBits",
                "unit",
                "timeoutMs",
                "turnaroundMs",
                "readGap",
                "outputs",
                "run",
                "feedback",
                "loops",
                "buttons",
                "flash",
                "watchdog");
        LineSettings line = new LineSettings(
                Quantities.whole(fields.require("baud"), 1200, 921_600).orElse(1200),
                fields.get("parity").keyword(LineSettings.Parity.values()).orElse(LineSettings.Parity.EVEN),
                Quantities.whole(fields.get("stopBits"), 1, 2).orElse(1));
        Lamps outputs = points.lamps(fields.require("outputs"));
        IoPoint run = points.single(fields.require("run"));
        if (points.allSound()) {
            checkOutputs(fields, outputs, run);
        }
        Lamps feedback = points.lamps(fields.require("feedback"));
        if (points.allSound()
                && feedback.bank().table() == Table.COILS
                && outputs.bank().table() == Table.COILS) {
            fields.get("feedback").report("is in the coils, which only tell what was written; it must be inputs");
        }
        Inputs loops = fields.get("loops").isPresent() ? points.inputs(fields.get("loops")) : null;
        Inputs buttons = fields.get("buttons").isPresent() ? points.inputs(fields.get("buttons")) : null;
        IoPoint flash = fields.get("flash").isPresent() ? points.single(fields.get("flash")) : null;
        return new ModbusProfile(
                name,
                title,
                evidence,
                line,
                Quantities.whole(fields.get("unit"), 1, RtuFrame.MAX_UNIT).orElse(1),
                Duration.ofMillis(
                        Quantities.whole(fields.get("timeoutMs"), 10, 500).orElse(60)),
                Duration.ofMillis(
                        Quantities.whole(fields.get("turnaroundMs"), 0, 50).orElse(5)),
                Quantities.whole(fields.get("readGap"), 0, 2000).orElse(0),
                outputs,
                run,
                feedback,
                loops,
                buttons,
                flash,
                watchdog(fields.require("watchdog")));
    }

    private static void checkOutputs(Value.Fields fields, Lamps outputs, IoPoint run) {
        Table table = outputs.bank().table();
        if (!table.isWritable()) {
            fields.get("outputs").report("must be in coils or holding-registers: no other table can be written");
        } else if (run.table() != table) {
            fields.get("run").report("must be in the same table as the outputs, so that one write sets them all");
        }
        if (run.inverted()) {
            fields.get("run").report("cannot be inverted: a module without power must give the failure mode");
        }
    }

    private Watchdog watchdog(Value value) {
        Value.Fields fields = value.fields("register", "unitMs", "timeMs", "settings", "reset", "tripped");
        int register = points.register(value.isPresent() ? fields.require("register") : fields.get("register"));
        int unitMs = Quantities.whole(fields.get("unitMs"), 1, 1000).orElse(1);
        int timeMs = Quantities.whole(fields.get("timeMs"), LEAST_WATCHDOG_MS, MOST_WATCHDOG_MS)
                .orElse(1000);
        if (timeMs % unitMs != 0) {
            value.report("has a time of " + timeMs + " ms, which is no multiple of its unit, " + unitMs + " ms");
        }
        return new Watchdog(
                register,
                unitMs,
                timeMs,
                settings(fields.section("settings"), true),
                settings(fields.section("reset"), false),
                fields.get("tripped").isPresent() ? points.single(fields.get("tripped")) : null);
    }

    /** A reset may write one register several times, or one that has another use. A setting must keep its value. */
    private List<Setting> settings(Value list, boolean lasting) {
        List<Setting> settings = new ArrayList<>();
        for (Value item : list.items()) {
            Value.Fields fields = item.fields("register", "value");
            Value register = fields.require("register");
            settings.add(new Setting(
                    lasting ? points.register(register) : points.resetRegister(register),
                    ModbusPoints.word(fields.require("value")).orElse(0)));
        }
        return settings;
    }
}
