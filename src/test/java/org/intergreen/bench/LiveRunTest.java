package org.intergreen.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import org.intergreen.cabinet.CabinetStatus;
import org.intergreen.gateway.Cycle;
import org.intergreen.gateway.feed.FeedState;
import org.intergreen.monitor.MonitorState;
import org.intergreen.planner.PlannerSettings;
import org.intergreen.site.Site;
import org.intergreen.site.file.SiteFile;
import org.intergreen.sumo.scenario.SumoScenario;
import org.intergreen.wire.Track;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(120)
class LiveRunTest {
    private static final Path EIGHT_PHASE = Path.of("hil-tests/scenarios/eight-phase");
    private static final long SECOND_NANOS = 1_000_000_000;

    private final SumoScenario hour = SumoScenario.load(EIGHT_PHASE.resolve("eight-phase.sumocfg"));
    private final Site site = SiteFile.read(EIGHT_PHASE.resolve("eight-phase.site.yaml"));

    @TempDir
    Path folder;

    @Test
    void trafficStartsAgainWithAnotherSeedWhenTheScenarioEnds() throws IOException {
        SumoScenario halfMinute = new SumoScenario(
                hour.config(),
                hour.netFile(),
                hour.routeFiles(),
                hour.additionalFiles(),
                0,
                OptionalDouble.of(30),
                hour.stepLengthS(),
                hour.network(),
                hour.trafficLights());
        try (EndlessTraffic traffic = new EndlessTraffic(halfMinute, site, folder)) {
            traffic.detectors(290);
            List<Track> firstLap = traffic.junction().tracks();
            traffic.detectors(300);
            assertThat(traffic.junction().tracks()).isEmpty();
            traffic.detectors(590);
            assertThat(firstLap).isNotEmpty();
            assertThat(traffic.junction().tracks()).isNotEmpty().isNotEqualTo(firstLap);
        }
    }

    @Test
    void aGatewayThatHangsHoldsUpNeitherLampsNorPollsAndLosesControl() throws IOException {
        CompletableFuture<MonitorState> released = new CompletableFuture<>();
        LiveRun.Observer hanging = new LiveRun.Observer() {
            private volatile boolean hung;

            @Override
            public void polled(long nowDs, CabinetStatus status, MonitorState monitor) {
                if (hung && monitor.reason().startsWith("no request has come for")) {
                    released.complete(monitor);
                }
            }

            @Override
            public void planned(long nowDs, Cycle cycle, List<Track> tracks, FeedState feed) {
                hung = true;
                released.join();
            }
        };
        PlannerSettings fixed = PlannerSettings.defaults(PlannerSettings.Kind.FIXED);
        try (LiveRun run = new LiveRun(hour, site, fixed, folder, System::nanoTime, hanging)) {
            run.start();
            CompletableFuture<Object> outcome = CompletableFuture.anyOf(released, run.failure());
            assertThat(outcome.join())
                    .isInstanceOfSatisfying(
                            MonitorState.class,
                            state -> assertThat(state.mode()).isEqualTo(MonitorState.Mode.RELEASED));
        }
        assertThat(Thread.getAllStackTraces().keySet())
                .extracting(Thread::getName)
                .doesNotContain("cabinet", "monitor", "gateway", "tracks");
    }

    @Test
    void tracksReachTheGatewayThroughTheFeed() throws IOException {
        record Seen(List<Track> tracks, FeedState feed) {}
        CompletableFuture<Seen> first = new CompletableFuture<>();
        LiveRun.Observer watching = new LiveRun.Observer() {
            @Override
            public void polled(long nowDs, CabinetStatus status, MonitorState monitor) {}

            @Override
            public void planned(long nowDs, Cycle cycle, List<Track> tracks, FeedState feed) {
                if (!tracks.isEmpty()) {
                    first.complete(new Seen(tracks, feed));
                }
            }
        };
        PlannerSettings fixed = PlannerSettings.defaults(PlannerSettings.Kind.FIXED);
        AtomicLong hurried = new AtomicLong();
        try (LiveRun run = new LiveRun(hour, site, fixed, folder, () -> hurried.addAndGet(SECOND_NANOS), watching)) {
            run.start();
            assertThat(CompletableFuture.anyOf(first, run.failure()).join())
                    .isInstanceOfSatisfying(Seen.class, seen -> {
                        assertThat(seen.tracks()).allMatch(track -> track.id().startsWith("radar/"));
                        assertThat(seen.feed().frames()).isPositive();
                        assertThat(seen.feed().drops())
                                .doesNotContainKeys(FeedState.Drop.MALFORMED, FeedState.Drop.UNKNOWN_LANE);
                    });
        }
    }

    @Test
    void thePaceMakesUpAShortDelayAndWritesOffALongOne() {
        AtomicLong clock = new AtomicLong(-7);
        Pace pace = new Pace(clock::get);
        clock.addAndGet(SECOND_NANOS * 15 / 100);
        assertThat(pace.nanosToNextTick()).isZero();
        assertThat(pace.nanosToNextTick()).isEqualTo(SECOND_NANOS / 20);
        clock.addAndGet(60 * SECOND_NANOS);
        assertThat(pace.nanosToNextTick()).isZero();
        assertThat(pace.nanosToNextTick()).isEqualTo(SECOND_NANOS / 10);
    }
}
