package org.intergreen.cabinet.snmp;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Carries whole SNMP messages to one agent and back. Every call is bounded in time, and a failure is not final. */
public interface Pipe extends AutoCloseable {
    void send(byte[] message) throws IOException;

    /** The next message; null once the time is up. */
    byte @Nullable [] receive(long timeoutMs) throws IOException;

    /** The monotonic clock on which timeouts run. */
    long clockMs();

    /** How long so many bytes occupy the link; 0 on a network. */
    long wireMs(int bytes);

    /** Where the agent is, such as {@code at 10.0.0.5:161}. */
    String place();

    /** The place, and what went wrong there. */
    default String failure(IOException cause) {
        return place() + ": " + cause.getMessage();
    }

    /** What to check when the agent is silent. */
    String advice();

    @Override
    void close();
}
