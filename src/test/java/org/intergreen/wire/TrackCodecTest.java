package org.intergreen.wire;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TrackCodecTest {
    private static final Track CAR = new Track("a", "n", 1, 2, RoadUser.CAR);
    private static final String ONE_CAR = "{'version':1,'source':'s','timeMs':5,'objects':["
            + "{'id':'a','lane':'n','distanceM':1,'speedMps':2,'class':'car'}]}";

    @Test
    void theManualsExampleHoldsInBothDirections() throws Exception {
        String manual = Files.readString(Path.of("docs/tracks.md"));
        String example = manual.split("```json", -1)[1].split("```", -1)[0];
        List<Track> objects = List.of(
                new Track("17", "north", 42.5, 11.2, RoadUser.CAR), new Track("9", "north", -3, 4, RoadUser.BICYCLE));

        assertThat(TrackCodec.decode(example.getBytes(UTF_8)))
                .isEqualTo(new TrackPart("north-radar", 86_400_250, 1, 1, objects));
        assertThat(TrackCodec.encode("north-radar", 86_400_250, objects))
                .containsExactly(example.replaceAll("\\s", "").getBytes(UTF_8));
    }

    @Test
    void anEmptyRoadIsAFrame() throws Exception {
        byte[] empty = bytes("{'version':1,'source':'s','timeMs':0,'objects':[]}");
        assertThat(TrackCodec.encode("s", 0, List.of())).containsExactly(empty);
        assertThat(TrackCodec.decode(empty)).isEqualTo(new TrackPart("s", 0, 1, 1, List.of()));
    }

    @Test
    void unknownFieldsAreIgnoredAndOrderIsFree() throws Exception {
        assertThat(TrackCodec.decode(bytes("{'x':{'version':[2,{}]},'parts':3,'objects':[{'class':'car','y':[{'id':1}],"
                        + "'speedMps':2e0,'distanceM':1.0,'lane':'n','id':'a'}],'part':2,'z':null,'timeMs':5,"
                        + "'source':'s','version':1}\n")))
                .isEqualTo(new TrackPart("s", 5, 2, 3, List.of(CAR)));
    }

    @Test
    void roundingKeepsTheSideOfTheStopLine() throws Exception {
        byte[] datagram = TrackCodec.encode("s", 0, List.of(new Track("a", "n", -0.001, 1.236, RoadUser.BUS)))
                .get(0);
        assertThat(TrackCodec.decode(datagram).objects())
                .containsExactly(new Track("a", "n", -0.01, 1.24, RoadUser.BUS));
    }

    @Test
    void theLargestFrameIsSplitIntoNumberedPartsThatFit() throws Exception {
        List<Track> objects = IntStream.range(0, TrackCodec.MAX_OBJECTS)
                .mapToObj(i -> new Track(
                        "\"" + i,
                        "Østergade \\ 北",
                        i / 4.0,
                        i % 20,
                        List.of(RoadUser.values()).get(i % 5)))
                .toList();
        List<byte[]> datagrams = TrackCodec.encode("s", 5, objects);
        List<Track> joined = new ArrayList<>();
        for (int i = 0; i < datagrams.size(); i++) {
            TrackPart part = TrackCodec.decode(datagrams.get(i));
            assertThat(datagrams.get(i).length).isLessThanOrEqualTo(1400);
            assertThat(List.of(part.part(), part.parts())).containsExactly(i + 1, datagrams.size());
            joined.addAll(part.objects());
        }
        assertThat(joined).isEqualTo(objects);
    }

    @Test
    void whatCouldNotBeReadIsNotWritten() {
        assertThatIllegalArgumentException().isThrownBy(() -> TrackCodec.encode("a/b", 0, List.of()));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> TrackCodec.encode("s", 0, Collections.nCopies(1001, CAR)));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> TrackCodec.encode("s", 0, List.of(new Track("a", "n", Double.NaN, 0, RoadUser.CAR))));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'version':1   | 'version':2                     | version 2 is not supported
            'version':1   | 'v':1                           | version is missing
            's'           | 's/t'                           | source must be
            :5            | :-1                             | timeMs must be a whole number
            :5            | :5.5                            | timeMs must be a whole number
            :5            | :99999999999999999999           | timeMs must be a whole number
            :5            | :5,'timeMs':6                   | a repeated field
            :5            | :5,'part':1                     | parts is missing
            :5            | :5,'part':3,'parts':2           | part 3 of only 2
            :5            | :5,'part':1,'parts':251         | parts must be a whole number from 1 to 250
            'objects'     | 'things'                        | objects is missing
            [             | [7,                             | object 1: not a JSON object
            'a'           | 7                               | object 1: id must be a string
            'lane'        | 'road'                          | object 1: lane is missing
            'distanceM':1 | 'distanceM':1e999               | object 1: distanceM must be a number
            :2            | :'2'                            | object 1: speedMps must be a number
            'car'         | 'truck'                         | object 1: class must be
            ]}            | ]}{}                            | text follows
            ]}            | ]                               | bad JSON
            """)
    void aMalformedDatagramIsRefusedWithItsCause(String good, String bad, String cause) {
        assertThatThrownBy(() -> TrackCodec.decode(bytes(ONE_CAR.replace(good, bad))))
                .isInstanceOf(MalformedDatagramException.class)
                .hasMessageContaining(cause);
    }

    @Test
    @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void anyDamageIsEitherReadOrRefused() {
        Random random = new Random(1);
        List<String> scraps = List.of(
                "", "{", "}", "[", "]", "'", ",", ":", "-", "9e9", "null", "\\u", "[".repeat(1100), "9".repeat(1100));
        int refused = 0;
        int rounds = Noise.rounds(20_000);
        for (int round = 0; round < rounds; round++) {
            StringBuilder text = new StringBuilder(ONE_CAR);
            for (int edits = random.nextInt(3); edits >= 0; edits--) {
                int at = random.nextInt(text.length() + 1);
                int length = random.nextInt(20) == 0 ? text.length() : random.nextInt(4);
                text.replace(at, at + length, scraps.get(random.nextInt(scraps.size())));
            }
            byte[] datagram = bytes(text.toString());
            if (datagram.length > 0 && random.nextInt(4) == 0) {
                datagram[random.nextInt(datagram.length)] = (byte) random.nextInt();
            }
            try {
                assertThat(TrackCodec.decode(datagram).objects()).allMatch(track -> Double.isFinite(track.distanceM()));
            } catch (MalformedDatagramException e) {
                refused++;
            }
        }
        assertThat(refused).isStrictlyBetween(rounds / 2, rounds);
    }

    @Test
    @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void cutSplicedAndRandomBytesAreReadOrRefused() {
        Random random = new Random(2);
        int refused = 0;
        int rounds = Noise.rounds(10_000);
        for (int round = 0; round < rounds; round++) {
            try {
                TrackCodec.decode(Noise.damage(random, bytes(ONE_CAR)));
            } catch (MalformedDatagramException e) {
                refused++;
            }
        }
        assertThat(refused).isStrictlyBetween(rounds / 2, rounds);
    }

    private static byte[] bytes(String json) {
        return json.replace('\'', '"').getBytes(UTF_8);
    }
}
