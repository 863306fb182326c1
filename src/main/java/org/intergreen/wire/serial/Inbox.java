package org.intergreen.wire.serial;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.time.Duration;
import java.util.concurrent.TimeUnit;

/** Bytes that wait to be read, or the reason why none will come. */
final class Inbox {
    /** Like a UART that nobody reads, it overruns. */
    private static final int CAPACITY = 16_384;

    private final ByteArrayOutputStream waiting = new ByteArrayOutputStream();
    private String fault = "";

    synchronized void add(byte[] bytes, int count) {
        if (waiting.size() + count > CAPACITY) {
            waiting.reset();
        }
        waiting.write(bytes, 0, count);
        notifyAll();
    }

    /** Empty when the line is up again. What came before a break is dropped. */
    synchronized void setFault(String newFault) {
        fault = newFault;
        waiting.reset();
        notifyAll();
    }

    synchronized void check() throws IOException {
        if (!fault.isEmpty()) {
            throw new IOException(fault);
        }
    }

    synchronized byte[] take(Duration timeout) throws IOException {
        long deadline = System.nanoTime() + timeout.toNanos();
        try {
            while (waiting.size() == 0 && fault.isEmpty() && deadline - System.nanoTime() > 0) {
                TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("interrupted while reading a serial line");
        }
        check();
        byte[] bytes = waiting.toByteArray();
        waiting.reset();
        return bytes;
    }
}
