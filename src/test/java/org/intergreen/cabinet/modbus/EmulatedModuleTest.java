package org.intergreen.cabinet.modbus;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import org.intergreen.cabinet.WireTrace;
import org.intergreen.emulator.EmulatedCabinet;
import org.intergreen.monitor.Monitor;
import org.intergreen.monitor.MonitorState.Mode;
import org.intergreen.monitor.Roadside;
import org.intergreen.planner.FixedPlans;
import org.intergreen.site.Colour;
import org.intergreen.site.Connection;
import org.intergreen.site.Site;
import org.intergreen.sumo.OwnScenarios;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The driver between the roadside monitor and the emulator's module. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class EmulatedModuleTest {
    private static final Site SITE = OwnScenarios.site("eight-phase");
    private static final Connection MODBUS = Connection.of(Connection.Protocol.MODBUS, "");
    private static final List<Boolean> QUIET =
            Collections.nCopies(SITE.detectors().size(), false);

    private long nowMs;

    @ParameterizedTest
    @CsvSource({
        "reboot, true",
        "cut-link, true",
        "flash, true",
        "noise 3, false",
        "cut-frames 3, false",
        "duplicate, false"
    })
    void theFixedPlanOutlivesAFaultOrStartsUpAgainAfterIt(String order, boolean dropsTheLamps) throws IOException {
        try (EmulatedCabinet module = EmulatedCabinet.lockstep(SITE, MODBUS, (Path) null);
                Monitor monitor = Monitor.ofLamps(
                        SITE,
                        ModbusCabinet.open(SITE, MODBUS, module.line(), WireTrace.NONE, Duration.ofMillis(20)),
                        FixedPlans.of(SITE),
                        new Roadside(() -> nowMs, null, ms -> {}))) {
            run(module, monitor, 100);
            assertThat(monitor.state().mode()).isEqualTo(Mode.FALLBACK);

            module.order(order);
            assertThat(run(module, monitor, 10)).isEqualTo(dropsTheLamps);
            module.order("clear");
            run(module, monitor, 60);

            assertThat(run(module, monitor, 30)).as(monitor.state().reason()).isFalse();
            assertThat(monitor.state().observedViolations()).isZero();
        }
    }

    /** Whether the monitor ever left its fixed plan for a new start. */
    private boolean run(EmulatedCabinet module, Monitor monitor, int seconds) {
        boolean dropped = false;
        for (int tick = 0; tick < seconds * 10; tick++) {
            nowMs += 100;
            module.tick(nowMs / 100, QUIET);
            monitor.drive(nowMs / 100);
            monitor.poll(nowMs / 100);
            dropped |=
                    List.of(Mode.STARTING, Mode.FAILED).contains(monitor.state().mode());
        }
        return dropped;
    }

    @Test
    void lampsAreShownAndReadBackOverPseudoTerminals(@TempDir Path folder) throws Exception {
        Path ours = folder.resolve("ours");
        Path theirs = folder.resolve("theirs");
        Process socat = new ProcessBuilder("socat", "pty,rawer,link=" + ours, "pty,rawer,link=" + theirs).start();
        try {
            while (!Files.exists(ours) || !Files.exists(theirs)) {
                Thread.sleep(10);
            }
            try (EmulatedCabinet module =
                            EmulatedCabinet.lockstep(SITE, MODBUS.withAddress(theirs.toString()), (Path) null);
                    ModbusCabinet driver = ModbusCabinet.open(
                            SITE, MODBUS.withAddress(ours.toString()), null, WireTrace.NONE, Duration.ofSeconds(30))) {
                List<Colour> red = Collections.nCopies(SITE.groupCount(), Colour.RED);
                for (int tick = 0; tick < 5; tick++) {
                    driver.show(red);
                    module.tick(tick, QUIET);
                }
                assertThat(driver.read().lit()).hasSize(SITE.groupCount()).allMatch(lit -> lit.red() && !lit.green());
            }
        } finally {
            socat.destroyForcibly().waitFor();
        }
    }
}
