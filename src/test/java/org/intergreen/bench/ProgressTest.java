package org.intergreen.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.OptionalDouble;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class ProgressTest {
    /** A slow start, and then forty simulated seconds, each of which takes a second. */
    private static String shown(boolean terminal) {
        StringWriter text = new StringWriter();
        AtomicLong nanos = new AtomicLong();
        Progress progress = new Progress(new PrintWriter(text), terminal, nanos::get);
        progress.start("run");
        nanos.addAndGet(TimeUnit.SECONDS.toNanos(20));
        for (int second = 0; second < 40; second++) {
            progress.reached(second, OptionalDouble.of(40));
            nanos.addAndGet(TimeUnit.SECONDS.toNanos(1));
        }
        progress.end();
        return text.toString();
    }

    @Test
    void aLogGetsOccasionalLines() {
        assertThat(shown(false).lines())
                .containsExactly(
                        "run: starting",
                        "run: 15 of 40 s simulated, about 25 s to go",
                        "run: 30 of 40 s simulated, about 10 s to go");
    }

    @Test
    void aTerminalGetsOneLineThatIsErasedAtTheEnd() {
        assertThat(shown(true)).contains("run: 39 of 40").doesNotContain("\n").endsWith("\r\u001b[K");
    }
}
