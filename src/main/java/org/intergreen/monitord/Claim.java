package org.intergreen.monitord;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.intergreen.site.BadInputException;

/** The sole right to a folder or a device, among this computer's processes. It ends with its process, however that ends. */
public final class Claim implements AutoCloseable {
    /** Closing a second descriptor of a file would drop the first one's lock, so this process never opens one. */
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    private final Path file;
    private final FileChannel channel;

    private Claim(Path file, FileChannel channel) {
        this.file = file;
        this.channel = channel;
    }

    /**
     * Takes the claim.
     *
     * @throws BadInputException with {@code refusal} as its message, if someone has the claim
     */
    public static Claim of(Path lockFile, String refusal) throws IOException {
        Path file = Files.createDirectories(lockFile.toAbsolutePath().getParent())
                .toRealPath()
                .resolve(lockFile.getFileName());
        if (!HELD.add(file)) {
            throw new BadInputException(refusal);
        }
        FileChannel channel = null;
        boolean taken = false;
        try {
            channel = FileChannel.open(
                    file, StandardOpenOption.CREATE, StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS);
            if (channel.tryLock() == null) {
                throw new BadInputException(refusal);
            }
            taken = true;
            return new Claim(file, channel);
        } catch (IOException e) {
            throw new IOException(file + ": cannot lock it: " + e, e);
        } finally {
            if (!taken) {
                HELD.remove(file);
                if (channel != null) {
                    channel.close();
                }
            }
        }
    }

    @Override
    public void close() throws IOException {
        try {
            channel.close();
        } finally {
            HELD.remove(file);
        }
    }
}
