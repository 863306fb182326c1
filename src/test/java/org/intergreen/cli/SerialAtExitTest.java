package org.intergreen.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.intergreen.wire.serial.LineSettings;
import org.intergreen.wire.serial.SerialLine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class SerialAtExitTest {
    /** Told to stop, it is silent for as long as a slow controller may be, and then needs its line. */
    static final class HandsBack {
        public static void main(String[] args) throws Exception {
            try (StopSignal stop = new StopSignal();
                    SerialLine line = SerialLine.open(args[0], LineSettings.of(9600))) {
                System.out.println("open");
                stop.awaitOr(new CompletableFuture<>());
                Thread.sleep(2500);
                line.write(new byte[] {7});
                System.out.println("echo " + line.read(Duration.ofSeconds(60))[0]);
            }
        }
    }

    @Test
    void aLineStaysOpenUntilTheStopIsOver(@TempDir Path folder) throws Exception {
        Path device = folder.resolve("tty");
        Process echo = new ProcessBuilder("socat", "pty,rawer,link=" + device, "pipe").start();
        try {
            while (!Files.exists(device)) {
                assertThat(echo.isAlive()).isTrue();
                Thread.sleep(10);
            }
            Process process = new ProcessBuilder(
                            Path.of(System.getProperty("java.home"), "bin", "java")
                                    .toString(),
                            "-XX:TieredStopAtLevel=1",
                            "-cp",
                            System.getProperty("java.class.path"),
                            HandsBack.class.getName(),
                            device.toString())
                    .start();
            try {
                assertThat(process.inputReader().readLine()).isEqualTo("open");
                // Through the handle, which leaves the process's output open.
                process.toHandle().destroy();
                assertThat(process.inputReader().readLine()).isEqualTo("echo 7");
                process.waitFor();
            } finally {
                process.destroyForcibly();
            }
        } finally {
            echo.destroyForcibly().waitFor();
        }
    }
}
