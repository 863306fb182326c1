package org.intergreen.history;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/**
 * Events in the order of their times, in about three bytes each: the tenths since the one before, the code and the
 * parameter, as base-128 numbers.
 */
record EventChunk(long firstMs, long lastMs, ByteBuffer data) {
    static final int MS_PER_DS = 100;

    /** No chunk spans more, so that an index on its start finds it. */
    static final long LONGEST_MS = 120_000;

    interface Sink {
        void add(long atMs, int code, int parameter);
    }

    void replay(Sink sink) {
        ByteBuffer bytes = data.duplicate();
        long atMs = firstMs;
        while (bytes.hasRemaining()) {
            atMs += (long) number(bytes) * MS_PER_DS;
            sink.add(atMs, number(bytes), number(bytes));
        }
    }

    private static int number(ByteBuffer bytes) {
        int value = 0;
        for (int shift = 0; ; shift += 7) {
            byte next = bytes.get();
            value |= (next & 0x7f) << shift;
            if (next >= 0) {
                return value;
            }
        }
    }

    /** Takes times in whole tenths, and starts a new chunk where they go back or leap. */
    static final class Packer implements Sink {
        private final List<EventChunk> done = new ArrayList<>();
        private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        private long firstMs;
        private long lastMs;

        @Override
        public void add(long atMs, int code, int parameter) {
            if (atMs < lastMs || atMs - firstMs > LONGEST_MS) {
                finish();
            }
            if (bytes.size() == 0) {
                firstMs = atMs;
                lastMs = atMs;
            }
            write((int) ((atMs - lastMs) / MS_PER_DS));
            write(code);
            write(parameter);
            lastMs = atMs;
        }

        List<EventChunk> take() {
            finish();
            List<EventChunk> taken = List.copyOf(done);
            done.clear();
            return taken;
        }

        private void finish() {
            if (bytes.size() > 0) {
                done.add(new EventChunk(firstMs, lastMs, ByteBuffer.wrap(bytes.toByteArray())));
                bytes.reset();
            }
        }

        private void write(int value) {
            int rest = value;
            for (; rest > 0x7f; rest >>>= 7) {
                bytes.write(rest | 0x80);
            }
            bytes.write(rest);
        }
    }
}
