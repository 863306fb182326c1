package org.intergreen.sumo.traci;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.net.ConnectException;
import java.net.InetAddress;
import java.net.Socket;
import java.util.List;

/** A connection to a SUMO on this machine. A batch of commands costs one round trip. */
public final class TraciClient implements Closeable {
    private final Socket socket;
    private final DataInputStream in;

    private TraciClient(Socket socket) throws IOException {
        this.socket = socket;
        socket.setTcpNoDelay(true);
        in = new DataInputStream(new BufferedInputStream(socket.getInputStream(), 1 << 16));
    }

    /** Throws a {@link ConnectException} if nothing listens on the port yet. */
    public static TraciClient connect(int port) throws IOException {
        Socket socket = new Socket(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), port);
        if (socket.getLocalPort() == port) {
            // TCP lets a socket connect to itself when the system happens to pick the same port for our end.
            socket.setSoLinger(true, 0);
            socket.close();
            throw new ConnectException("nothing listens on port " + port);
        }
        return new TraciClient(socket);
    }

    public Reply exchange(List<Command> commands) throws IOException {
        if (commands.isEmpty()) {
            return Reply.decode(commands, new byte[0]);
        }
        socket.getOutputStream().write(Command.message(commands));
        return Reply.decode(commands, readMessage(in));
    }

    /** Memory grows with the bytes that arrive, not with the length that the message claims. */
    static byte[] readMessage(DataInputStream in) throws IOException {
        int length = in.readInt();
        if (length < Integer.BYTES) {
            throw new TraciException("SUMO's answer claims a length of " + length);
        }
        byte[] message = in.readNBytes(length - Integer.BYTES);
        if (message.length < length - Integer.BYTES) {
            throw new EOFException("the connection ended in the middle of an answer");
        }
        return message;
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }
}
