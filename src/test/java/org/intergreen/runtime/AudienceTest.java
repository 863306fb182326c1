package org.intergreen.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class AudienceTest {
    @Test
    void aListenerThatFailsWithAnErrorIsLoggedOnceAndHearsOn() throws InterruptedException {
        StringWriter log = new StringWriter();
        CountDownLatch heard = new CountDownLatch(3);
        try (Audience audience = new Audience(new PrintWriter(log, true))) {
            audience.add(new Junction.Listener() {
                @Override
                public void polled(Reading reading) {
                    heard.countDown();
                    throw new NoClassDefFoundError("for the test");
                }

                @Override
                public void planned(Decision decision) {}
            });
            audience.start();
            for (int n = 0; n < 3; n++) {
                audience.polled(null);
            }

            assertThat(heard.await(1, TimeUnit.MINUTES)).isTrue();
        }
        assertThat(log.toString()).containsOnlyOnce("NoClassDefFoundError: for the test");
    }
}
