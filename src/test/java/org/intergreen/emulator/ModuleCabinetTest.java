package org.intergreen.emulator;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.intergreen.emulator.street.Aspect;
import org.intergreen.site.Connection;
import org.intergreen.site.FailureMode;
import org.intergreen.site.Site;
import org.intergreen.site.Wiring;
import org.intergreen.wire.modbus.RtuFrame;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The Modbus module, with the generic map, in a cabinet of two conflicting groups. */
class ModuleCabinetTest {
    private static final Connection MODBUS = Connection.of(Connection.Protocol.MODBUS, "");

    // Seven coils from 0: run, then red, yellow and green of each group.
    private static final String GREEN_AND_RED = "0F 00 00 00 07 01 19";
    private static final String READ_COILS = "01 00 00 00 07";
    private static final String READ_FLASH_TRIPPED_AND_LAMPS = "02 00 00 00 0E";

    private final Site site = RingSites.of(List.of(
            new RingSites.Spec(1, 1, 0, 50, 30, 10, 0, false), new RingSites.Spec(2, 1, 1, 50, 30, 10, 0, false)));

    @TempDir
    Path folder;

    /** Sends a function code and its data, and gives the same of the reply. */
    private static String ask(Bench bench, String request) {
        String reply = bench.answer(RtuFrame.of(1, Bench.HEX.parseHex(request)).toString());
        return reply.isEmpty() ? "" : reply.substring(3, reply.length() - 6);
    }

    @Test
    void mbpollDrivesTheLampsAndReadsThemAndTheDetectorsOverAPseudoTerminal() throws Exception {
        Path ours = folder.resolve("ours");
        Path theirs = folder.resolve("theirs");
        Process socat = Tools.start(
                new ProcessBuilder("socat", "pty,raw,echo=0,link=" + ours, "pty,raw,echo=0,link=" + theirs));
        try {
            Tools.await("socat", () -> Files.exists(ours) && Files.exists(theirs));
            try (Bench bench = new Bench(site, MODBUS.withAddress(ours.toString()), folder)) {
                assertThat(mbpoll("-t 0 -r 0 " + theirs + " 1 0 0 1 1 0 0")).contains("Written 7 references");
                assertThat(bench.cabinet.street()).containsExactly(Aspect.GREEN, Aspect.RED);

                bench.order("dark-lamp red 2", "call D2").pass(1);
                assertThat(values(mbpoll("-t 1 -r 8 -c 6 " + theirs))).isEqualTo("0 0 1 0 0 0");
                assertThat(values(mbpoll("-t 1 -r 264 -c 4 " + theirs))).isEqualTo("0 0 0 1");
                assertThat(values(mbpoll("-t 4 -r 0 " + theirs))).isEqualTo("1000");
                assertThat(mbpoll("-t 4 -r 900 " + theirs)).contains("Illegal data address");

                assertThat(bench.cabinet.linkFault()).isEmpty();
                socat.destroy();
                Tools.await(
                        "word of the unplugged line",
                        () -> bench.cabinet.linkFault().contains("plugged"));
            }
        } finally {
            socat.destroy();
        }
    }

    private static String mbpoll(String arguments) throws Exception {
        return Tools.output(
                new ProcessBuilder(("mbpoll -m rtu -a 1 -b 115200 -P none -0 -1 -o 10 " + arguments).split(" ")));
    }

    private static String values(String output) {
        return output.lines()
                .filter(line -> line.startsWith("["))
                .map(line -> line.replaceFirst(".*:\\s+", ""))
                .collect(Collectors.joining(" "));
    }

    @Test
    void framesWorkedOutByHandAreUnderstood() throws IOException {
        try (Bench bench = new Bench(site, MODBUS, folder)) {
            assertThat(bench.answer("01 0F 00 00 00 08 01 22 7E 8C")).isEqualTo("01 0F 00 00 00 08 54 0D");
            assertThat(ask(bench, "01 00 00 00 08")).isEqualTo("01 01 22");
            assertThat(bench.answer("01 02 00 00 00 10 79 C6")).startsWith("01 02 02");
        }
    }

