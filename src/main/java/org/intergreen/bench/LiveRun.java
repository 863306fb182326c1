package org.intergreen.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import org.intergreen.cabinet.CabinetStatus;
import org.intergreen.gateway.Cycle;
import org.intergreen.gateway.Gateway;
import org.intergreen.gateway.feed.FeedState;
import org.intergreen.monitor.Monitor;
import org.intergreen.monitor.MonitorState;
import org.intergreen.planner.PlannerSettings;
import org.intergreen.site.Site;
import org.intergreen.site.Tenths;
import org.intergreen.sumo.scenario.SumoScenario;
import org.intergreen.traffic.Sensors;
import org.intergreen.wire.Track;
import org.jspecify.annotations.Nullable;

/**
 * A junction in real time, until it is closed. The cabinet with SUMO, the monitor and the gateway each have a thread, so
 * a slow planner holds up neither lamps nor polls. The cabinet's thread keeps the time for all three: on a computer
 * that cannot keep up, the junction slows down, rather than the monitor seeing yellows of the wrong length.
 */
public final class LiveRun implements AutoCloseable {
    /** Hears from the monitor's thread and the gateway's, and must keep neither waiting. */
    public interface Observer {
        /** The status is null if the cabinet did not answer. */
        void polled(long nowDs, @Nullable CabinetStatus status, MonitorState monitor);

        /** The tracks are those that reached the gateway for this cycle, if any did. */
        void planned(long nowDs, Cycle cycle, List<Track> tracks, FeedState feed);
    }

    private interface Loop {
        void run() throws IOException, InterruptedException;
    }

    private final LongSupplier clockNanos;
    private final Observer observer;
    private final Rig rig;
    private final Gateway gateway;
    private final EndlessTraffic traffic;
    private final TrackLink radar;

    private final Beat ticked = new Beat();
    private final Beat polled = new Beat();
    private final CompletableFuture<Throwable> failure = new CompletableFuture<>();
    private final Thread cabinetThread = thread("cabinet", this::runCabinet);
    private final Thread monitorThread = thread("monitor", this::runMonitor);
    private final Thread gatewayThread = thread("gateway", this::runGateway);

    /** Starts SUMO, with its files in {@code folder}, and the emulator. Time stands at 0 until {@link #start}. */
    public LiveRun(
            SumoScenario scenario,
            Site site,
            PlannerSettings planner,
            Path folder,
            LongSupplier clockNanos,
            Observer observer)
            throws IOException {
        this.clockNanos = clockNanos;
        this.observer = observer;
        radar = new TrackLink(site);
        try {
            rig = new NtcipRig(site);
        } catch (IOException | RuntimeException e) {
            radar.close();
            throw e;
        }
        try {
            // The first decision in a process loads the solver, and could come too late for the monitor to accept.
            new Gateway(site, rig.control(), planner, Sensors.TRACKS).cycle(0);
            gateway = new Gateway(site, rig.control(), planner, Sensors.TRACKS);
            traffic = new EndlessTraffic(scenario, site, folder);
        } catch (IOException | RuntimeException e) {
            try (radar) {
                rig.close();
            }
            throw e;
        }
    }

    public void start() {
        List.of(gatewayThread, monitorThread, cabinetThread).forEach(Thread::start);
    }

    /** Completes with the first thing that goes wrong, such as SUMO dying. */
    public CompletableFuture<Throwable> failure() {
        return failure;
    }

    public MonitorState monitorState() {
        return rig.monitor().state();
    }

    /** Releases the controller, ends SUMO and waits for the threads. */
    @Override
    public void close() {
        ticked.end();
        polled.end();
        try (radar;
                traffic) {
            rig.close();
        }
        try {
            for (Thread thread : List.of(cabinetThread, monitorThread, gatewayThread)) {
                thread.join();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void runCabinet() throws IOException, InterruptedException {
        Pace pace = new Pace(clockNanos);
        for (long nowDs = 0; !ticked.hasEnded(); nowDs++) {
            List<Boolean> detectors = traffic.detectors(nowDs);
            radar.tick(nowDs);
            if (nowDs % Tenths.PER_SECOND == 0) {
                radar.send(traffic.junction().tracks());
            }
            rig.tick(nowDs, detectors);
            ticked.reach(nowDs);
            traffic.junction().show(rig.lamps());
            TimeUnit.NANOSECONDS.sleep(pace.nanosToNextTick());
        }
    }

    private void runMonitor() throws InterruptedException {
        Monitor monitor = rig.monitor();
        for (long nowDs = ticked.await(0); nowDs != Beat.ENDED; nowDs = ticked.await(nowDs + 1)) {
            CabinetStatus status = monitor.poll(nowDs);
            gateway.observe(nowDs, status);
            polled.reach(nowDs);
            monitor.drive(nowDs);
            observer.polled(nowDs, status, monitor.state());
        }
    }

    private void runGateway() throws IOException, InterruptedException {
        for (long nowDs = polled.await(0); nowDs != Beat.ENDED; nowDs = polled.await(nextSecondDs(nowDs))) {
            Optional<List<Track>> seen = radar.receiver().take();
            if (seen.isPresent()) {
                gateway.observeTracks(nowDs, seen.get());
            }
            Cycle cycle = gateway.cycle(nowDs);
            // The monitor takes the later of this time and its own, so it knows how old the request is.
            rig.monitor().submit(nowDs, cycle.request());
            observer.planned(
                    nowDs, cycle, seen.orElse(List.of()), radar.receiver().state());
        }
    }

    private static long nextSecondDs(long nowDs) {
        return (nowDs / Tenths.PER_SECOND + 1) * Tenths.PER_SECOND;
    }

    private Thread thread(String name, Loop loop) {
        Thread thread = new Thread(
                () -> {
                    try {
                        loop.run();
                    } catch (IOException | InterruptedException e) {
                        fail(e);
                    }
                },
                name);
        thread.setUncaughtExceptionHandler((unused, e) -> fail(e));
        return thread;
    }

    /** Closing cuts SUMO off in mid-sentence, which is no failure. */
    private void fail(Throwable cause) {
        if (!ticked.hasEnded()) {
            failure.complete(cause);
        }
    }
}
