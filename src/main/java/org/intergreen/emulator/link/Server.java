package org.intergreen.emulator.link;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;

/** Listens on a thread of its own. A reply that is to be late holds up no other. */
public abstract class Server implements AutoCloseable {
    interface Sender {
        void send(byte[] bytes) throws IOException;
    }

    private final Thread thread = daemon(this::serveUntilClosed);
    private final ScheduledExecutorService later = Executors.newSingleThreadScheduledExecutor(Server::daemon);
    private Function<byte[], List<Link.Reply>> receiver = bytes -> List.of();
    private volatile boolean closed;
    private volatile String fault = "";

    private static Thread daemon(Runnable job) {
        Thread thread = new Thread(job, "emulator link");
        thread.setDaemon(true);
        return thread;
    }

    /** Where a driver finds it, with the port that it was given. */
    public abstract String address();

    public final void start(Function<byte[], List<Link.Reply>> newReceiver, Consumer<Throwable> failure) {
        receiver = newReceiver;
        thread.setUncaughtExceptionHandler((unused, e) -> failure.accept(e));
        thread.start();
    }

    /** Why it cannot listen at present; empty if it can. */
    public final String fault() {
        return fault;
    }

    /** Waits for bytes, and gives any to {@link #answer}. */
    abstract void serveOnce() throws IOException;

    /** Must also end a wait in {@link #serveOnce}. */
    abstract void closeWire();

    final void answer(byte[] bytes, Sender sender) {
        for (Link.Reply reply : receiver.apply(bytes)) {
            if (reply.delayMs() == 0) {
                send(sender, reply);
            } else {
                var unused = later.schedule(() -> send(sender, reply), reply.delayMs(), TimeUnit.MILLISECONDS);
            }
        }
    }

    private static void send(Sender sender, Link.Reply reply) {
        try {
            sender.send(reply.bytes());
        } catch (IOException e) {
            // A device never learns whether its reply arrived.
        }
    }

    private void serveUntilClosed() {
        while (!closed) {
            try {
                serveOnce();
                fault = "";
            } catch (IOException e) {
                fault = String.valueOf(e.getMessage());
                // An unplugged line comes back by itself.
                pause(closed ? 0 : TimeUnit.MILLISECONDS.toNanos(20));
            }
        }
    }

    static void pause(long nanos) {
        try {
            TimeUnit.NANOSECONDS.sleep(nanos);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public final void close() {
        closed = true;
        closeWire();
        try {
            thread.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        later.shutdownNow();
    }
}
