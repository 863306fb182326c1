package org.intergreen.emulator.link;

import java.io.IOException;
import java.time.Duration;
import org.intergreen.wire.serial.LineSettings;
import org.intergreen.wire.serial.SerialLine;
import org.jspecify.annotations.Nullable;

/** The device's end of a serial line, which it closes when it is closed. */
public final class SerialServer extends Server {
    private static final Duration READ_TIME = Duration.ofMillis(100);

    private final SerialLine line;
    private final @Nullable LineSettings pace;

    /** With a pace, it adds that line's delays to one that carries bytes in no time. */
    public SerialServer(SerialLine line, @Nullable LineSettings pace) {
        this.line = line;
        this.pace = pace;
    }

    @Override
    public String address() {
        return line.name();
    }

    @Override
    void serveOnce() throws IOException {
        byte[] bytes = line.read(READ_TIME);
        if (bytes.length > 0) {
            travel(bytes);
            answer(bytes, this::write);
        }
    }

    private synchronized void write(byte[] bytes) throws IOException {
        travel(bytes);
        line.write(bytes);
    }

    private void travel(byte[] bytes) {
        if (pace != null) {
            pause(pace.wireTime(bytes.length).toNanos());
        }
    }

    @Override
    void closeWire() {
        line.close();
    }
}
