package org.intergreen.profile;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.intergreen.site.Connection;
import org.intergreen.site.Detector;
import org.intergreen.wire.modbus.IoPoint;
import org.intergreen.wire.modbus.Table;
import org.intergreen.wire.serial.LineSettings;
import org.jspecify.annotations.Nullable;

/**
 * A Modbus RTU I/O module and its register map.
 *
 * @param timeout how long to wait for a reply, besides its time on the wire
 * @param turnaround how long the module and the adapter usually take to answer
 * @param readGap how many unused addresses one read may span
 * @param run the output that holds the cabinet out of its failure mode; in the same table as the lamps
 * @param flash the input that tells that the hardware monitor or a switch has put the cabinet in its failure mode
 */
public record ModbusProfile(
        String name,
        String title,
        Evidence evidence,
        LineSettings line,
        int unit,
        Duration timeout,
        Duration turnaround,
        int readGap,
        Lamps outputs,
        IoPoint run,
        Lamps feedback,
        @Nullable Inputs loops,
        @Nullable Inputs buttons,
        @Nullable IoPoint flash,
        Watchdog watchdog)
        implements Profile {

    /**
     * Points in a row.
     *
     * @param packed whether a register holds sixteen points rather than one
     */
    public record Bank(Table table, int address, boolean packed, boolean inverted) {
        /** Counted from 0. */
        public IoPoint point(int index) {
            int perAddress = packed ? table.bitsPerAddress() : 1;
            return new IoPoint(table, address + index / perAddress, index % perAddress, inverted);
        }
    }

    /** A lamp is point {@code (channel - 1) * stride} of the bank, plus its colour's offset. */
    public record Lamps(Bank bank, int channels, int stride, int redOffset, int yellowOffset, int greenOffset) {
        public IoPoint red(int channel) {
            return bank.point((channel - 1) * stride + redOffset);
        }

        public IoPoint yellow(int channel) {
            return bank.point((channel - 1) * stride + yellowOffset);
        }

        public IoPoint green(int channel) {
            return bank.point((channel - 1) * stride + greenOffset);
        }

        /** Red, yellow and green. */
        public List<IoPoint> points(int channel) {
            return List.of(red(channel), yellow(channel), green(channel));
        }

        public List<IoPoint> points() {
            List<IoPoint> points = new ArrayList<>();
            for (int channel = 1; channel <= channels; channel++) {
                points.addAll(points(channel));
            }
            return points;
        }
    }

    public record Inputs(Bank bank, int count, int stride) {
        /** Counted from 1, as in a site. */
        public IoPoint point(int input) {
            return bank.point((input - 1) * stride);
        }

        public List<IoPoint> points() {
            List<IoPoint> points = new ArrayList<>();
            for (int input = 1; input <= count; input++) {
                points.add(point(input));
            }
            return points;
        }
    }

    /** A value for a holding register. */
    public record Setting(int register, int value) {}

    /**
     * Turns every output off when no write has come for a time.
     *
     * @param timeRegister holds the time, in steps of {@code unitMs}
     * @param settings what else must be set for it to run, and to be fed by writes alone
     * @param reset the writes, in order, that clear it once it has tripped; none if any write does
     * @param tripped on while it has tripped
     */
    public record Watchdog(
            int timeRegister,
            int unitMs,
            int timeMs,
            List<Setting> settings,
            List<Setting> reset,
            @Nullable IoPoint tripped) {

        public Watchdog {
            settings = List.copyOf(settings);
            reset = List.copyOf(reset);
        }

        /** The time, then the other settings. */
        public List<Setting> arming() {
            List<Setting> all = new ArrayList<>(List.of(new Setting(timeRegister, timeMs / unitMs)));
            all.addAll(settings);
            return all;
        }
    }

    /** Null if the module has no such input. */
    public @Nullable IoPoint input(Detector detector) {
        Inputs inputs = detector.kind() == Detector.Kind.PUSH_BUTTON ? buttons : loops;
        return inputs == null || detector.input() > inputs.count() ? null : inputs.point(detector.input());
    }

    /** With the connection's speed, if it gives one. */
    public LineSettings line(Connection connection) {
        return connection.baud() == 0 ? line : line.withBaud(connection.baud());
    }

    public int unit(Connection connection) {
        return connection.station() == 0 ? unit : connection.station();
    }
}
