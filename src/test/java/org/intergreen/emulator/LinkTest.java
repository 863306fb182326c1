package org.intergreen.emulator;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.intergreen.site.Connection;
import org.intergreen.site.Credentials;
import org.intergreen.site.Edits;
import org.intergreen.wire.pmpp.PmppDecoder;
import org.intergreen.wire.pmpp.PmppFrame;
import org.intergreen.wire.serial.LineSettings;
import org.intergreen.wire.serial.SerialLine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** PMPP, and the faults of a link, on frames that were worked out apart from our code. */
class LinkTest {
    private static final String GET_GREENS =
            "7E 05 13 C1 30 2D 02 01 00 04 06 70 75 62 6C 69 63 A0 20 02 01 01 02 01 00 02 01 00 30 15 30 13 06 0F 2B 06 01 04 01 89 36 04 02 01 01 04 01 04 01 05 00 67 B3 7E";
    private static final String GREENS_34 =
            "7E 05 13 C1 30 2E 02 01 00 04 06 70 75 62 6C 69 63 A2 21 02 01 01 02 01 00 02 01 00 30 16 30 14 06 0F 2B 06 01 04 01 89 36 04 02 01 01 04 01 04 01 02 01 22 9F 26 7E";
    private static final String SET_OMIT =
            "7E 05 13 C1 30 2E 02 01 00 04 06 70 75 62 6C 69 63 A3 21 02 01 7D 5E 02 01 00 02 01 00 30 16 30 14 06 0F 2B 06 01 04 01 89 36 04 02 01 01 05 01 02 01 02 01 7D 5D 55 ED 7E";
    private static final Connection PMPP = Connection.of(Connection.Protocol.PMPP, "");

    @TempDir
    Path folder;

    private Bench bench(Connection connection) throws IOException {
        return new Bench(RingSites.eightPhase(2, 6), connection, folder).pass(100);
    }

    private static byte[] message(String frame) {
        return new PmppDecoder().accept(Bench.HEX.parseHex(frame)).get(0).payload();
    }

    @Test
    void theTraceAndTheCountersTellReadsFromWrites() throws IOException {
        try (Bench bench = bench(PMPP)) {
            assertThat(bench.answer(GET_GREENS)).isEqualTo(GREENS_34);
            bench.order("lose 1").answer(SET_OMIT);

            assertThat(bench.cabinet.order("status")).contains("2: green").endsWith("1 reads, 1 writes");
            assertThat(bench.rows("trace"))
                    .startsWith(
                            "intergreen-trace,1,rings",
                            "monotonicMs,epochMs,kind,subject,value",
                            "10000,read,GET phaseStatusGroupGreens.1," + GET_GREENS,
                            "10000,reply,," + GREENS_34,
                            "10000,write,SET phaseControlGroupPhaseOmit.1=125," + SET_OMIT)
                    .last()
                    .asString()
                    .startsWith("10000,lost,reply,7E");
        }
    }

    @Test
    void onlyAPollToItsOwnStationIsAnswered() throws IOException {
        try (Bench bench = bench(PMPP)) {
            for (PmppFrame frame : List.of(
                    PmppFrame.of(2, message(SET_OMIT)),
                    PmppFrame.of(PmppFrame.ALL_STATIONS, message(SET_OMIT)),
                    new PmppFrame(1, PmppFrame.NO_REPLY, message(SET_OMIT)))) {
                assertThat(bench.cabinet.answer(frame.encode())).isEmpty();
            }
            assertThat(bench.cabinet.writes()).isEqualTo(2);
        }
    }

    @Test
    void repliesComeLateTwiceOrNeverAsOftenAsOrdered() throws IOException {
        try (Bench bench = bench(PMPP)) {
            assertThat(bench.order("late 500 1").answer(GET_GREENS)).isEmpty();
            assertThat(bench.pass(4).answer(GET_GREENS)).isEqualTo(GREENS_34);
            assertThat(bench.pass(1).answer("")).isEqualTo(GREENS_34);
            assertThat(bench.order("duplicate 1").answer(GET_GREENS)).isEqualTo(GREENS_34 + " " + GREENS_34);
            assertThat(bench.order("lose 1").answer(GET_GREENS)).isEmpty();
            assertThat(bench.answer(GET_GREENS)).isEqualTo(GREENS_34);
            assertThat(bench.order("cut-link").answer(SET_OMIT)).isEmpty();
            assertThat(bench.order("clear cut-link").answer(GET_GREENS)).isEqualTo(GREENS_34);
            assertThat(bench.cabinet.writes()).isZero();
        }
    }

