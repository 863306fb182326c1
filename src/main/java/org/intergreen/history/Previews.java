package org.intergreen.history;

import java.time.Clock;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.intergreen.planner.PlannerSettings;
import org.intergreen.planner.Preview;
import org.intergreen.runtime.Decision;
import org.intergreen.runtime.RefusedException;

/** Runs one preview at a time, on the present mode's traffic, and remembers the last few. */
public final class Previews {
    public static final int MOST_MINUTES = Meter.KEPT_S / 60;
    private static final int LEAST_S = 30;
    private static final int REMEMBERED = 8;
    private static final Duration WINDING_UP = Duration.ofSeconds(2);

    private final Supplier<Recorder> present;
    private final Clock clock;
    private final PreviewJob.Pace pace;
    private final Deque<PreviewJob> jobs = new ArrayDeque<>();
    private long lastId;

    Previews(Supplier<Recorder> present, Clock clock, PreviewJob.Pace pace) {
        this.present = present;
        this.clock = clock;
        this.pace = pace;
    }

    /** Compares these settings with those of the latest cycle, on up to {@link #MOST_MINUTES} of traffic. */
    public PreviewJob.Status start(PlannerSettings after, int minutes) throws RefusedException {

        Recorder recorder = present.get();
        Optional<Decision> latest = recorder.decision();
        Optional<Preview.Recording> recording = recorder.recording(minutes * 60);
        int recordedS = recording.map(Preview.Recording::lengthS).orElse(0);
        if (latest.isEmpty() || recordedS < LEAST_S) {
            throw new RefusedException("only " + recordedS + " s of traffic have been recorded in this mode, and a"
                    + " preview needs " + LEAST_S + " s: try again shortly");
        }
        if (recording.orElseThrow().trips().isEmpty()) {
            throw new RefusedException(
                    "no one has arrived in the last " + recordedS + " s, so there is nothing to replay");
        }
        return launch(latest.get(), recording.orElseThrow(), after);
    }

    private synchronized PreviewJob.Status launch(Decision latest, Preview.Recording recording, PlannerSettings after)
            throws RefusedException {
        PreviewJob last = jobs.peekLast();
        if (last != null && (last.status().state() == PreviewJob.State.RUNNING || !last.awaitEnd(WINDING_UP))) {
            throw new RefusedException("preview " + lastId + " is still running: wait for it, or cancel it");
        }
        PreviewJob.Status first = new PreviewJob.Status(
                ++lastId,
                latest.mode().label(),
                clock.instant(),
                latest.cycle().settings(),
                after,
                PreviewJob.State.RUNNING,
                0,
                "",
                null);
        PreviewJob job = new PreviewJob(first, recording, pace);
        jobs.add(job);
        if (jobs.size() > REMEMBERED) {
            jobs.removeFirst();
        }
        job.start();
        return first;
    }

    /** Newest first. */
    public synchronized List<PreviewJob.Status> recent() {
        return jobs.stream()
                .map(PreviewJob::status)
                .sorted(Comparator.comparingLong(PreviewJob.Status::id).reversed())
                .toList();
    }

    public Optional<PreviewJob.Status> status(long id) {
        return job(id).map(PreviewJob::status);
    }

    /** Does nothing to one that has ended. */
    public Optional<PreviewJob.Status> cancel(long id) {
        job(id).ifPresent(PreviewJob::cancel);
        return status(id);
    }

    synchronized Optional<PreviewJob> job(long id) {
        return jobs.stream().filter(job -> job.status().id() == id).findFirst();
    }

    synchronized void close() {
        jobs.forEach(PreviewJob::cancel);
    }
}
