package org.intergreen.monitord;

import java.io.IOException;
import java.nio.channels.ServerSocketChannel;
import java.nio.file.Path;

/** The monitor's end of the socket, for a test that plays the monitor. */
public final class FakeMonitor implements AutoCloseable {
    private final ServerSocketChannel server;

    public FakeMonitor(Path socket) throws IOException {
        server = Channel.listen(socket);
    }

    /** Waits for a gateway, and welcomes it. */
    public Channel accept(String siteDigest, long pid) throws IOException {
        Channel channel = new Channel(server.accept());
        channel.send(new Message.Welcome(Message.VERSION, siteDigest, pid));
        return channel;
    }

    @Override
    public void close() throws IOException {
        server.close();
    }
}
