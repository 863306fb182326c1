package org.intergreen.cabinet.snmp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.intergreen.wire.NtcipObject.PHASE_CONTROL_GROUP_PHASE_OMIT;
import static org.intergreen.wire.NtcipObject.PHASE_STATUS_GROUP_GREENS;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.intergreen.cabinet.link.Cabinets;
import org.intergreen.cabinet.link.SnmpLinks;
import org.intergreen.cabinet.ntcip.Programmed;
import org.intergreen.cabinet.ntcip.ScriptedAgent;
import org.intergreen.cabinet.ntcip.TJunction;
import org.intergreen.profile.NtcipProfile;
import org.intergreen.profile.Profiles;
import org.intergreen.site.Connection;
import org.intergreen.wire.pmpp.PmppDecoder;
import org.intergreen.wire.pmpp.PmppFrame;
import org.intergreen.wire.serial.SerialLine;
import org.junit.jupiter.api.Test;

/** Whole frames that another framer agreed on, out of and into the driver's SNMP layer. */
class PmppVectorsTest {
    private static final HexFormat HEX = HexFormat.ofDelimiter(" ").withUpperCase();
    private static final String GET_GREENS = "7E 05 13 C1 30 2D 02 01 00 04 06 70 75 62 6C 69 63 A0 20 02 01 01 02 01"
            + " 00 02 01 00 30 15 30 13 06 0F 2B 06 01 04 01 89 36 04 02 01 01 04 01 04 01 05 00 67 B3 7E";
    private static final String GREENS_ARE_34 = "7E 05 13 C1 30 2E 02 01 00 04 06 70 75 62 6C 69 63 A2 21 02 01 01 02"
            + " 01 00 02 01 00 30 16 30 14 06 0F 2B 06 01 04 01 89 36 04 02 01 01 04 01 04 01 02 01 22 9F 26 7E";
    private static final String SET_OMIT_125 = "7E 05 13 C1 30 2E 02 01 00 04 06 70 75 62 6C 69 63 A3 21 02 01 7D 5E 02"
            + " 01 00 02 01 00 30 16 30 14 06 0F 2B 06 01 04 01 89 36 04 02 01 01 05 01 02 01 02 01 7D 5D 55 ED 7E";
    private static final Instance GREENS = Instance.of(PHASE_STATUS_GROUP_GREENS, 1);

    private final List<String> sent = new ArrayList<>();

    @Test
    void aGetGoesOutAndItsReplyComesIn() throws Exception {
        SnmpClient client = client(request -> HEX.parseHex(GREENS_ARE_34));
        assertThat(client.get(List.of(GREENS)).integer(GREENS)).isEqualTo(34);
        assertThat(sent).containsExactly(GET_GREENS);
        assertThatThrownBy(() -> client.get(List.of(GREENS)))
                .as("the same reply to a later request")
                .isInstanceOf(NoAnswerException.class);
    }

    @Test
    void aSetGoesOutWithBothEscapes() throws Exception {
        Programmed controller = new Programmed(TJunction.SITE);
        Pipe agent = new ScriptedAgent(controller).network();
        SnmpClient client = client(request -> {
            try {
                agent.send(new PmppDecoder().accept(request).get(0).payload());
                return PmppFrame.of(1, agent.receive(0)).encode();
            } catch (IOException e) {
                throw new AssertionError(e);
            }
        });
        for (int id = 1; id < 126; id++) {
            client.get(List.of(GREENS));
        }
        client.set(List.of(new SnmpClient.Write(Instance.of(PHASE_CONTROL_GROUP_PHASE_OMIT, 1), 125)), Set.of());
        assertThat(sent).last().isEqualTo(SET_OMIT_125);
        assertThat(controller.get(PHASE_CONTROL_GROUP_PHASE_OMIT, 1)).isEqualTo(125);
    }

    private SnmpClient client(UnaryOperator<byte[]> farEnd) {
        SerialLine line = SerialLine.answeredBy(
                bytes -> {
                    sent.add(HEX.formatHex(bytes));
                    return farEnd.apply(bytes);
                },
                () -> 0);
        return SnmpLinks.open(
                Connection.of(Connection.Protocol.PMPP, "unused"),
                (NtcipProfile) Profiles.load(Profiles.GENERIC_V02),
                Cabinets.Options.REAL_TIME.withLine(line));
    }
}
