package org.intergreen.wire.modbus;

import com.digitalpetri.modbus.Crc16;
import com.digitalpetri.modbus.ModbusPduSerializer.DefaultRequestSerializer;
import com.digitalpetri.modbus.pdu.ModbusRequestPdu;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.OptionalInt;
import org.intergreen.wire.serial.LineSettings;

/** One frame: unit, function, data and CRC. The library encodes the requests. */
public final class RtuFrame {
    public static final int BROADCAST = 0;
    public static final int MAX_UNIT = 247;

    static final int MAX_BYTES = 256;
    static final int EXCEPTION_BIT = 0x80;

    private static final Duration LEAST_GAP = Duration.ofNanos(1_750_000);

    private final byte[] bytes;

    /** Takes over bytes whose CRC is right. */
    RtuFrame(byte[] bytes) {
        this.bytes = bytes;
    }

    /** From a function code and its data. */
    public static RtuFrame of(int unit, byte[] pdu) {
        byte[] bytes =
                ByteBuffer.allocate(pdu.length + 3).put((byte) unit).put(pdu).array();
        int crc = crc(bytes, 0, pdu.length + 1);
        bytes[bytes.length - 2] = (byte) crc;
        bytes[bytes.length - 1] = (byte) (crc >> Byte.SIZE);
        return new RtuFrame(bytes);
    }

    public static RtuFrame of(int unit, ModbusRequestPdu pdu) {
        ByteBuffer buffer = ByteBuffer.allocate(MAX_BYTES - 3);
        try {
            DefaultRequestSerializer.INSTANCE.encode(pdu, buffer);
        } catch (Exception e) {
            throw new IllegalArgumentException("cannot encode " + pdu, e);
        }
        return of(unit, Arrays.copyOf(buffer.array(), buffer.position()));
    }

    /** The silence that must part two frames: three and a half characters. */
    public static Duration gap(LineSettings line) {
        Duration gap = line.wireTime(7).dividedBy(2);
        return gap.compareTo(LEAST_GAP) < 0 ? LEAST_GAP : gap;
    }

    static int crc(byte[] bytes, int from, int length) {
        Crc16 crc = new Crc16();
        for (int i = from; i < from + length; i++) {
            crc.update(bytes[i] & 0xFF);
        }
        return crc.getValue();
    }

    public int unit() {
        return bytes[0] & 0xFF;
    }

    /** For an exception, the function that was refused. */
    public int function() {
        return bytes[1] & (EXCEPTION_BIT - 1);
    }

    public OptionalInt exceptionCode() {
        return (bytes[1] & EXCEPTION_BIT) == 0 ? OptionalInt.empty() : OptionalInt.of(bytes[2] & 0xFF);
    }

    /** The function code and its data. */
    public byte[] pdu() {
        return Arrays.copyOfRange(bytes, 1, bytes.length - 2);
    }

    /** The bytes on the wire. */
    public byte[] encode() {
        return bytes.clone();
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof RtuFrame frame && Arrays.equals(bytes, frame.bytes);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(bytes);
    }

    @Override
    public String toString() {
        return HexFormat.ofDelimiter(" ").withUpperCase().formatHex(bytes);
    }
}