    @Test
    void theWatchdogTripsOnTheMillisecondAndHoldsTheOutputsOffUntilItIsReset() throws IOException {
        try (Bench bench = new Bench(site, MODBUS, folder).pass(30)) {
            ask(bench, "10 00 00 00 02 04 02 EE 00 01"); // 750 ms, fed by writes alone
            ask(bench, GREEN_AND_RED);
            assertThat(ask(bench.pass(7), READ_FLASH_TRIPPED_AND_LAMPS)).isEqualTo("02 02 00 0C");

            ask(bench.pass(20), GREEN_AND_RED);
            assertThat(ask(bench, READ_COILS)).isEqualTo("01 01 00");
            assertThat(ask(bench, READ_FLASH_TRIPPED_AND_LAMPS)).isEqualTo("02 02 02 00");
            assertThat(ask(bench.pass(5), READ_FLASH_TRIPPED_AND_LAMPS))
                    .as("the flasher")
                    .isEqualTo("02 02 02 12");

            ask(bench, "06 00 02 00 01");
            ask(bench, GREEN_AND_RED);
            assertThat(bench.rows("record"))
                    .filteredOn(row -> !row.contains("lamp,2"))
                    .endsWith(
                            "0,lamp,1,flash",
                            "3000,lamp,1,green",
                            "3750,cabinet,watchdog,no write for 750 ms",
                            "3750,lamp,1,flash",
                            "6200,lamp,1,green",
                            "6200,end,,");
        }
    }

    @Test
    void readsFeedAWatchdogThatWasNotSetUpAndARebootForgetsTheSetUp() throws IOException {
        try (Bench bench = new Bench(site, MODBUS, folder)) {
            ask(bench, "06 00 01 00 01");
            assertThat(ask(bench.order("reboot 1"), READ_COILS)).isEmpty();
            ask(bench.pass(10), GREEN_AND_RED);
            for (int i = 0; i < 5; i++) {
                assertThat(ask(bench.pass(9), READ_COILS)).isEqualTo("01 01 19");
            }
            assertThat(bench.pass(10).shows("1")).isEqualTo(Aspect.FLASH);
        }
    }

    @Test
    void aGroupFollowsItsChannelAndTheHardwareMonitorDropsADarkSiteToDark() throws IOException {
        Site swapped = site.withWiring(new Wiring(List.of(), Map.of(0, 2, 1, 1), FailureMode.DARK));
        try (Bench bench = new Bench(swapped, MODBUS, folder)) {
            ask(bench, GREEN_AND_RED);
            assertThat(bench.cabinet.street()).containsExactly(Aspect.RED, Aspect.GREEN);

            assertThat(ask(bench.order("stuck-lamp green 1").pass(2), READ_FLASH_TRIPPED_AND_LAMPS))
                    .isEqualTo("02 02 00 2C");
            assertThat(ask(bench.pass(1), READ_FLASH_TRIPPED_AND_LAMPS)).isEqualTo("02 02 01 00");
            assertThat(bench.cabinet.street()).containsOnly(Aspect.DARK);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "2B 0E 01 00,          AB 01",
        "01 00 00 00 00,       81 03",
        "01 FF FF 00 02,       81 02",
        "04 00 00 00 01,       84 02",
        "05 00 00 00 01,       85 03",
        "0F 00 00 00 09 01 FF, 8F 03",
        "0F 00 BF 00 08 01 FF, 8F 02"
    })
    void aBadRequestGetsItsException(String request, String reply) throws IOException {
        try (Bench bench = new Bench(site, MODBUS, folder)) {
            assertThat(ask(bench, request)).isEqualTo(reply);
            assertThat(ask(bench, READ_COILS)).isEqualTo("01 01 00");
        }
    }

    @Test
    void randomRequestsWithSoundChecksumsNeverUpsetIt() throws IOException {
        Random random = new Random(2);
        try (Bench bench = new Bench(site, MODBUS, folder)) {
            for (int i = 0; i < 10_000; i++) {
                byte[] request = new byte[1 + random.nextInt(9)];
                for (int at = 0; at < request.length; at++) {
                    request[at] = (byte) (random.nextBoolean() ? 0 : random.nextInt(random.nextBoolean() ? 17 : 256));
                }
                bench.pass(1).cabinet.answer(RtuFrame.of(1, request).encode());
            }
            assertThat(bench.cabinet.writes()).isGreaterThan(10);
            assertThat(ask(bench, READ_COILS)).startsWith("01 01");
        }
    }
}
