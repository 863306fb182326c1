package org.intergreen.monitord;

import java.io.IOException;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import org.intergreen.monitor.Violation;
import org.jspecify.annotations.Nullable;

/** Stores what the lamps' thread latches, on a thread of its own, and keeps trying while the disk refuses. */
final class Keeper implements AutoCloseable {
    private static final long RETRY_NANOS = TimeUnit.SECONDS.toNanos(1);

    interface Disk {
        void write(Memory memory) throws IOException;
    }

    private final Disk disk;
    private final AtomicReference<Memory> wanted;
    private final Thread thread = new Thread(this::keep, "keeper");

    /** Null after a failed write, which may have reached the disk or not. */
    private @Nullable Memory stored;

    private volatile String warning = "";
    private volatile boolean closed;

    Keeper(Memory stored, Disk disk) {
        this.disk = disk;
        this.stored = stored;
        wanted = new AtomicReference<>(stored);
        thread.setDaemon(true);
        thread.start();
    }

    Memory memory() {
        return Objects.requireNonNull(wanted.get());
    }

    /** Notes the present mode's fault, or that it has none. Never waits. */
    void latch(@Nullable Violation fault) {
        wanted.updateAndGet(memory -> memory.withFault(fault));
        LockSupport.unpark(thread);
    }

    /**
     * Control of the real cabinet counts only once it is stored. Any other mode counts at once, so that a dead disk
     * cannot keep an operator from giving the junction up. No session may be running.
     */
    synchronized void enter(OperatingMode mode) throws IOException {
        Memory next = memory().withMode(mode);
        try {
            if (mode == OperatingMode.CABINET) {
                store(next);
            }
            wanted.set(next);
        } finally {
            flush();
        }
    }

    /** Empty while all that should be on the disk is. */
    String warning() {
        return warning;
    }

    /** Stores what is owed, or notes why it cannot. */
    synchronized void flush() {
        try {
            store(memory());
            warning = "";
        } catch (IOException | RuntimeException e) {
            warning = "the mode and the latch cannot be stored, so a restart may bring back older ones: "
                    + e.getMessage();
        }
    }

    @Override
    public void close() {
        flush();
        closed = true;
        LockSupport.unpark(thread);
    }

    private void store(Memory memory) throws IOException {
        if (!memory.equals(stored)) {
            stored = null;
            disk.write(memory);
            stored = memory;
        }
    }

    private void keep() {
        while (!closed) {
            flush();
            LockSupport.parkNanos(RETRY_NANOS);
        }
    }
}
