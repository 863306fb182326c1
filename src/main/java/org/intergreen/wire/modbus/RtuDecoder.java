package org.intergreen.wire.modbus;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Finds the frames in a line's bytes, however they are split. USB adapters blur the silence between frames, so a frame
 * is known by its function's length and its CRC, wherever it starts. Noise and cut frames before it are dropped.
 */
public final class RtuDecoder {
    private static final int SHORTEST = 4;
    private static final int NO_FRAME = -1;

    private final boolean requests;
    private final int unit;
    private final byte[] buffer = new byte[RtuFrame.MAX_BYTES];
    private int size;
    private long dropped;

    private RtuDecoder(boolean requests, int unit) {
        this.requests = requests;
        this.unit = unit;
    }

    /** What a module hears: requests to its unit, and broadcasts. */
    public static RtuDecoder ofRequests(int unit) {
        return new RtuDecoder(true, unit);
    }

    public static RtuDecoder ofReplies(int unit) {
        return new RtuDecoder(false, unit);
    }

    /** The sound frames that these bytes complete. */
    public List<RtuFrame> accept(byte[] bytes) {
        List<RtuFrame> frames = new ArrayList<>();
        for (byte next : bytes) {
            if (size == buffer.length) {
                System.arraycopy(buffer, 1, buffer, 0, --size);
                dropped++;
            }
            buffer[size++] = next;
            for (int start = 0; start <= size - SHORTEST; start++) {
                if (isFrameFrom(start)) {
                    frames.add(new RtuFrame(Arrays.copyOfRange(buffer, start, size)));
                    dropped += start;
                    size = 0;
                }
            }
        }
        return frames;
    }

    /** How many bytes belonged to no frame for this unit. */
    public long dropped() {
        return dropped;
    }

    private boolean isFrameFrom(int start) {
        if (at(start) != unit && !(requests && at(start) == RtuFrame.BROADCAST)) {
            return false;
        }
        int length = requests ? requestLength(start) : replyLength(start);
        return length == size - start
                && RtuFrame.crc(buffer, start, length - 2) == (at(size - 2) | at(size - 1) << Byte.SIZE);
    }

    private int requestLength(int start) {
        int function = at(start + 1);
        return switch (function) {
            case 1, 2, 3, 4, 5, 6, 8 -> 8;
            case 15, 16 -> counted(start, 6);
            case 22 -> 10;
            case 23 -> counted(start, 10);
            // A module must refuse a function that it does not know. With no length to go by, that takes a clean line.
            default -> start == 0 && function > 0 && function < RtuFrame.EXCEPTION_BIT ? size : NO_FRAME;
        };
    }

    private int replyLength(int start) {
        int function = at(start + 1);
        return switch (function) {
            case 1, 2, 3, 4, 23 -> counted(start, 2);
            case 5, 6, 8, 15, 16 -> 8;
            case 22 -> 10;
            default -> function > RtuFrame.EXCEPTION_BIT ? 5 : NO_FRAME;
        };
    }

    /** The length of a frame that has a byte count, then that many bytes, then the CRC. */
    private int counted(int start, int countOffset) {
        return start + countOffset < size ? countOffset + 1 + at(start + countOffset) + 2 : NO_FRAME;
    }

    private int at(int index) {
        return buffer[index] & 0xFF;
    }
}
