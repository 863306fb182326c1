package org.intergreen.emulator.link;

import java.util.List;
import java.util.function.UnaryOperator;
import org.intergreen.wire.modbus.RtuDecoder;
import org.intergreen.wire.modbus.RtuFrame;
import org.intergreen.wire.pmpp.PmppDecoder;
import org.intergreen.wire.pmpp.PmppFrame;

/** Finds the messages for this device in what arrives, and wraps its replies. */
public interface Framing {
    /** Its wrapper gives a reply's bytes on the wire, which are none if the sender wants no reply. */
    @SuppressWarnings("ArrayRecordComponent")
    record Message(byte[] content, byte[] onWire, UnaryOperator<byte[]> wrapper) {}

    List<Message> accept(byte[] bytes);

    static Framing datagrams() {
        return bytes -> List.of(new Message(bytes, bytes, reply -> reply));
    }

    static Framing pmpp(int station) {
        PmppDecoder decoder = new PmppDecoder();
        return bytes -> decoder.accept(bytes).stream()
                .filter(frame -> frame.station() == station || frame.station() == PmppFrame.ALL_STATIONS)
                .map(frame -> new Message(
                        frame.payload(),
                        frame.encode(),
                        reply -> frame.station() == station
                                        && frame.control() == PmppFrame.POLL
                                        && reply.length <= PmppFrame.MAX_PAYLOAD
                                ? PmppFrame.of(station, reply).encode()
                                : new byte[0]))
                .toList();
    }

    static Framing rtu(int unit) {
        RtuDecoder decoder = RtuDecoder.ofRequests(unit);
        return bytes -> decoder.accept(bytes).stream()
                .map(frame -> new Message(
                        frame.pdu(),
                        frame.encode(),
                        reply -> frame.unit() == unit ? RtuFrame.of(unit, reply).encode() : new byte[0]))
                .toList();
    }
}
