package org.intergreen.wire.modbus;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.intergreen.wire.Noise.hex;

import com.digitalpetri.modbus.pdu.ModbusRequestPdu;
import com.digitalpetri.modbus.pdu.ReadDiscreteInputsRequest;
import com.digitalpetri.modbus.pdu.WriteMultipleCoilsRequest;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import org.intergreen.wire.Noise;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class RtuTest {
    @Test
    void theCrcIsModbuss() {
        assertThat(RtuFrame.crc("123456789".getBytes(US_ASCII), 0, 9)).isEqualTo(0x4B37);
    }

    @Test
    void knownFramesPassInBothDirections() {
        assertBothWays(new ReadDiscreteInputsRequest(0, 16), "01 02 00 00 00 10 79 C6");
        assertBothWays(new WriteMultipleCoilsRequest(0, 8, hex("22")), "01 0F 00 00 00 08 01 22 7E 8C");

        assertThat(RtuDecoder.ofReplies(1).accept(hex("01 0F 00 00 00 08 54 0D")))
                .containsExactly(RtuFrame.of(1, hex("0F 0000 0008")));
    }

    private static void assertBothWays(ModbusRequestPdu request, String wire) {
        assertThat(RtuFrame.of(1, request).encode()).isEqualTo(hex(wire));
        assertThat(RtuDecoder.ofRequests(1).accept(hex(wire))).containsExactly(RtuFrame.of(1, request));
    }

    @Test
    void anExceptionNamesItsFunctionAndCode() {
        RtuFrame frame = RtuDecoder.ofReplies(1).accept(hex("01 83 02 C0 F1")).get(0);
        assertThat(frame.function()).isEqualTo(3);
        assertThat(frame.exceptionCode()).hasValue(2);
    }

    @Test
    void aModuleHearsBroadcastsAndUnknownFunctionsButNotOtherUnits() {
        RtuDecoder decoder = RtuDecoder.ofRequests(1);
        assertThat(decoder.accept(RtuFrame.of(1, hex("11")).encode())).hasSize(1);
        assertThat(decoder.accept(RtuFrame.of(2, hex("06 0000 0001")).encode())).isEmpty();
        assertThat(decoder.accept(RtuFrame.of(0, hex("06 0000 0001")).encode())).hasSize(1);
    }

    @Test
    void repliesAreFoundAfterNoiseAndCutFrames() {
        assertFoundAfterDamage(RtuDecoder.ofReplies(1), random -> {
            byte[] pdu = Noise.bytes(random, 3 + random.nextInt(40));
            pdu[0] = 2;
            pdu[1] = (byte) (pdu.length - 2);
            return RtuFrame.of(1, pdu);
        });
    }

    @Test
    void requestsAreFoundAfterNoiseAndCutFrames() {
        assertFoundAfterDamage(RtuDecoder.ofRequests(1), random -> {
            int bytes = 1 + random.nextInt(40);
            return RtuFrame.of(1, new WriteMultipleCoilsRequest(0, 8 * bytes, Noise.bytes(random, bytes)));
        });
    }

    /** A cut frame can be completed by the next one's first bytes: one that lacks only its last byte, 1 time in 256. */
    private static void assertFoundAfterDamage(RtuDecoder decoder, Function<Random, RtuFrame> frames) {
        Random random = new Random(1);
        int rounds = Noise.rounds(4000);
        int missed = 0;
        for (int round = 0; round < rounds; round++) {
            decoder.accept(Noise.damage(random, frames.apply(random).encode()));
            RtuFrame frame = frames.apply(random);
            List<RtuFrame> found = new ArrayList<>();
            Noise.split(random, frame.encode()).forEach(piece -> found.addAll(decoder.accept(piece)));
            missed += found.contains(frame) ? 0 : 1;
        }
        assertThat(missed).isLessThan(rounds / 500);
        assertThat(decoder.dropped()).isGreaterThan(rounds);
    }

    @Test
    void nonsenseWithARightCrcIsDecodedOrRefused() {
        Random random = new Random(2);
        int decoded = 0;
        for (int round = 0; round < Noise.rounds(20_000); round++) {
            byte[] wire =
                    RtuFrame.of(1, Noise.bytes(random, 1 + random.nextInt(9))).encode();
            for (RtuDecoder decoder : List.of(RtuDecoder.ofRequests(1), RtuDecoder.ofReplies(1))) {
                for (RtuFrame frame : decoder.accept(wire)) {
                    assertThat(frame.exceptionCode().isPresent()).isEqualTo(frame.pdu()[0] < 0);
                    decoded++;
                }
            }
        }
        assertThat(decoded).isGreaterThan(500);
    }
}
