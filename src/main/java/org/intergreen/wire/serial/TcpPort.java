package org.intergreen.wire.serial;

import java.io.Closeable;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.net.UnknownHostException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A serial line's raw bytes over TCP, as a terminal server carries them. */
final class TcpPort implements Port {
    private static final String PREFIX = "tcp:";
    private static final Pattern ADDRESS = Pattern.compile("tcp:(\\[[^\\]]+]|[^:\\s/]+):(\\d{1,5})");
    private static final int MAX_PORT = 65_535;
    private static final int CONNECT_MS = 2000;
    /** A terminal server that lost power says nothing, and TCP would go on trying for a quarter of an hour. */
    private static final long SILENCE_NANOS = 10_000_000_000L;

    private final Socket socket;
    private volatile long unansweredSince;
    private volatile boolean unanswered;

    private TcpPort(Socket socket) throws IOException {
        this.socket = socket;
        socket.setTcpNoDelay(true);
        socket.setSoTimeout(READ_MS);
    }

    static boolean isTcp(String address) {
        return address.startsWith(PREFIX);
    }

    private static InetSocketAddress parse(String address) {
        Matcher parts = ADDRESS.matcher(address);
        if (!parts.matches() || Integer.parseInt(parts.group(2)) > MAX_PORT) {
            throw new IllegalArgumentException("'" + address + "' is not tcp:HOST:PORT with a port up to " + MAX_PORT);
        }
        return InetSocketAddress.createUnresolved(parts.group(1), Integer.parseInt(parts.group(2)));
    }

    static Opener client(String address) {
        InetSocketAddress server = parse(address);
        return () -> {
            Socket socket = new Socket();
            try {
                socket.connect(new InetSocketAddress(server.getHostString(), server.getPort()), CONNECT_MS);
                return new TcpPort(socket);
            } catch (IOException e) {
                socket.close();
                throw new IOException(
                        e instanceof UnknownHostException ? "no such host" : "cannot connect: " + e.getMessage(), e);
            }
        };
    }

    @Override
    public int read(byte[] buffer) throws IOException {
        try {
            int count = socket.getInputStream().read(buffer);
            if (count < 0) {
                throw new IOException("the other end closed the connection");
            }
            unanswered = false;
            return count;
        } catch (SocketTimeoutException e) {
            return 0;
        }
    }

    @Override
    public void write(byte[] bytes) throws IOException {
        if (!unanswered) {
            unansweredSince = System.nanoTime();
            unanswered = true;
        } else if (System.nanoTime() - unansweredSince > SILENCE_NANOS) {
            throw new IOException("nothing has come back for a long time; connecting again");
        }
        socket.getOutputStream().write(bytes);
    }

    @Override
    public void close() {
        closeQuietly(socket);
    }

    private static void closeQuietly(Closeable closeable) {
        try {
            closeable.close();
        } catch (IOException e) {
            // The socket is given up either way.
        }
    }

    /** The server's end. With no caller it is a silent wire, and a new caller replaces one that has gone quiet. */
    static final class Listener implements Opener {
        private final ServerSocket server = new ServerSocket();
        private final String host;
        private volatile @Nullable TcpPort caller;

        Listener(String address) throws IOException {
            try {
                InetSocketAddress local = parse(address);
                host = local.getHostString();
                server.setReuseAddress(true);
                server.bind(new InetSocketAddress(host, local.getPort()));
            } catch (IOException e) {
                server.close();
                throw new IOException("cannot listen on " + address + ": " + e.getMessage(), e);
            } catch (IllegalArgumentException e) {
                server.close();
                throw e;
            }
        }

        String address() {
            return PREFIX + host + ":" + server.getLocalPort();
        }

        @Override
        public Port open() {
            return new Port() {
                @Override
                public int read(byte[] buffer) throws IOException {
                    int count = readCaller(buffer);
                    if (count == 0) {
                        acceptCaller();
                    }
                    return count;
                }

                @Override
                public void write(byte[] bytes) {
                    TcpPort present = caller;
                    if (present == null) {
                        return;
                    }
                    try {
                        present.write(bytes);
                    } catch (IOException e) {
                        // Its reader will find it closed.
                        present.close();
                    }
                }

                @Override
                public void close() {
                    hangUp();
                }
            };
        }

        private int readCaller(byte[] buffer) {
            TcpPort present = caller;
            try {
                return present == null ? 0 : present.read(buffer);
            } catch (IOException e) {
                hangUp();
                return 0;
            }
        }

        private void acceptCaller() throws IOException {
            server.setSoTimeout(caller == null ? READ_MS : 1);
            try {
                TcpPort next = new TcpPort(server.accept());
                hangUp();
                caller = next;
            } catch (SocketTimeoutException e) {
                // Nobody is calling.
            }
        }

        private void hangUp() {
            TcpPort present = caller;
            caller = null;
            if (present != null) {
                present.close();
            }
        }

        @Override
        public void close() {
            closeQuietly(server);
        }
    }
}
