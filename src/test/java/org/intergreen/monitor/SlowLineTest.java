package org.intergreen.monitor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.LongStream;
import org.intergreen.site.file.SiteFile;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How soon a controller at the end of a serial line is released when the gateway hangs. */
class SlowLineTest {
    private static final int TRIALS = 20 * Integer.getInteger("intergreen.campaign", 1);

    /**
     * Sixteen phases double the release's objects, which at 9600 bit/s just miss 2 s. Any site may miss it behind a rare
     * read that takes several requests and began before the gateway was overdue.
     */
    @ParameterizedTest
    @CsvSource({
        "scenarios/tee/tee, 9600, 2000",
        "scenarios/eight-phase/eight-phase, 9600, 2000",
        "sites/sixteen, 19200, 2000",
        "sites/sixteen, 9600, 2020"
    })
    void aReadSeldomDelaysTheRelease(String site, int baud, long usualLimitMs) throws IOException {
        try (SlowLine line = new SlowLine(SiteFile.read(Path.of("hil-tests", site + ".site.yaml")), baud)) {
            long[] ms = LongStream.generate(line::releaseAfterHangMs)
                    .limit(TRIALS)
                    .sorted()
                    .toArray();
            long late = LongStream.of(ms).filter(each -> each > usualLimitMs).count();

            System.out.printf(
                    "%s at %d bit/s: %d to %d ms, %d of %d over %d ms%n",
                    site, baud, ms[0], ms[TRIALS - 1], late, TRIALS, usualLimitMs);
            assertThat(late).isLessThanOrEqualTo(Math.max(1, TRIALS / 100));
            assertThat(ms[0]).isGreaterThan(1700);
            assertThat(ms[TRIALS - 1]).isLessThan(2300);
        }
    }
}
