package org.intergreen.bench;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.concurrent.locks.LockSupport;
import org.intergreen.site.BadInputException;

/** A scratch folder inside an output folder, so that earlier results are only ever replaced by complete files. */
final class Staging implements AutoCloseable {
    private static final ObjectMapper JSON = new ObjectMapper();

    private final Path out;
    private final Path folder;
    private final Thread sweeper = new Thread(this::sweep, "sweep-staging");

    Staging(Path out) throws IOException {
        this.out = out;
        try {
            folder = Files.createTempDirectory(Files.createDirectories(out), ".running-");
        } catch (FileSystemException e) {
            String reason = Files.isRegularFile(out) ? "it is a file" : e.toString();
            throw new BadInputException(out + ": cannot be the output folder: " + reason, e);
        }
        Runtime.getRuntime().addShutdownHook(sweeper);
    }

    Path folder() {
        return folder;
    }

    Path file(String name) {
        return folder.resolve(name);
    }

    void writeJson(String name, Object value) throws IOException {
        Files.writeString(file(name), JSON.writerWithDefaultPrettyPrinter().writeValueAsString(value) + "\n");
    }

    void publish(String... names) throws IOException {
        for (String name : names) {
            Files.move(file(name), out.resolve(name), StandardCopyOption.ATOMIC_MOVE);
        }
    }

    private void sweep() {
        File[] files = folder.toFile().listFiles();
        for (File file : files == null ? new File[0] : files) {
            file.delete();
        }
        folder.toFile().delete();
    }

    @Override
    public void close() {
        sweep();
        try {
            Runtime.getRuntime().removeShutdownHook(sweeper);
        } catch (IllegalStateException exiting) {
            // Ctrl-C: going on would report the ended SUMO as a failure, or start the next run.
            while (true) {
                LockSupport.park();
            }
        }
    }
}
