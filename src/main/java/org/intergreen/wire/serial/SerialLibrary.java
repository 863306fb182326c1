package org.intergreen.wire.serial;

import com.fazecast.jSerialComm.SerialPort;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;

/** The life of jSerialComm's native library in this process. */
final class SerialLibrary {
    private static final String PATH_PROPERTY = "jSerialComm.library.path";
    private static final String FILE = "libjSerialComm.so";
    private static final Map<String, String> FOLDERS = Map.of("amd64", "x86_64", "aarch64", "armv8_64");

    private static final List<Runnable> WAITS_AT_EXIT = new CopyOnWriteArrayList<>();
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
        // jSerialComm's own hook runs this one to its end before it closes every port.
        SerialPort.addShutdownHook(new Thread(() -> WAITS_AT_EXIT.forEach(Runnable::run), "serial shutdown"));
    }

    static void waitAtExit(Runnable wait) {
        WAITS_AT_EXIT.add(wait);
    }
}
