package org.intergreen.emulator;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.intergreen.site.BadInputException;
import org.intergreen.site.Connection;
import org.intergreen.site.Site;
import org.intergreen.sumo.scenario.SumoScenario;
import org.jspecify.annotations.Nullable;

/** A whole cabinet in real time. */
public final class LiveCabinet implements AutoCloseable {
    /** What to emulate, and where. */
    public record Setup(
            Site site,
            @Nullable SumoScenario scenario,
            Connection listen,
            @Nullable InetSocketAddress tracksTo,
            Path folder,
            @Nullable Path record) {}

    private final Setup setup;
    private final RingController controller;
    private final NtcipAgent agent;
    private final @Nullable EndlessTraffic traffic;
    private final CompletableFuture<Throwable> failure = new CompletableFuture<>();
    private volatile boolean closed;

    private LiveCabinet(Setup setup) throws IOException {
        this.setup = setup;
        String address = setup.listen().address();
        int colon = address.lastIndexOf(':');
        controller = new RingController(setup.site());
        agent = new NtcipAgent(
                controller,
                new InetSocketAddress(address.substring(0, colon), Integer.parseInt(address.substring(colon + 1))));
        traffic = setup.scenario() == null ? null : new EndlessTraffic(setup.scenario(), setup.site(), setup.folder());
    }

    public static LiveCabinet start(Setup setup) throws IOException {
        LiveCabinet cabinet = new LiveCabinet(setup);
        new Thread(cabinet::run, "cabinet").start();
        return cabinet;
    }

    public Connection connection() {
        return setup.listen()
                .withAddress(
                        agent.address().getHostString() + ":" + agent.address().getPort());
    }

    public List<String> orders() {
        return List.of("stop-time", "clear");
    }

    public String order(String text) {
        if (!orders().contains(text)) {
            throw new BadInputException("unknown order: " + text);
        }
        controller.stopTime(text.equals("stop-time"));
        return "ok";
    }

    public CompletableFuture<Throwable> failure() {
        return failure;
    }

    @Override
    public void close() {
        closed = true;
        try (traffic) {
            agent.close();
        }
    }

    private void run() {
        Pace pace = new Pace(System::nanoTime);
        try (TrackSender radar = setup.tracksTo() == null ? null : new TrackSender("emulator", setup.tracksTo())) {
            for (long nowDs = 0; !closed; nowDs++) {
                if (traffic == null) {
                    controller.tick(
                            nowDs, Collections.nCopies(setup.site().detectors().size(), false));
                } else {
                    controller.tick(nowDs, traffic.detectors(nowDs));
                    if (radar != null && nowDs % 10 == 0) {
                        radar.send(
                                System.currentTimeMillis(), traffic.junction().tracks());
                    }
                    traffic.junction().show(controller.lamps());
                }
                TimeUnit.NANOSECONDS.sleep(pace.nanosToNextTick());
            }
        } catch (IOException | InterruptedException | RuntimeException e) {
            if (!closed) {
                failure.complete(e);
            }
        }
    }
}
