package org.intergreen.wire;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;

/** What a bad line does to bytes. */
public final class Noise {
    private static final byte[] AWKWARD = hex("00 01 02 03 0F 10 7D 7E 7F 80 FF");

    private Noise() {}

    /** -Dintergreen.campaign=N multiplies it. */
    public static int rounds(int usual) {
        return usual * Integer.getInteger("intergreen.campaign", 1);
    }

    public static byte[] hex(String text) {
        return HexFormat.of().parseHex(text.replaceAll("\\s", ""));
    }

    public static byte[] bytes(Random random, int count) {
        byte[] bytes = new byte[count];
        for (int i = 0; i < count; i++) {
            bytes[i] = random.nextBoolean() ? (byte) random.nextInt() : AWKWARD[random.nextInt(AWKWARD.length)];
        }
        return bytes;
    }

    /** A stretch is cut off, lost, overwritten, or replaced by noise of any length. */
    public static byte[] damage(Random random, byte[] sound) {
        int from = random.nextInt(sound.length);
        int kind = random.nextInt(4);
        int to = kind == 0 ? sound.length : Math.min(sound.length, from + 1 + random.nextInt(4));
        ByteArrayOutputStream damaged = new ByteArrayOutputStream();
        damaged.write(sound, 0, from);
        damaged.writeBytes(bytes(random, kind == 2 ? to - from : kind == 3 ? random.nextInt(300) : 0));
        damaged.write(sound, to, sound.length - to);
        return damaged.toByteArray();
    }

    public static List<byte[]> split(Random random, byte[] whole) {
        List<byte[]> pieces = new ArrayList<>();
        for (int from = 0; from < whole.length; ) {
            int to = from + 1 + random.nextInt(whole.length - from);
            pieces.add(Arrays.copyOfRange(whole, from, to));
            from = to;
        }
        return pieces;
    }
}
