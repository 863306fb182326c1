package org.intergreen.sumo.traci;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import org.intergreen.wire.Noise;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class TraciCodecTest {
    private static final List<Command> BATCH = List.of(
            Command.version(),
            Command.get(Variable.LANE_VEHICLES, "l"),
            Command.get(Variable.VEHICLE_SPEED, "v"),
            Command.setLightState("J", "Gr"),
            Command.stepTo(1.5));
    private static final byte[] ANSWER = bytes("""
            07 00 00 00000000  0e 00 00000014 00000004 53554d4f
            07 a3 00 00000000  17 b3 12 00000001 6c 0e 00000002 00000001 61 00000001 62
            07 a4 00 00000000  11 b4 40 00000001 76 0b 4029000000000000
            07 c2 00 00000000
            07 02 00 00000000  00000001
            00 0000001a e0 00000001 64 01 17 00 0f 00000002 09 00000007 08 ff
            """);

    private static byte[] bytes(String hex) {
        return HexFormat.of().parseHex(hex.replaceAll("\\s", ""));
    }

    @Test
    void aBatchIsOneMessage() {
        assertThat(Command.message(BATCH)).isEqualTo(bytes("""
                0000002f  02 00  08 a3 12 00000001 6c  08 a4 40 00000001 76
                0f c2 20 00000001 4a 0c 00000002 4772  0a 02 3ff8000000000000
                """));
    }

    @Test
    void aSubscriptionHasNoBeginOrEnd() {
        assertThat(Command.message(List.of(Command.subscribe(Variable.LOOP_VEHICLE_DATA, "é"))))
                .isEqualTo(bytes("0000001e 1a d0 c1d0000000000000 c1d0000000000000 00000002 c3a9 01 17"));
    }

    @Test
    void aCommandOfMoreThan255BytesHasTheLongHeader() {
        assertThat(Command.message(List.of(Command.get(Variable.VEHICLE_SPEED, "x".repeat(248)))))
                .startsWith(bytes("00000103 ff a4 40"));
        assertThat(Command.message(List.of(Command.get(Variable.VEHICLE_SPEED, "x".repeat(249)))))
                .startsWith(bytes("00000108 00 00000104 a4 40"));
    }

    @Test
    void answersComeInTheOrderOfTheirCommands() throws TraciException {
        Reply reply = Reply.decode(BATCH, ANSWER);

        assertThat(reply.next().text()).isEqualTo("SUMO");
        assertThat(reply.next().texts()).containsExactly("a", "b");
        assertThat(reply.next().number()).isEqualTo(12.5);
        Value loop = reply.subscribed().get("d");
        assertThat(loop.item(0).number()).isEqualTo(7);
        assertThat(loop.item(1).number()).isEqualTo(-1);
        assertThatThrownBy(() -> loop.item(2)).isInstanceOf(TraciException.class);
        assertThatThrownBy(loop::text).isInstanceOf(TraciException.class);
    }

    @Test
    void aRefusalIsQuoted() {
        assertThatThrownBy(() -> Reply.decode(List.of(Command.close()), bytes("09 7f ff 00000002 6e6f")))
                .isInstanceOf(TraciException.class)
                .hasMessage("SUMO refused command 0x7f: no");
    }

    @Test
    void everyTruncationIsRejected() {
        for (int length = 0; length < ANSWER.length; length++) {
            byte[] cut = Arrays.copyOf(ANSWER, length);
            assertThatThrownBy(() -> Reply.decode(BATCH, cut)).isInstanceOf(TraciException.class);
        }
    }

    @Test
    void aHugeLengthIsRejectedWithoutBeingAllocated() {
        assertThatThrownBy(() -> Reply.decode(List.of(Command.close()), bytes("07 7f 00 7fffffff")))
                .hasMessageContaining("counts 2147483647 items");
        assertThatThrownBy(() -> TraciClient.readMessage(stream("7fffffff 0102")))
                .isInstanceOf(EOFException.class);
        assertThatThrownBy(() -> TraciClient.readMessage(stream("80000000"))).isInstanceOf(TraciException.class);
    }

    @Test
    void endlessNestingIsRejected() {
        byte[] answer = bytes("07 a4 00 00000000 fd b4 40 00000000" + "0f00000001".repeat(48) + "0900000000 00");
        assertThatThrownBy(() -> Reply.decode(List.of(Command.get(Variable.VEHICLE_SPEED, "")), answer))
                .hasMessageContaining("nested too deeply");
    }

    @Test
    @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void aDamagedAnswerIsDecodedOrRejectedAndNothingElse() {
        Random random = new Random(1);
        int[] awkward = {0x00, 0x01, 0x0e, 0x0f, 0x7f, 0x80, 0xff};
        int rounds = Noise.rounds(30_000);
        int rejected = 0;
        for (int round = 0; round < rounds; round++) {
            byte[] damaged = ANSWER.clone();
            for (int left = 1 + random.nextInt(4); left > 0; left--) {
                damaged[random.nextInt(damaged.length)] =
                        (byte) (random.nextBoolean() ? random.nextInt() : awkward[random.nextInt(awkward.length)]);
            }
            try {
                Reply reply = Reply.decode(BATCH, damaged);
                reply.next().text();
                reply.next().texts();
                reply.next().number();
            } catch (TraciException e) {
                rejected++;
            }
        }
        assertThat(rejected).isStrictlyBetween(rounds / 2, rounds);
    }

    @Test
    @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void aCutSplicedOrRandomStreamIsDecodedOrRejected() {
        Random random = new Random(2);
        byte[] sound = ByteBuffer.allocate(4 + ANSWER.length)
                .putInt(4 + ANSWER.length)
                .put(ANSWER)
                .array();
        int rounds = Noise.rounds(10_000);
        int rejected = 0;
        for (int round = 0; round < rounds; round++) {
            try {
                byte[] damaged = Noise.damage(random, sound);
                Reply.decode(BATCH, TraciClient.readMessage(new DataInputStream(new ByteArrayInputStream(damaged))));
            } catch (IOException e) {
                rejected++;
            }
        }
        assertThat(rejected).isStrictlyBetween(rounds / 2, rounds);
    }

    private static DataInputStream stream(String hex) {
        return new DataInputStream(new ByteArrayInputStream(bytes(hex)));
    }
}
