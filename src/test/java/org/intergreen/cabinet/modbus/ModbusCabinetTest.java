package org.intergreen.cabinet.modbus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.intergreen.cabinet.CabinetException;
import org.intergreen.cabinet.Lit;
import org.intergreen.cabinet.WireTrace;
import org.intergreen.site.BadInputException;
import org.intergreen.site.Colour;
import org.intergreen.site.Connection;
import org.intergreen.site.Credentials;
import org.intergreen.site.Edits;
import org.intergreen.site.FailureMode;
import org.intergreen.site.Site;
import org.intergreen.site.Wiring;
import org.intergreen.sumo.OwnScenarios;
import org.intergreen.wire.serial.SerialLine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The addresses are those of generic-modbus.yaml, written out again. */
class ModbusCabinetTest {
    private static final Site SITE = OwnScenarios.site("european");
    private static final Connection GENERIC = Connection.of(Connection.Protocol.MODBUS, "");
    private static final int RUN = 0;
    private static final int FLASH = 0;
    private static final int TRIPPED = 1;
    private static final int NORTH_CROSSING = 10;
    private static final int NORTH_CROSSING_RED = 8 + 3 * NORTH_CROSSING;

    private final FakeModule module = new FakeModule();
    private UnaryOperator<byte[]> wire = module::answer;
    private long nowMs;
    private final SerialLine line = SerialLine.answeredBy(bytes -> wire.apply(bytes), () -> nowMs * 1_000_000);
    private final ModbusCabinet cabinet = open(SITE, GENERIC);

    private ModbusCabinet open(Site site, Connection connection) {
        return ModbusCabinet.open(site, connection, line, WireTrace.NONE, null);
    }

    private static List<Colour> allRedBut(int group, Colour colour) {
        List<Colour> lamps = new ArrayList<>(Collections.nCopies(SITE.groupCount(), Colour.RED));
        lamps.set(group, colour);
        return lamps;
    }

    private void showGreen() throws CabinetException {
        cabinet.show(allRedBut(0, Colour.GREEN));
    }

    private void reboot() {
        module.coils.clear();
        module.holding[0] = 0;
        module.holding[1] = 0;
    }

    private void failIfLitUnguarded() {
        module.afterWrite =
                () -> assertThat(module.coils.isEmpty() || (module.holding[0] == 1000 && module.holding[1] == 1))
                        .as("lit without a watchdog")
                        .isTrue();
    }

    @Test
    void theWatchdogIsArmedFirstAndThenAllLampsChangeInOneWrite() throws CabinetException {
        failIfLitUnguarded();
        showGreen();
        module.writes.clear();
        cabinet.show(allRedBut(1, Colour.RED_AMBER));

        assertThat(module.writes).containsExactly("15@0");
        assertThat(module.coils.get(0, 10).stream()).containsExactly(RUN, 1, 4, 5, 7);
        cabinet.release();
        assertThat(module.coils.isEmpty()).isTrue();
    }

    @Test
    void aWatchdogThatDoesNotKeepItsTimeLightsNothing() throws CabinetException {
        module.afterWrite = () -> module.holding[0] = 0;
        assertThatThrownBy(this::showGreen).hasMessageContaining("register 0 reads 0 after 1000 was written");
        assertThat(module.coils.isEmpty()).isTrue();
        assertThat(cabinet.read().objection()).contains("cannot be armed");
        nowMs += 11_000;
        assertThat(cabinet.read().objection()).isEmpty();
    }

    @Test
    void aModuleWithNoWatchdogIsObjectedToBeforeAnyWrite() throws CabinetException {
        module.registers = 0;
        assertThat(cabinet.read().objection()).contains("watchdog", "holding-registers 0 to 1", "no such address");
        assertThat(module.writes).isEmpty();
    }

    @Test
    void readingGivesTheFeedbackAndNeverWrites() throws CabinetException {
        module.inputs.set(8);
        module.inputs.set(10);
        module.inputs.set(264 + 2);
        module.inputs.set(TRIPPED);

        assertThat(cabinet.read().lit()).startsWith(new Lit(true, false, true), Lit.NONE);
        assertThat(cabinet.read().detectors()).startsWith(false, false, true, false);
        assertThat(cabinet.read().alarms()).containsExactly("the output watchdog has tripped");
        module.inputs.set(FLASH);
        assertThat(cabinet.read().outranking()).contains("hardware monitor");
        cabinet.close();
        assertThat(module.writes).isEmpty();
    }

    @Test
    void aTrippedWatchdogOutranksUsUntilTheCabinetIsReleased() throws CabinetException {
        showGreen();
        module.inputs.set(TRIPPED);
        module.afterWrite = () -> module.inputs.set(TRIPPED, module.holding[2] != 1);
        module.writes.clear();

        assertThat(cabinet.read().outranking()).isEqualTo("the output watchdog");
        assertThatThrownBy(this::showGreen).hasMessageContaining("the output watchdog");
        assertThat(module.writes).isEmpty();

        cabinet.release();
        assertThat(cabinet.read().outranking()).isEmpty();
        showGreen();
        assertThat(module.coils.get(RUN)).isTrue();
        assertThat(cabinet.read().outranking()).isEmpty();
    }

    @Test
    void afterAStallNoWriteRevivesAModuleThatKeptItsCoils() throws CabinetException {
        showGreen();
        nowMs += 3000;
        module.inputs.set(TRIPPED);
        module.writes.clear();
        assertThatThrownBy(this::showGreen).hasMessageContaining("the output watchdog");
        assertThat(module.writes).isEmpty();
    }

