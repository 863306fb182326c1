package org.intergreen.wire.pmpp;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.intergreen.wire.Noise.hex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.intergreen.wire.Noise;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class PmppTest {
    /** This and the next are frames published in the tests of MBTA's tablespoon. */
    private static final byte[] ONE_BYTE = hex("7E 05 13 C1 78 C5 D4 7E");

    private static final byte[] BUS_PRIORITY = hex("""
            7E 05 13 C1 30 47 02 01 00 04 0D 61 64 6D 69 6E 69 73 74 72 61 74 6F 72 A3 33 02 01 00 02 01 00
            02 01 00 30 28 30 26 06 0D 2B 06 01 04 01 89 36 04 02 0B 02 05 00 04 15 F1 20 20 20 20 20 20 20
            20 20 20 20 20 20 33 38 32 35 02 00 02 09 09 7E
            """);
    private static final byte[] GET_GREENS = hex("""
            7E 05 13 C1 30 2D 02 01 00 04 06 70 75 62 6C 69 63 A0 20 02 01 01 02 01 00 02 01 00 30 15 30 13
            06 0F 2B 06 01 04 01 89 36 04 02 01 01 04 01 04 01 05 00 67 B3 7E
            """);
    private static final byte[] GREENS = hex("""
            7E 05 13 C1 30 2E 02 01 00 04 06 70 75 62 6C 69 63 A2 21 02 01 01 02 01 00 02 01 00 30 16 30 14
            06 0F 2B 06 01 04 01 89 36 04 02 01 01 04 01 04 01 02 01 22 9F 26 7E
            """);
    private static final byte[] BOTH_ESCAPES = hex("""
            7E 05 13 C1 30 2E 02 01 00 04 06 70 75 62 6C 69 63 A3 21 02 01 7D 5E 02 01 00 02 01 00 30 16 30
            14 06 0F 2B 06 01 04 01 89 36 04 02 01 01 05 01 02 01 02 01 7D 5D 55 ED 7E
            """);

    @Test
    void theCheckSequenceIsCrc16X25() {
        assertThat(PmppFrame.checkSequence("123456789".getBytes(US_ASCII), 9)).isEqualTo(0x906E);
    }

    @Test
    void knownFramesPassInBothDirections() {
        for (byte[] wire : List.of(ONE_BYTE, BUS_PRIORITY, GET_GREENS, GREENS)) {
            assertBothWays(Arrays.copyOfRange(wire, 4, wire.length - 3), wire);
        }
        assertBothWays(hex("""
                        30 2E 02 01 00 04 06 70 75 62 6C 69 63 A3 21 02 01 7E 02 01 00 02 01 00
                        30 16 30 14 06 0F 2B 06 01 04 01 89 36 04 02 01 01 05 01 02 01 02 01 7D
                        """), BOTH_ESCAPES);
    }

    private static void assertBothWays(byte[] payload, byte[] wire) {
        assertThat(PmppFrame.of(1, payload).encode()).isEqualTo(wire);
        assertThat(new PmppDecoder().accept(wire)).singleElement().satisfies(frame -> {
            assertThat(frame.station()).isEqualTo(1);
            assertThat(frame.control()).isEqualTo(PmppFrame.POLL);
            assertThat(frame.payload()).isEqualTo(payload);
        });
    }

    @Test
    void allStationsIsTheGroupAddressFf() {
        PmppFrame frame = new PmppFrame(PmppFrame.ALL_STATIONS, PmppFrame.NO_REPLY, hex("78"));
        assertThat(frame.encode()).startsWith(hex("7E FF 03 C1 78"));
        assertThat(new PmppDecoder().accept(frame.encode())).containsExactly(frame);
    }

    @Test
    void twoFramesMayShareAFlag() {
        assertThat(new PmppDecoder().accept(hex("7E 05 13 C1 78 C5 D4 7E 05 13 C1 78 C5 D4 7E")))
                .hasSize(2);
    }

    @Test
    void anAbortedFrameAndAnotherProtocolAreDropped() {
        PmppDecoder decoder = new PmppDecoder();
        assertThat(decoder.accept(hex("7E 05 13 C1 78 C5 D4 7D 7E"))).isEmpty();
        assertThat(decoder.accept(hex("7E 05 13 C0 84 FE F0 7E"))).as("AB3418").isEmpty();
        assertThat(decoder.dropped()).isEqualTo(2);
    }

    @Test
    void noFlippedBitGetsThrough() {
        for (int bit = 0; bit < GREENS.length * 8; bit++) {
            byte[] damaged = GREENS.clone();
            damaged[bit / 8] ^= (byte) (1 << bit % 8);
            assertThat(new PmppDecoder().accept(damaged)).isEmpty();
        }
    }

    @Test
    void aFrameFollowsAnEndlessOne() {
        PmppDecoder decoder = new PmppDecoder();
        assertThat(decoder.accept(new byte[1_000_000])).isEmpty();
        PmppFrame longest = PmppFrame.of(1, new byte[PmppFrame.MAX_PAYLOAD]);
        assertThat(decoder.accept(longest.encode())).containsExactly(longest);
    }

    @Test
    @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void everySoundFrameIsFoundWhateverCameBeforeIt() {
        Random random = new Random(1);
        PmppDecoder decoder = new PmppDecoder();
        for (int round = 0; round < Noise.rounds(10_000); round++) {
            PmppFrame frame = PmppFrame.of(1 + random.nextInt(62), Noise.bytes(random, random.nextInt(80)));
            decoder.accept(Noise.damage(random, frame.encode()));
            List<PmppFrame> found = new ArrayList<>();
            Noise.split(random, frame.encode()).forEach(piece -> found.addAll(decoder.accept(piece)));
            assertThat(found).endsWith(frame);
        }
        assertThat(decoder.dropped()).isGreaterThan(5000);
    }
}
