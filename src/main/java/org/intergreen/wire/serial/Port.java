package org.intergreen.wire.serial;

import java.io.IOException;

/** One opening of a line, which ends with its first failure. */
interface Port extends AutoCloseable {
    /** How long a read may block. A terminal counts its timeouts in tenths of a second. */
    int READ_MS = 100;

    interface Opener {
        Port open() throws IOException;

        default void close() {}
    }

    /** The number of bytes read, which is 0 if none came in {@link #READ_MS}. */
    int read(byte[] buffer) throws IOException;

    /** May block until the port is closed. */
    void write(byte[] bytes) throws IOException;

    @Override
    void close();
}
