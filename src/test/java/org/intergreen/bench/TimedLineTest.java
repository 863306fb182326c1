package org.intergreen.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.intergreen.cabinet.CabinetException;
import org.intergreen.cabinet.WireTrace;
import org.intergreen.cabinet.modbus.ModbusCabinet;
import org.intergreen.emulator.EmulatedCabinet;
import org.intergreen.profile.ModbusProfile;
import org.intergreen.profile.Profiles;
import org.intergreen.site.Colour;
import org.intergreen.site.Connection;
import org.intergreen.site.Site;
import org.intergreen.sumo.OwnScenarios;
import org.intergreen.wire.serial.LineSettings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class TimedLineTest {
    private static final long MS = 1_000_000;

    private TimedLine line;
    private int tick;

    private void runTenTicks(
            LineSettings settings, Duration turnaround, UnaryOperator<byte[]> cabinet, Consumer<TimedLine> job) {
        try (Baton baton = new Baton("the job", () -> job.accept(line))) {
            line = new TimedLine(baton, settings, turnaround, cabinet);
            for (tick = 0; tick < 10; tick++) {
                baton.runUntil((tick + 1) * 100L * MS);
            }
        }
    }

    @Test
    void aRequestArrivesLateAndItsReplyIsOld() {
        List<String> events = new ArrayList<>();
        UnaryOperator<byte[]> cabinet = request -> {
            events.add("asked in tick " + tick + " at " + line.nanoTime() / MS);
            return new byte[192];
        };
        runTenTicks(LineSettings.of(9600), Duration.ofMillis(10), cabinet, line -> {
            line.write(new byte[240]);
            events.add(line.read(Duration.ofMillis(50)).length + " bytes at " + line.nanoTime() / MS);
            events.add(line.read(Duration.ofSeconds(5)).length + " bytes at " + line.nanoTime() / MS);
            line.write(new byte[96]);
            line.write(new byte[96]);
            line.sleepUntil(Long.MAX_VALUE - 1);
            events.add("never");
        });

        assertThat(events)
                .containsExactly(
                        "0 bytes at 50",
                        "asked in tick 2 at 250",
                        "192 bytes at 460",
                        "asked in tick 5 at 560",
                        "asked in tick 6 at 660");
    }

    @Test
    void aFailureOfTheJobEndsTheRun() {
        assertThatThrownBy(() -> runTenTicks(LineSettings.of(9600), Duration.ZERO, bytes -> bytes, line -> {
                    throw new ArithmeticException("a bug");
                }))
                .hasMessageContaining("a bug");
    }

    @Test
    void aModbusShowAndReadFitOneTickAtTheGenericProfilesSpeed() throws IOException {
        Site site = OwnScenarios.site("european");
        Connection connection = Connection.of(Connection.Protocol.MODBUS, "");
        ModbusProfile profile = (ModbusProfile) Profiles.of(connection);
        List<Long> doneMs = new ArrayList<>();
        try (EmulatedCabinet module = EmulatedCabinet.lockstep(site, connection, (Path) null)) {
            runTenTicks(profile.line(), profile.turnaround(), module::answer, line -> {
                try (ModbusCabinet driver = ModbusCabinet.open(site, connection, line, WireTrace.NONE, null)) {
                    for (int round = 0; round < 2; round++) {
                        driver.show(Collections.nCopies(site.groupCount(), Colour.RED));
                        driver.read();
                        doneMs.add(line.nanoTime() / MS);
                    }
                } catch (CabinetException e) {
                    throw new AssertionError(e);
                }
            });
        }

        assertThat(doneMs.get(1) - doneMs.get(0)).isBetween(30L, 60L);
    }
}
