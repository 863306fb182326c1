package org.intergreen.runtime;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import org.intergreen.monitor.Request;
import org.intergreen.monitord.Channel;
import org.intergreen.monitord.Message;
import org.intergreen.monitord.Time;
import org.jspecify.annotations.Nullable;

/** The gateway's end of the socket. It connects, and connects again, until it is closed. */
final class MonitorClient implements AutoCloseable {
    private static final long RETRY_MS = 200;

    /** A monitor that starts with the gateway is usually there in a moment, and the console waits for it. */
    private static final long EAGER_RETRY_MS = 10;

    private static final int EAGER_TRIES = 100;

    /** A tick on a dead link lasts a few of the driver's timeouts. */
    private static final long SILENCE_MS = 5000;

    /** Longer than the monitor ever takes to hand a junction back. */
    private static final long ANSWER_LIMIT_S = 150;

    private final Path socket;
    private final String siteDigest;
    private final Time time;
    private final Map<Long, CompletableFuture<String>> unanswered = new ConcurrentHashMap<>();
    private final AtomicLong orders = new AtomicLong();
    private final CountDownLatch firstTry = new CountDownLatch(1);
    private volatile @Nullable Channel channel;
    private volatile Message.@Nullable Welcome welcome;
    private volatile String problem = "the monitor has not answered yet";
    private volatile long heardMs;
    private volatile boolean closed;

    MonitorClient(Path socket, String siteDigest, Time time) {
        this.socket = socket;
        this.siteDigest = siteDigest;
        this.time = time;
        heardMs = time.nowMs();
    }

    void start(Consumer<Message.Report> reports) {
        VitalThread.of("monitor-client", () -> stayConnected(reports)).start();
    }

    /** Waits, at most this long, until a monitor has said who it is or none was found. */
    void awaitFirstTry(long limitMs) throws InterruptedException {
        firstTry.await(limitMs, TimeUnit.MILLISECONDS);
    }

    /** Why nothing is heard from the monitor; empty while it is. */
    String problem() {
        return problem.isEmpty() && silentMs() > SILENCE_MS
                ? "the monitor has been silent for " + silentMs() / 1000 + " s"
                : problem;
    }

    boolean isConnected() {
        return channel != null;
    }

    long silentMs() {
        return time.nowMs() - heardMs;
    }

    /** What the monitor that is connected said of itself; null if none is. */
    Message.@Nullable Welcome welcome() {
        return welcome;
    }

    /** Whether a monitor is of this version and has read the same site. */
    boolean fits(Message.Welcome other) {
        return other.version() == Message.VERSION && other.siteDigest().equals(siteDigest);
    }

    void submit(long session, Request request) {
        Channel open = channel;
        if (open != null && problem.isEmpty()) {
            open.send(new Message.Submit(session, request));
        }
    }

    /** Returns when the monitor has carried out the order, which is made from its id. */
    void order(LongFunction<Message.Order> order) throws RefusedException {
        long id = orders.incrementAndGet();
        CompletableFuture<String> answer = new CompletableFuture<>();
        unanswered.put(id, answer);
        try {
            Channel open = channel;
            if (open == null || !problem().isEmpty()) {
                throw new RefusedException(problem());
            }
            open.send(order.apply(id));
            String refusal = answer.completeOnTimeout("the monitor did not answer", ANSWER_LIMIT_S, TimeUnit.SECONDS)
                    .join();
            if (!refusal.isEmpty()) {
                throw new RefusedException(refusal);
            }
        } finally {
            unanswered.remove(id);
        }
    }

    @Override
    public void close() {
        closed = true;
        Channel open = channel;
        if (open != null) {
            open.close();
        }
    }

    private void stayConnected(Consumer<Message.Report> reports) {
        int eagerTries = EAGER_TRIES;
        while (!closed) {
            try (Channel open = Channel.connect(socket)) {
                eagerTries = 0;
                heardMs = time.nowMs();
                channel = open;
                listen(open, reports);
            } catch (IOException e) {
                problem = channel == null ? "the monitor is not running" : "the monitor hung up";
            }
            channel = null;
            welcome = null;
            unanswered.values().forEach(answer -> answer.complete("the monitor stopped before it answered"));
            firstTry.countDown();
            eagerTries = Math.max(0, eagerTries - 1);
            try {
                Thread.sleep(eagerTries > 0 ? EAGER_RETRY_MS : RETRY_MS);
            } catch (InterruptedException e) {
                return;
            }
        }
    }

    /** Why the report could not be used; empty if it was. */
    private static String pass(Message.Report report, Consumer<Message.Report> reports) {
        try {
            reports.accept(report);
            return "";
        } catch (RuntimeException | LinkageError e) {
            return "the gateway cannot use the monitor's reports: " + e;
        }
    }

    private void listen(Channel open, Consumer<Message.Report> reports) throws IOException {
        if (!(open.receive() instanceof Message.Welcome first)) {
            throw new IOException("no welcome");
        }
        welcome = first;
        firstTry.countDown();
        if (!fits(first)) {
            problem = "the monitor runs another " + (first.version() == Message.VERSION ? "site file" : "version")
                    + ": restart both";
            open.drain();
        }
        while (true) {
            Message message = open.receive();
            heardMs = time.nowMs();
            if (message instanceof Message.Report report) {
                problem = pass(report, reports);
            } else if (message instanceof Message.Answer answer) {
                CompletableFuture<String> waiting = unanswered.get(answer.id());
                if (waiting != null) {
                    waiting.complete(answer.refusal());
                }
            }
        }
    }
}