    @Test
    void afterARebootNothingIsLitUntilTheWatchdogIsArmedAgain() throws CabinetException {
        failIfLitUnguarded();
        showGreen();
        reboot();
        assertThatThrownBy(this::showGreen).hasMessageContaining("restart");
        assertThat(cabinet.read().outranking()).contains("restart");
        cabinet.release();
        showGreen();
        assertThat(module.coils.get(RUN)).isTrue();
    }

    @Test
    void aWriteThatARebootSwallowedIsNotRepeated() throws CabinetException {
        showGreen();
        wire = request -> {
            if (request[1] != 15) {
                return module.answer(request);
            }
            reboot();
            wire = module::answer;
            return new byte[0];
        };
        assertThatThrownBy(this::showGreen).hasMessageContaining("restart");
        assertThat(module.coils.isEmpty()).isTrue();
    }

    @Test
    void lampsAreTurnedOffIfSomethingDisarmsTheWatchdog() throws CabinetException {
        showGreen();
        module.holding[0] = 0;
        assertThatThrownBy(this::showGreen).isInstanceOf(CabinetException.class);
        assertThat(module.coils.isEmpty()).isTrue();
    }

    @Test
    void withNoRepliesTheWatchdogIsNotFedButAReleaseGoesOut() throws CabinetException {
        showGreen();
        module.writes.clear();
        wire = request -> {
            module.answer(request);
            return new byte[0];
        };
        for (int call = 0; call < 3; call++) {
            long before = line.nanoTime();
            assertThatThrownBy(this::showGreen).hasMessageContaining("did not answer");
            assertThat(Duration.ofNanos(line.nanoTime() - before)).isLessThan(Duration.ofMillis(250));
        }
        assertThat(module.writes).isEmpty();
        assertThatThrownBy(cabinet::release).hasMessageContaining("did not answer");
        assertThat(module.coils.isEmpty()).isTrue();
    }

    @Test
    void aFlashingClearanceReadsSteadilyButADeadLampDoesNot() throws CabinetException {
        for (nowMs = 0; nowMs < 4000; nowMs += 100) {
            cabinet.show(allRedBut(NORTH_CROSSING, Colour.YELLOW));
            module.inputs.set(NORTH_CROSSING_RED + 1, nowMs % 1000 >= 500);
            assertThat(cabinet.read().lit().get(NORTH_CROSSING)).isEqualTo(Lit.of(Colour.YELLOW));
        }
        module.inputs.clear();
        nowMs += 900;
        assertThat(cabinet.read().lit().get(NORTH_CROSSING)).isEqualTo(Lit.NONE);
    }

    @Test
    void aButtonsCallIsKeptUntilTheWalk() throws CabinetException {
        int button = 19;
        assertThat(SITE.detectors().get(button).name()).isEqualTo("north-crossing-button");
        module.inputs.set(200 + 1);
        cabinet.read();
        module.inputs.clear();
        assertThat(cabinet.read().detectors().get(button)).isTrue();
        module.inputs.set(NORTH_CROSSING_RED + 2);
        assertThat(cabinet.read().detectors().get(button)).isFalse();
    }

    @Test
    void aSlowLineIsObjectedTo() throws CabinetException {
        ModbusCabinet slow = open(SITE, new Connection(Connection.Protocol.MODBUS, "", "", 9600, 0, Credentials.NONE));
        assertThat(slow.read().objection()).contains("at 9600 bit/s", "every 100 ms", "would do");
        assertThatThrownBy(() -> slow.show(allRedBut(0, Colour.RED))).hasMessageContaining("every 100 ms");
        assertThat(module.writes).isEmpty();
    }

    @Test
    void theLastChannelFitsATickAndOneMoreIsRefused() throws CabinetException {
        assertThat(open(onChannel(64), GENERIC).read().objection()).isEmpty();
        assertThatThrownBy(() -> open(onChannel(65), GENERIC))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("'north' is on channel 65");
    }

    private static Site onChannel(int channel) {
        return SITE.withWiring(new Wiring(List.of(), Map.of(0, channel), FailureMode.FLASH));
    }

    @Test
    void anotherMapUsesRegistersStridesAndInversion(@TempDir Path folder) throws IOException, CabinetException {
        Path file = Files.writeString(folder.resolve("registers.yaml"), """
                version: 1
                title: Registers
                evidence: {sources: [None], unconfirmed: [No real module]}
                modbus:
                  baud: 115200
                  outputs:
                    {table: holding-registers, address: 0x800, channels: 16, stride: 1, red: 0, yellow: 16, green: 32,
                     inverted: true}
                  run: {table: holding-registers, address: 0x803, bit: 15}
                  feedback: {table: input-registers, address: 100, channels: 16, packed: false, inverted: true}
                  loops: {table: input-registers, address: 0, count: 32}
                  buttons: {table: input-registers, address: 2, count: 4}
                  watchdog: {register: 0x1120, unitMs: 100, timeMs: 1500}
                """);
        ModbusCabinet other = open(SITE, Edits.withProfile(GENERIC, file.toString()));
        other.show(allRedBut(1, Colour.GREEN));

        assertThat(module.holding[0x1120]).isEqualTo(15);
        assertThat(List.of(module.holding[0x800], module.holding[0x801], module.holding[0x802], module.holding[0x803]))
                .containsExactly(0xC002, 0xFFFF, 0xFFFD, 0x8000);
        module.inputRegisters[100] = 1;
        module.inputRegisters[101] = 1;
        module.inputRegisters[1] = 2;
        assertThat(other.read().lit().get(0)).isEqualTo(Lit.of(Colour.GREEN));
        assertThat(other.read().detectors().indexOf(true)).isEqualTo(17);

        nowMs += 2000;
        assertThatThrownBy(() -> other.show(allRedBut(1, Colour.GREEN)))
                .as("with no signal for a trip, time alone tells")
                .hasMessageContaining("the output watchdog");
    }
}
