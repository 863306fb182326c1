package org.intergreen.monitord;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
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
        return take(lockFile, refusal, false);
    }

    /** As {@link #of}, for a claim that any user may take next. Its file outlives the process. */
    static Claim amongUsers(Path lockFile, String refusal) throws IOException {
        return take(lockFile, refusal, true);
    }

    private static Claim take(Path lockFile, String refusal, boolean amongUsers) throws IOException {
        Path file = Files.createDirectories(lockFile.toAbsolutePath().getParent())
                .toRealPath()
                .resolve(lockFile.getFileName());
        if (!HELD.add(file)) {
            throw new BadInputException(refusal);
        }
        FileChannel channel = null;
        boolean taken = false;
        try {
            create(file, amongUsers);
            // In a sticky folder Linux may refuse CREATE on another user's file, whatever its permissions.
            channel = FileChannel.open(file, StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS);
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

    private static void create(Path file, boolean amongUsers) throws IOException {
        try {
            Files.createFile(file);
            if (amongUsers) {
                Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-rw-rw-"));
            }
        } catch (FileAlreadyExistsException e) {
            // An earlier claim made it.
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
