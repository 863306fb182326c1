package org.intergreen.wire.serial;

import com.fazecast.jSerialComm.SerialPort;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;

/** The life of jSerialComm's native library in this process. */
final class SerialLibrary {
    private static final String PATH_PROPERTY = "jSerialComm.library.path";
    private static final String FILE = "libjSerialComm.so";
    private static final Map<String, String> FOLDERS = Map.of("amd64", "x86_64", "aarch64", "armv8_64");
    private static final Duration IDLE = Duration.ofSeconds(2);
    private static final Duration LONGEST_GOODBYE = Duration.ofSeconds(60);

    private static final AtomicInteger OPEN_PORTS = new AtomicInteger();
    private static volatile long lastUsedNanos = System.nanoTime() - IDLE.toNanos();
    private static boolean loaded;

    private SerialLibrary() {}

    /**
     * Left alone, jSerialComm unpacks itself to one fixed place in /tmp, where two processes race and another user could
     * plant a library. So it is loaded from a private folder, which is removed at once: a kill leaves nothing behind.
     */
    static synchronized void load() throws IOException {
        if (loaded) {
            return;
        }
        String folder = FOLDERS.get(System.getProperty("os.arch"));
        try (InputStream packed = SerialPort.class.getResourceAsStream("/Linux/" + folder + "/" + FILE)) {
            if (packed == null || System.getProperty(PATH_PROPERTY) != null) {
                initialise();
            } else {
                loadFromPrivateCopy(packed);
            }
        }
        loaded = true;
    }

    private static void loadFromPrivateCopy(InputStream packed) throws IOException {
        Path folder = Files.createTempDirectory("intergreen-serial");
        try {
            Files.copy(packed, folder.resolve(FILE));
            System.setProperty(PATH_PROPERTY, folder.toString());
            initialise();
        } finally {
            System.clearProperty(PATH_PROPERTY);
            Files.deleteIfExists(folder.resolve(FILE));
            Files.delete(folder);
        }
    }

    private static void initialise() {
        SerialPort.addShutdownHook(new Thread(SerialLibrary::awaitLastWords, "serial shutdown"));
    }

    /**
     * jSerialComm closes every port when the process is told to stop, which is just when the monitor needs the line to
     * give the junction up. It waits for this first.
     */
    private static void awaitLastWords() {
        long start = System.nanoTime();
        while (OPEN_PORTS.get() > 0
                && System.nanoTime() - lastUsedNanos < IDLE.toNanos()
                && System.nanoTime() - start < LONGEST_GOODBYE.toNanos()) {
            LockSupport.parkNanos(Duration.ofMillis(20).toNanos());
        }
    }

    static void opened() {
        OPEN_PORTS.incrementAndGet();
    }

    static void used() {
        lastUsedNanos = System.nanoTime();
    }

    static void closed() {
        OPEN_PORTS.decrementAndGet();
    }
}
