package org.intergreen.wire.serial;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a port open. Opening, resolving a name and writing can all block without limit in the operating system, so
 * they happen on threads of the line's own, and a caller only ever waits for those with a timeout.
 */
final class ReopeningLine implements SerialLine {
    private static final int RETRY_MS = 200;
    private static final int FIRST_TRY_MS = 3000;
    private static final int WRITE_MS = 1000;
    private static final int CLOSE_MS = 3000;

    private final String name;
    private final Port.Opener opener;
    private final Inbox inbox = new Inbox();
    private final CountDownLatch closed = new CountDownLatch(1);
    private final Thread reader;
    private final ExecutorService writer;
    private volatile @Nullable Port port;
    private volatile String writeFault = "";

    ReopeningLine(String name, Port.Opener opener) {
        this.name = name;
        this.opener = opener;
        inbox.setFault(name + ": still opening");
        writer = Executors.newSingleThreadExecutor(job -> daemon(job, "write"));
        CountDownLatch tried = new CountDownLatch(1);
        reader = daemon(() -> keepOpen(tried), "read");
        reader.start();
        // So that a line that is there works from the first call.
        await(tried, FIRST_TRY_MS);
    }

    private Thread daemon(Runnable job, String what) {
        Thread thread = new Thread(job, what + " " + name);
        thread.setDaemon(true);
        return thread;
    }

    private void keepOpen(CountDownLatch tried) {
        do {
            try (Port opened = opener.open()) {
                writeFault = "";
                port = opened;
                inbox.setFault("");
                tried.countDown();
                pump(opened);
            } catch (IOException e) {
                inbox.setFault(name + ": " + e.getMessage());
            } catch (RuntimeException | LinkageError e) {
                inbox.setFault(name + ": the serial driver failed: " + e);
            }
            port = null;
            tried.countDown();
        } while (!await(closed, RETRY_MS));
        inbox.setFault(name + ": closed");
    }

    private void pump(Port opened) throws IOException {
        byte[] buffer = new byte[1024];
        while (closed.getCount() > 0) {
            if (!writeFault.isEmpty()) {
                throw new IOException(writeFault);
            }
            inbox.add(buffer, opened.read(buffer));
        }
    }

    @Override
    public void write(byte[] bytes) throws IOException {
        inbox.check();
        Port open = port;
        String fault = writeFault;
        if (open == null || !fault.isEmpty()) {
            throw new IOException(name + ": " + (fault.isEmpty() ? "closed" : fault));
        }
        byte[] copy = bytes.clone();
        try {
            Future<?> written = writer.submit(() -> {
                open.write(copy);
                return null;
            });
            try {
                written.get(WRITE_MS, TimeUnit.MILLISECONDS);
            } finally {
                // A command that could not go out in time must not go out later.
                written.cancel(false);
            }
        } catch (TimeoutException e) {
            throw broken("the line takes no more bytes", e);
        } catch (ExecutionException e) {
            throw broken(e.getCause() instanceof IOException cause ? "" + cause.getMessage() : e.toString(), e);
        } catch (RejectedExecutionException e) {
            throw broken("closed", e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException(name + ": interrupted");
        }
    }

    /** Has the reader close the port, which also frees a blocked write. */
    private IOException broken(String why, Exception cause) {
        writeFault = why;
        return new IOException(name + ": " + why, cause);
    }

    @Override
    public byte[] read(Duration timeout) throws IOException {
        return inbox.take(timeout);
    }

    @Override
    public String name() {
        return name;
    }

    /** Waits for the device to be free, so that it can be opened again at once. */
    @Override
    public void close() {
        closed.countDown();
        writer.shutdown();
        opener.close();
        try {
            reader.join(CLOSE_MS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private static boolean await(CountDownLatch latch, int ms) {
        try {
            return latch.await(ms, TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return true;
        }
    }
}
