package org.intergreen.cabinet;

/** The far end of the wire. Only the monitor holds one. */
public interface Cabinet extends AutoCloseable {
    CabinetStatus read() throws CabinetException;

    @Override
    void close();
}
