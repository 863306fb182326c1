package org.intergreen.console.trail;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import org.intergreen.console.Page;
import org.intergreen.console.StoreTestBase;
import org.junit.jupiter.api.Test;

class TrailTest extends StoreTestBase {
    @Test
    void noFloodOfFailuresLoginsOrScheduledStartsPushesOutAChange() {
        Trail small = new Trail(database, clocks, 3);
        small.changed(ANN, "settings", "the change");
        small.failed(BOB, "mode", "the attempt");
        for (int n = 0; n < 6; n++) {
            small.failed(new Actor(Actor.STRANGER, "127.0.0.1"), "login", "x".repeat(5000));
            small.visited(BOB, "login", "logged in");
            small.changed(Actor.SCHEDULE, "settings", "started");
        }
        assertThat(audit())
                .hasSize(11)
                .endsWith("bob: the attempt", "ann: the change")
                .allMatch(line -> line.length() < 2100);
    }

    @Test
    void aLoopOfFailuresWritesOnlySoMuchAndSaysSo() {
        for (int n = 0; n < 200; n++) {
            trail.failed(BOB, "mode", "no");
        }
        assertThat(audit())
                .hasSize(Trail.FAILURES_PER_MINUTE)
                .first()
                .asString()
                .contains("no more");
        trail.failed(ANN, "mode", "hers");
        clocks.pass(Duration.ofMinutes(1));
        trail.failed(BOB, "mode", "later");
        assertThat(audit()).startsWith("bob: later", "ann: hers");
    }

    @Test
    void pagesGoBackInTime() {
        List.of("a", "b", "c'); DROP TABLE audit; --").forEach(detail -> trail.changed(ANN, "settings", detail));
        assertThat(trail.entries(Page.of(null, "1")))
                .extracting(Trail.Entry::detail)
                .containsExactly("c'); DROP TABLE audit; --");
        assertThat(trail.entries(Page.of("3", null)))
                .extracting(Trail.Entry::detail)
                .containsExactly("b", "a");
        assertThatThrownBy(() -> Page.of(null, "-1")).hasMessage("limit is '-1': give a whole number from 1 to 1000");
    }
}
