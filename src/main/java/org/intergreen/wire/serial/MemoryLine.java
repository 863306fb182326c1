package org.intergreen.wire.serial;

import java.io.IOException;
import java.time.Duration;

/** One end of a pair. As on a real wire, closing one end only makes the other hear nothing. */
record MemoryLine(Inbox own, Inbox other) implements SerialLine {

    @Override
    public void write(byte[] bytes) throws IOException {
        own.check();
        other.add(bytes, bytes.length);
    }

    @Override
    public byte[] read(Duration timeout) throws IOException {
        return own.take(timeout);
    }

    @Override
    public String name() {
        return "a line in memory";
    }

    @Override
    public void close() {
        own.setFault(name() + ": closed");
    }
}
