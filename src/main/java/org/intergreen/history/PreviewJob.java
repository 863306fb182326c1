package org.intergreen.history;

import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.TimeUnit;
import org.intergreen.planner.PlannerSettings;
import org.intergreen.planner.Preview;
import org.intergreen.site.BadInputException;
import org.jspecify.annotations.Nullable;

/** One preview. It rests in proportion to its work, so that it takes a bounded share of one core. */
public final class PreviewJob {
    /** Working a third of the time. */
    static final int REST_PER_WORK = 2;

    static final Duration LONGEST = Duration.ofMinutes(3);

    /** Work is summed to this before a rest, since a sleep cannot be very short. */
    private static final long SLICE_NANOS = 10_000_000;

    public enum State {
        RUNNING,
        DONE,
        CANCELLED,
        FAILED
    }

    /**
     * The preview at one moment.
     *
     * @param mode whose traffic is replayed
     * @param progress from 0 to 1
     * @param problem why it failed, or why its result covers only a part; else empty
     */
    public record Status(
            long id,
            String mode,
            Instant started,
            PlannerSettings before,
            PlannerSettings after,
            State state,
            double progress,
            String problem,
            @Nullable Preview result) {}

    interface Pace {
        Pace REAL = new Pace() {
            @Override
            public long nanos() {
                return System.nanoTime();
            }

            @Override
            public void rest(long nanos) throws InterruptedException {
                TimeUnit.NANOSECONDS.sleep(nanos);
            }
        };

        long nanos();

        void rest(long nanos) throws InterruptedException;
    }

    private final Pace pace;
    private final Thread thread;
    private Status status;
    private long beganNanos;
    private long restedNanos;

    PreviewJob(Status first, Preview.Recording recording, Pace pace) {
        this.pace = pace;
        status = first;
        thread = new Thread(() -> run(first, recording), "preview");
        thread.setDaemon(true);
    }

    @SuppressWarnings("ThreadPriorityCheck") // Only a hint: the rests are what protect the control loop.
    void start() {
        thread.setPriority(Thread.MIN_PRIORITY);
        thread.start();
    }

    private void run(Status first, Preview.Recording recording) {
        beganNanos = pace.nanos();
        restedNanos = beganNanos;
        try {
            Preview result = Preview.of(recording, first.before(), first.after(), this::goOn);
            String problem = result.complete()
                    ? ""
                    : "The time allowed ran out: the figures cover the first " + result.replayedS() + " s of "
                            + result.recordedS() + " s.";
            update(State.DONE, 1, problem, result);
        } catch (RuntimeException | LinkageError e) {
            update(
                    State.FAILED,
                    0,
                    e instanceof BadInputException ? String.valueOf(e.getMessage()) : e.toString(),
                    null);
        }
    }

    private boolean goOn(double done) {
        long nowNanos = pace.nanos();
        if (nowNanos - restedNanos >= SLICE_NANOS) {
            try {
                pace.rest(REST_PER_WORK * (nowNanos - restedNanos));
            } catch (InterruptedException e) {
                return false;
            }
            restedNanos = pace.nanos();
        }
        double spent = (double) (pace.nanos() - beganNanos) / LONGEST.toNanos();
        return update(State.RUNNING, Math.min(0.99, Math.max(done, spent)), "", null) && spent < 1;
    }

    /** False if it has ended already. */
    private synchronized boolean update(State state, double progress, String problem, @Nullable Preview result) {
        if (status.state() != State.RUNNING) {
            return false;
        }
        status = new Status(
                status.id(),
                status.mode(),
                status.started(),
                status.before(),
                status.after(),
                state,
                progress,
                problem,
                result);
        return true;
    }

    synchronized Status status() {
        return status;
    }

    void cancel() {
        if (update(State.CANCELLED, status().progress(), "", null)) {
            thread.interrupt();
        }
    }

    /** Whether its thread has ended, or does so in the given time. A decision that has begun runs to its end. */
    boolean awaitEnd(Duration longest) {
        try {
            thread.join(longest.toMillis());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return !thread.isAlive();
    }
}
