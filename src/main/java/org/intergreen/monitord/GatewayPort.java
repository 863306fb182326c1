package org.intergreen.monitord;

import java.io.IOException;
import java.nio.channels.ServerSocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The monitor's socket. It serves one gateway at a time, and hangs up on one that says anything it should not. */
final class GatewayPort implements AutoCloseable {
    /** A caller that connects and fails at once must not get a core to itself. */
    private static final long PAUSE_MS = 100;

    interface Handler {
        void connected();

        void submitted(Message.Submit submit);

        void ordered(Message.Order order, Channel replyTo);

        void lost(String why);
    }

    private final Path path;
    private final ServerSocketChannel server;
    private final Message.Welcome welcome;
    private final Handler handler;
    private volatile @Nullable Channel gateway;

    GatewayPort(Path path, Message.Welcome welcome, Handler handler) throws IOException {
        this.path = path;
        this.welcome = welcome;
        this.handler = handler;
        server = Channel.listen(path);
    }

    void start() {
        Thread thread = new Thread(this::serveAll, "gateway-port");
        thread.setDaemon(true);
        thread.start();
    }

    /** Never waits. With no gateway, nobody hears it. */
    synchronized void send(Message message) {
        Channel channel = gateway;
        if (channel != null) {
            channel.send(message);
        }
    }

    @Override
    public void close() throws IOException {
        server.close();
        Channel channel = gateway;
        if (channel != null) {
            channel.close();
        }
        Files.deleteIfExists(path);
    }

    private void serveAll() {
        while (server.isOpen()) {
            try (Channel channel = new Channel(server.accept())) {
                greet(channel);
                handler.connected();
                serve(channel);
            } catch (IOException | RuntimeException e) {
                if (gateway != null && server.isOpen()) {
                    handler.lost(e.getMessage() != null ? e.getMessage() : "it stopped reading");
                }
                gateway = null;
            }
            try {
                Thread.sleep(PAUSE_MS);
            } catch (InterruptedException e) {
                return;
            }
        }
    }

    /** The welcome comes first, and no later message is missed. */
    private synchronized void greet(Channel channel) {
        channel.send(welcome);
        gateway = channel;
    }

    private void serve(Channel channel) throws IOException {
        while (true) {
            Message message = channel.receive();
            if (message instanceof Message.Submit submit) {
                handler.submitted(submit);
            } else if (message instanceof Message.Order order) {
                handler.ordered(order, channel);
            } else {
                throw new IOException("it sent what only a monitor may send");
            }
        }
    }
}
