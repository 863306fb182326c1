package org.intergreen.emulator.link;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import org.intergreen.emulator.orders.OrderText;
import org.intergreen.emulator.orders.Orders;

/** What goes wrong between a device and its manager, and the orders that make it so. */
public final class LinkFaults {
    private static final long UNTIL_CLEARED = Long.MAX_VALUE;
    private static final int LONGEST_DELAY_MS = 60_000;
    private static final int MOST_NOISE_BYTES = 16;

    enum Fate {
        CARRIED,
        REQUEST_LOST,
        REPLY_LOST
    }

    /** Each has its own generator, so that one fault does not change when another strikes. */
    private record Chance(int percent, SplittableRandom random) {
        static Chance none() {
            return new Chance(0, new SplittableRandom(0));
        }

        static Chance read(OrderText text) {
            int percent = text.number("the percentage", 0, 100);
            return new Chance(
                    percent,
                    new SplittableRandom(text.takes("seed") ? text.number("the seed", 0, Integer.MAX_VALUE) : 1));
        }

        boolean strikes() {
            return percent > 0 && random.nextInt(100) < percent;
        }
    }

    private boolean cut;
    private long toLose;
    private long toDelay;
    private int delayMs;
    private long toDuplicate;
    private Chance loss = Chance.none();
    private Chance noise = Chance.none();
    private Chance cutFrames = Chance.none();

    /** Only a serial line can deliver damaged bytes, which UDP's checksum rules out. */
    public void addTo(Orders orders, boolean serial) {
        orders.add("late MS [COUNT]", "delays the next COUNT replies, or all", "late 500 3")
                .does(text -> {
                    int ms = text.number("the delay in ms", 1, LONGEST_DELAY_MS);
                    long count = count(text);
                    return () -> {
                        delayMs = ms;
                        toDelay = count;
                    };
                })
                .clearedBy(() -> toDelay = 0);
        orders.add("lose [COUNT]", "carries out requests, but loses the next COUNT replies, or all", "lose 3")
                .does(LinkFaults::count, count -> toLose = count)
                .clearedBy(() -> toLose = 0);
        orders.add("duplicate [COUNT]", "sends the next COUNT replies twice, or all", "duplicate 3")
                .does(LinkFaults::count, count -> toDuplicate = count)
                .clearedBy(() -> toDuplicate = 0);
        orders.add("loss PERCENT [seed N]", "loses the request or the reply of this share of exchanges", "loss 20")
                .does(Chance::read, chance -> loss = chance)
                .clearedBy(() -> loss = Chance.none());
        if (serial) {
            orders.add(
                            "noise PERCENT [seed N]",
                            "puts stray bytes before this share of replies, or flips a bit in them",
                            "noise 20")
                    .does(Chance::read, chance -> noise = chance)
                    .clearedBy(() -> noise = Chance.none());
            orders.add("cut-frames PERCENT [seed N]", "cuts this share of replies short", "cut-frames 20")
                    .does(Chance::read, chance -> cutFrames = chance)
                    .clearedBy(() -> cutFrames = Chance.none());
        }
        orders.add("cut-link", "hears nothing and answers nothing", "cut-link").switches(on -> cut = on);
    }

    private static long count(OrderText text) {
        return text.hasMore() ? text.number("the count", 1, Integer.MAX_VALUE) : UNTIL_CLEARED;
    }

    Fate nextFate() {
        if (cut) {
            return Fate.REQUEST_LOST;
        }
        if (loss.strikes()) {
            return loss.random().nextBoolean() ? Fate.REQUEST_LOST : Fate.REPLY_LOST;
        }
        return Fate.CARRIED;
    }

    /** What goes out in place of a reply. */
    List<Link.Reply> spoil(byte[] reply) {
        if (toLose > 0) {
            toLose--;
            return List.of();
        }
        byte[] bytes =
                cutFrames.strikes() ? Arrays.copyOf(reply, cutFrames.random().nextInt(1, reply.length)) : reply;
        Link.Reply sent =
                new Link.Reply(toDelay > 0 ? delayMs : 0, noise.strikes() ? withNoise(bytes, noise.random()) : bytes);
        int copies = toDuplicate > 0 ? 2 : 1;
        toDelay = Math.max(0, toDelay - 1);
        toDuplicate = Math.max(0, toDuplicate - 1);
        return Collections.nCopies(copies, sent);
    }

    private static byte[] withNoise(byte[] frame, SplittableRandom random) {
        if (random.nextBoolean()) {
            byte[] flipped = frame.clone();
            flipped[random.nextInt(frame.length)] ^= (byte) (1 << random.nextInt(Byte.SIZE));
            return flipped;
        }
        byte[] stray = new byte[1 + random.nextInt(MOST_NOISE_BYTES)];
        random.nextBytes(stray);
        return ByteBuffer.allocate(stray.length + frame.length)
                .put(stray)
                .put(frame)
                .array();
    }
}
