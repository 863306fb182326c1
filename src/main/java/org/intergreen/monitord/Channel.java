package org.intergreen.monitord;

import java.io.EOFException;
import java.io.IOException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;

/**
 * One end of the local socket between gateway and monitor. Each message has its length before it. Sending never waits:
 * an end that has stopped reading is cut off.
 */
public final class Channel implements AutoCloseable {
    private static final int MAX_MESSAGE_BYTES = 256 * 1024;
    private static final int MAX_UNSENT = 100;

    /** The system's limit on a socket's path is a little over this. */
    private static final int MAX_PATH_BYTES = 100;

    private interface Use<T> {
        T at(UnixDomainSocketAddress address) throws IOException;
    }

    private final SocketChannel socket;
    private final BlockingQueue<Message> unsent = new LinkedBlockingQueue<>(MAX_UNSENT);
    private final Thread sender = new Thread(this::sendAll, "channel");

    Channel(SocketChannel socket) {
        this.socket = socket;
        sender.setDaemon(true);
        sender.start();
    }

    public static Channel connect(Path path) throws IOException {
        return new Channel(reach(path, SocketChannel::open));
    }

    /** The caller holds the folder's lock, so a socket that is there is a dead monitor's. */
    static ServerSocketChannel listen(Path path) throws IOException {
        Files.deleteIfExists(path);
        ServerSocketChannel server = ServerSocketChannel.open(StandardProtocolFamily.UNIX);
        try {
            reach(path, server::bind);
            Files.setPosixFilePermissions(path, PosixFilePermissions.fromString("rw-rw----"));
            return server;
        } catch (IOException e) {
            server.close();
            throw new IOException(path + ": cannot listen for the gateway: " + e.getMessage(), e);
        }
    }

    /** A path that is too long is reached through a short link to its folder. */
    private static <T> T reach(Path path, Use<T> use) throws IOException {
        if (path.toString().getBytes(StandardCharsets.UTF_8).length <= MAX_PATH_BYTES) {
            return use.at(UnixDomainSocketAddress.of(path));
        }
        Path link = Files.createTempDirectory("ig").resolve("to");
        try {
            Files.createSymbolicLink(link, path.toAbsolutePath().getParent());
            return use.at(UnixDomainSocketAddress.of(link.resolve(path.getFileName())));
        } finally {
            Files.deleteIfExists(link);
            Files.delete(link.getParent());
        }
    }

    public void send(Message message) {
        if (!unsent.offer(message)) {
            close();
        }
    }

    /** Waits for the next message. One thread may call it. */
    public Message receive() throws IOException {
        int length = read(Integer.BYTES).getInt(0);
        if (length < 1 || length > MAX_MESSAGE_BYTES) {
            throw new IOException("a message of " + length + " bytes; the limit is " + MAX_MESSAGE_BYTES);
        }
        return MessageReader.decode(read(length).array());
    }

    /** Discards all that comes, whatever its form, and throws when the other end has gone. */
    public void drain() throws IOException {
        while (true) {
            read(MAX_MESSAGE_BYTES);
        }
    }

    @Override
    public void close() {
        sender.interrupt();
        try {
            socket.close();
        } catch (IOException e) {
            // The descriptor is gone either way.
        }
    }

    private ByteBuffer read(int length) throws IOException {
        ByteBuffer buffer = ByteBuffer.allocate(length);
        while (buffer.hasRemaining()) {
            if (socket.read(buffer) < 0) {
                throw new EOFException("the other end closed the socket");
            }
        }
        return buffer;
    }

    private void sendAll() {
        try {
            while (true) {
                byte[] body = MessageWriter.encode(unsent.take());
                ByteBuffer buffer = ByteBuffer.allocate(Integer.BYTES + body.length);
                buffer.putInt(body.length).put(body).flip();
                while (buffer.hasRemaining()) {
                    socket.write(buffer);
                }
            }
        } catch (IOException | InterruptedException e) {
            // Whoever is receiving learns of it.
            close();
        }
    }
}
