package org.intergreen.wire.pmpp;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Optional;

/** One frame: flag, address, control, protocol identifier, a whole SNMP message, check sequence, flag. */
public final class PmppFrame {
    /** Information that wants a reply, and the reply. */
    public static final int POLL = 0x13;
    /** Information that wants no reply. */
    public static final int NO_REPLY = 0x03;
    /** A poll with no information. */
    public static final int BARE_POLL = 0x33;

    /** The byte order of longer addresses is unconfirmed, so they are not supported. */
    public static final int MAX_STATION = 62;

    public static final int ALL_STATIONS = 63;
    public static final int MAX_PAYLOAD = 2048;

    static final int FLAG = 0x7E;
    static final int ESCAPE = 0x7D;
    static final int ESCAPE_MASK = 0x20;
    /** Address, control, protocol identifier and check sequence. */
    static final int OVERHEAD = 5;

    private static final int SNMP = 0xC1;
    private static final int LAST_ADDRESS_BYTE = 1;
    private static final int GROUP = 2;

    private final int station;
    private final int control;
    private final byte[] payload;

    public PmppFrame(int station, int control, byte[] payload) {
        if (station < 1 || station > ALL_STATIONS || payload.length > MAX_PAYLOAD) {
            throw new IllegalArgumentException(payload.length + " bytes for PMPP station " + station);
        }
        this.station = station;
        this.control = control;
        this.payload = payload.clone();
    }

    /** A request or its reply. */
    public static PmppFrame of(int station, byte[] snmpMessage) {
        return new PmppFrame(station, POLL, snmpMessage);
    }

    public int station() {
        return station;
    }

    public int control() {
        return control;
    }

    public byte[] payload() {
        return payload.clone();
    }

    /** The bytes on the wire. */
    public byte[] encode() {
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        body.write(station << 2 | (station == ALL_STATIONS ? GROUP : 0) | LAST_ADDRESS_BYTE);
        body.write(control);
        if (control != BARE_POLL) {
            body.write(SNMP);
            body.writeBytes(payload);
        }
        int check = checkSequence(body.toByteArray(), body.size());
        body.write(check);
        body.write(check >> Byte.SIZE);

        ByteArrayOutputStream wire = new ByteArrayOutputStream();
        wire.write(FLAG);
        for (byte next : body.toByteArray()) {
            if (next == FLAG || next == ESCAPE) {
                wire.write(ESCAPE);
                wire.write(next ^ ESCAPE_MASK);
            } else {
                wire.write(next);
            }
        }
        wire.write(FLAG);
        return wire.toByteArray();
    }

    /** From what stood between two flags, unescaped. Empty if it is damaged, or nothing that we speak. */
    static Optional<PmppFrame> parse(byte[] body) {
        int end = body.length - 2;
        if (end < 2 || checkSequence(body, end) != ((body[end] & 0xFF) | (body[end + 1] & 0xFF) << Byte.SIZE)) {
            return Optional.empty();
        }
        int station = (body[0] & 0xFF) >> 2;
        int kind = LAST_ADDRESS_BYTE | (station == ALL_STATIONS ? GROUP : 0);
        if (station == 0 || (body[0] & (LAST_ADDRESS_BYTE | GROUP)) != kind) {
            return Optional.empty();
        }
        int control = body[1] & 0xFF;
        if (control == BARE_POLL && end == 2) {
            return Optional.of(new PmppFrame(station, control, new byte[0]));
        }
        return (control == POLL || control == NO_REPLY) && end > 2 && (body[2] & 0xFF) == SNMP
                ? Optional.of(new PmppFrame(station, control, Arrays.copyOfRange(body, 3, end)))
                : Optional.empty();
    }

    /** CRC-16/X-25. */
    static int checkSequence(byte[] bytes, int length) {
        int crc = 0xFFFF;
        for (int i = 0; i < length; i++) {
            crc ^= bytes[i] & 0xFF;
            for (int bit = 0; bit < Byte.SIZE; bit++) {
                crc = (crc & 1) == 0 ? crc >> 1 : (crc >> 1) ^ 0x8408;
            }
        }
        return crc ^ 0xFFFF;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof PmppFrame frame && Arrays.equals(encode(), frame.encode());
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(encode());
    }

    @Override
    public String toString() {
        return HexFormat.ofDelimiter(" ").withUpperCase().formatHex(encode());
    }
}