    @Test
    void aRateSpoilsThatShareOfExchangesAndItsSeedSaysWhich() throws IOException {
        try (Bench bench = bench(PMPP)) {
            for (String fault : List.of("loss", "noise", "cut-frames")) {
                List<String> first = answers(bench.order("clear", fault + " 20 seed 7"));

                assertThat(first.stream().filter(answer -> !answer.equals(GREENS_34)))
                        .as(fault)
                        .hasSizeBetween(75, 125);
                assertThat(answers(bench.order(fault + " 20 seed 7"))).isEqualTo(first);
                assertThat(answers(bench.order(fault + " 20 seed 8"))).isNotEqualTo(first);
            }
        }
    }

    private static List<String> answers(Bench bench) {
        return Stream.generate(() -> bench.answer(GET_GREENS)).limit(500).toList();
    }

    @Test
    void aRequestIdBeyondTheProfilesRangeComesBackNegative() throws IOException {
        String generic = Files.readString(Path.of("firmware-profiles", "generic-1202-v02.yaml"));
        Path profile = Files.writeString(
                folder.resolve("short-ids.yaml"), generic.replace("\nntcip:\n", "\nntcip:\n  maxRequestId: 127\n"));
        String id200 = Bench.HEX
                .formatHex(message(GET_GREENS))
                .replace("30 2D", "30 2E")
                .replace("A0 20 02 01 01", "A0 21 02 02 00 C8");
        try (Bench bench = bench(Edits.withProfile(PMPP, profile.toString()))) {
            assertThat(bench.answer(PmppFrame.of(1, Bench.HEX.parseHex(id200)).toString()))
                    .contains("A2 21 02 01 C8");
            assertThat(bench.answer(GET_GREENS)).isEqualTo(GREENS_34);
        }
    }

    @Test
    void damagedMessagesNeverUpsetTheAgent() throws IOException {
        Credentials both = new Credentials("v3", "public", "tech", "", "auth-secret", "", "priv-secret");
        Random random = new Random(1);
        try (Bench bench = bench(Edits.withCredentials(PMPP, both))) {
            for (int i = 0; i < 5000; i++) {
                byte[] message = message(random.nextBoolean() ? GET_GREENS : SET_OMIT);
                message[4] = (byte) random.nextInt(4);
                for (int hits = 1 + random.nextInt(2); hits > 0; hits--) {
                    message[random.nextInt(message.length)] = (byte) random.nextInt(256);
                }
                bench.cabinet.answer(PmppFrame.of(1, message).encode());
            }
            assertThat(bench.answer(GET_GREENS)).isEqualTo(GREENS_34);
        }
    }

    @Test
    void aPacedLineOverTcpTakesAtLeastTheTimeOfItsBytes() throws Exception {
        EmulatedCabinet.Options paced = new EmulatedCabinet.Options(null, null, true);
        try (EmulatedCabinet cabinet =
                        EmulatedCabinet.lockstep(RingSites.eightPhase(), PMPP.withAddress("tcp:127.0.0.1:0"), paced);
                SerialLine line = SerialLine.open(cabinet.connection().address(), LineSettings.of(9600))) {
            cabinet.answer(Bench.HEX.parseHex(GET_GREENS));
            cabinet.order("late 100");
            ByteArrayOutputStream heard = new ByteArrayOutputStream();
            long startNanos = System.nanoTime();
            line.write(Bench.HEX.parseHex(GET_GREENS));
            Tools.await("the reply", () -> {
                heard.writeBytes(line.read(Duration.ofSeconds(1)));
                return heard.size() >= 55;
            });

            // 109 bytes at 9600 bit/s, and the delay.
            assertThat(Duration.ofNanos(System.nanoTime() - startNanos)).isGreaterThan(Duration.ofMillis(113 + 100));
        }
    }
}
