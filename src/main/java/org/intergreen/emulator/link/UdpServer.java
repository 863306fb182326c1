package org.intergreen.emulator.link;

import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetSocketAddress;
import java.net.SocketAddress;
import java.util.Arrays;
import org.intergreen.site.HostPort;

/** One message to a datagram. */
public final class UdpServer extends Server {
    private static final int LARGEST_DATAGRAM = 65_535;

    private final DatagramSocket socket;
    private final InetSocketAddress bound;
    private final byte[] buffer = new byte[LARGEST_DATAGRAM];

    /** Port 0 takes any that is free. */
    public UdpServer(InetSocketAddress address) throws IOException {
        try {
            socket = new DatagramSocket(address);
        } catch (IOException e) {
            throw new IOException("cannot listen on UDP " + HostPort.of(address) + ": " + e.getMessage(), e);
        }
        bound = new InetSocketAddress(address.getAddress(), socket.getLocalPort());
    }

    @Override
    public String address() {
        return HostPort.of(bound).toString();
    }

    @Override
    void serveOnce() throws IOException {
        DatagramPacket packet = new DatagramPacket(buffer, buffer.length);
        socket.receive(packet);
        SocketAddress manager = packet.getSocketAddress();
        answer(
                Arrays.copyOf(buffer, packet.getLength()),
                bytes -> socket.send(new DatagramPacket(bytes, bytes.length, manager)));
    }

    @Override
    void closeWire() {
        socket.close();
    }
}
