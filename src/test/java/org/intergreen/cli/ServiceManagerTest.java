package org.intergreen.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.SynchronousQueue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** With a stand-in for systemd-notify. deploy/test/packages.sh runs the real one against a socket. */
@Timeout(60)
class ServiceManagerTest {
    @TempDir
    Path folder;

    @Test
    void theWatchdogIsFedOnlyWhenTheLoopHasTurned() throws Exception {
        Path heard = Files.createFile(folder.resolve("heard"));
        Path notify =
                Files.writeString(folder.resolve("systemd-notify"), "#!/bin/sh\necho \"$1\" >>\"$NOTIFY_SOCKET\"\n");
        assertThat(notify.toFile().setExecutable(true)).isTrue();
        Map<String, String> environment =
                Map.of("PATH", folder.toString(), "NOTIFY_SOCKET", heard.toString(), "WATCHDOG_USEC", "1000");
        BlockingQueue<Long> turns = new SynchronousQueue<>();
        StringWriter log = new StringWriter();

        try (ServiceManager manager = new ServiceManager(environment, () -> next(turns), new PrintWriter(log))) {
            manager.start();
            for (long count : new long[] {0, 0, 7, 7, 7, 7, 8, 8}) {
                turns.put(count);
            }
            // The relay keeps the order, so all that was sent has come when this has.
            manager.send("STATUS=end");
            while (!Files.readString(heard).contains("STATUS=end")) {
                Thread.sleep(10);
            }
        }

        assertThat(Files.readAllLines(heard)).containsExactly("READY=1", "WATCHDOG=1", "WATCHDOG=1", "STATUS=end");
        assertThat(log.toString()).isEmpty();
    }

    private static long next(BlockingQueue<Long> turns) {
        try {
            return turns.take();
        } catch (InterruptedException e) {
            throw new IllegalStateException("closed", e);
        }
    }
}
