package org.intergreen.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.intergreen.monitor.MonitorState;
import org.intergreen.monitord.Channel;
import org.intergreen.monitord.FakeMonitor;
import org.intergreen.monitord.Message;
import org.intergreen.monitord.OperatingMode;
import org.intergreen.monitord.SteppedTime;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The test talks for the monitor, and a sleeping process stands in for it. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class SupervisorTest {
    private static final long POISON_DS = 13;

    private final SteppedTime time = new SteppedTime();
    private final BlockingQueue<Long> heard = new LinkedBlockingQueue<>();
    private Process process;
    private MonitorClient client;
    private Channel monitor;
    private Supervisor supervisor;

    @BeforeEach
    void connect(@TempDir Path folder) throws IOException, InterruptedException {
        process = new ProcessBuilder("sleep", "300").start();
        Path socket = folder.resolve("socket");
        client = new MonitorClient(socket, "digest", time);
        try (FakeMonitor fake = new FakeMonitor(socket)) {
            client.start(report -> {
                if (report.timeDs() == POISON_DS) {
                    throw new IllegalStateException("a bug in the gateway");
                }
                heard.add(report.timeDs());
            });
            monitor = fake.accept("digest", process.pid());
        }
        supervisor = new Supervisor(List.of("false"), client, new PrintWriter(Writer.nullWriter()));
        reportAndBeHeard(0);
    }

    @AfterEach
    void stop() {
        client.close();
        monitor.close();
        process.destroyForcibly();
    }

    @Test
    void aPauseOfTheGatewayIsNotTakenForAHungMonitor() throws InterruptedException {
        for (int pause = 0; pause < 10; pause++) {
            time.advance(60_000);
            supervisor.look();
            assertThat(process.waitFor(1, TimeUnit.MILLISECONDS)).isFalse();
            reportAndBeHeard(0);
            supervisor.look();
        }
    }

    @Test
    void aMonitorThatStaysSilentIsEnded() throws InterruptedException {
        time.advance(60_000);
        for (int look = 0; look < Supervisor.SILENT_LOOKS; look++) {
            supervisor.look();
        }
        assertThat(process.waitFor(20, TimeUnit.SECONDS)).isTrue();
    }

    @Test
    void aReportThatTheGatewayChokesOnDoesNotDeafenIt() throws InterruptedException {
        monitor.send(report(POISON_DS));
        reportAndBeHeard(POISON_DS + 1);
    }

    private void reportAndBeHeard(long timeDs) throws InterruptedException {
        monitor.send(report(timeDs));
        assertThat(heard.poll(20, TimeUnit.SECONDS)).isEqualTo(timeDs);
    }

    private static Message.Report report(long timeDs) {
        MonitorState state = new MonitorState(
                MonitorState.Mode.WATCHING,
                "",
                0,
                0,
                0,
                List.of(),
                new MonitorState.Link(true, 0, 0, ""),
                null,
                List.of());
        return new Message.Report(OperatingMode.SHADOW, 1, timeDs, 0, null, state, List.of(), 0, "");
    }
}
