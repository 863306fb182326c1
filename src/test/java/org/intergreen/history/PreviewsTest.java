package org.intergreen.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import org.intergreen.planner.Explanation;
import org.intergreen.planner.PlannerSettings;
import org.intergreen.planner.Preview;
import org.intergreen.runtime.RefusedException;
import org.intergreen.traffic.Sensors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PreviewsTest {
    private static final PlannerSettings FIXED = PlannerSettings.defaults(PlannerSettings.Kind.FIXED);

    @TempDir
    Path state;

    private Stand stand(Stand.Pace pace) {
        return new Stand(
                Stand.site("four-way"), source -> source.openIn(state), Retention.DEFAULT, Runnable::run, pace);
    }

    private static PreviewJob.Status ended(Previews previews, long id) {
        assertThat(previews.job(id).orElseThrow().awaitEnd(Duration.ofMinutes(2)))
                .isTrue();
        return previews.status(id).orElseThrow();
    }

    @Test
    void replaysTheRecordedArrivalsAndRestsTwiceAsLongAsItWorks() throws RefusedException {
        Stand.Pace pace = new Stand.Pace();
        try (Stand stand = stand(pace)) {
            Previews previews = stand.history.previews();
            assertThatThrownBy(() -> previews.start(FIXED, 10)).hasMessageContaining("only 0 s");
            Street street = new Street(stand, Sensors.TRACKS, FIXED);
            street.run(240, 0.1);
            street.run(90, 0);

            Preview result = ended(previews, previews.start(FIXED, 10).id()).result();

            assertThat(result.complete()).isTrue();
            assertThat(result.groups().stream().mapToInt(Preview.Row::trips).toArray())
                    .isEqualTo(street.served);
            assertThat((double) pace.restedNanos / pace.nanos).isCloseTo(2.0 / 3, within(0.05));
        }
    }

    @Test
    void stopsAtItsTimeLimitAndSaysSo() throws RefusedException {
        Stand.Pace slow = new Stand.Pace();
        slow.workNanos = 200_000_000;
        try (Stand stand = stand(slow)) {
            new Street(stand, Sensors.TRACKS, FIXED).run(240, 0.1);
            Previews previews = stand.history.previews();
            PreviewJob.Status status = ended(previews, previews.start(FIXED, 10).id());

            assertThat(status.result().complete()).isFalse();
            assertThat(status.problem()).contains("first " + status.result().replayedS() + " s of 239 s");
        }
    }

    @Test
    void runsOneAtATimeAndCanBeCancelled() throws RefusedException {
        Stand.Pace stuck = new Stand.Pace() {
            @Override
            public void rest(long forNanos) throws InterruptedException {
                new CountDownLatch(1).await();
            }
        };
        try (Stand stand = stand(stuck)) {
            new Street(stand, Sensors.TRACKS, FIXED).run(60, 0.2);
            Previews previews = stand.history.previews();
            long id = previews.start(FIXED, 10).id();
            assertThatThrownBy(() -> previews.start(FIXED, 10)).hasMessageContaining("still running");

            previews.cancel(id);

            assertThat(ended(previews, id).state()).isEqualTo(PreviewJob.State.CANCELLED);
            assertThat(previews.start(FIXED, 10).id()).isEqualTo(id + 1);
        }
    }

    @Test
    void aCycleIsExplainedOnceHoweverManyAsk() {
        try (Stand stand = stand(new Stand.Pace())) {
            assertThat(stand.history.explanation()).isEmpty();
            Street street = new Street(stand, Sensors.TRACKS, FIXED);
            street.run(5, 0.1);
            Explanation first = stand.history.explanation().orElseThrow().explanation();
            assertThat(stand.history.explanation().orElseThrow().explanation()).isSameAs(first);
            street.run(1, 0.1);
            assertThat(stand.history.explanation().orElseThrow().explanation()).isNotSameAs(first);
        }
    }
}
