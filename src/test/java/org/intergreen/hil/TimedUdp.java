package org.intergreen.hil;

import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.SocketAddress;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.intergreen.cabinet.snmp.Pipe;
import org.intergreen.cabinet.snmp.UdpPipe;
import org.intergreen.emulator.link.Link;
import org.intergreen.site.HostPort;

/** The driver's own UDP socket and the cabinet's, on loopback. Datagrams are real, and their delays simulated. */
final class TimedUdp implements Pipe {
    /** Assumed: no real controller was measured. */
    private static final long ROUND_TRIP_MS = 4;

    private static final int PATIENCE_MS = 60_000;

    private final Agenda agenda;
    private final Function<byte[], List<Link.Reply>> cabinet;
    private final InetSocketAddress address;
    private final UdpPipe near;
    private final Queue<byte[]> due = new ArrayDeque<>();
    private final byte[] buffer = new byte[65_535];
    private DatagramSocket far;
    private SocketAddress manager;

    TimedUdp(Agenda agenda, Function<byte[], List<Link.Reply>> cabinet) throws IOException {
        this.agenda = agenda;
        this.cabinet = cabinet;
        address = freeAddress();
        near = new UdpPipe(HostPort.of(address), Duration.ofMillis(PATIENCE_MS));
    }

    static InetSocketAddress freeAddress() throws IOException {
        InetAddress loopback = InetAddress.getByAddress(new byte[] {127, 0, 0, 1});
        try (DatagramSocket free = new DatagramSocket(0, loopback)) {
            return new InetSocketAddress(loopback, free.getLocalPort());
        }
    }

    /** Until then the port is closed, and the operating system tells the driver so. */
    void listen() throws IOException {
        far = new DatagramSocket(address);
        far.setSoTimeout(PATIENCE_MS);
    }

    @Override
    public void send(byte[] message) throws IOException {
        near.send(message);
        if (far != null) {
            DatagramPacket packet = new DatagramPacket(buffer, buffer.length);
            far.receive(packet);
            manager = packet.getSocketAddress();
            for (Link.Reply reply : cabinet.apply(Arrays.copyOf(buffer, packet.getLength()))) {
                agenda.atMs(clockMs() + ROUND_TRIP_MS + reply.delayMs(), () -> due.add(reply.bytes()));
            }
        }
    }

    @Override
    public byte[] receive(long timeoutMs) throws IOException {
        if (far == null) {
            return near.receive(timeoutMs);
        }
        agenda.await(TimeUnit.MILLISECONDS.toNanos(timeoutMs), () -> !due.isEmpty());
        byte[] reply = due.poll();
        if (reply == null) {
            return null;
        }
        far.send(new DatagramPacket(reply, reply.length, manager));
        return near.receive(PATIENCE_MS);
    }

    @Override
    public long clockMs() {
        return agenda.nowMs();
    }

    @Override
    public long wireMs(int bytes) {
        return near.wireMs(bytes);
    }

    @Override
    public String place() {
        return near.place();
    }

    @Override
    public String advice() {
        return near.advice();
    }

    @Override
    public void close() {
        near.close();
        if (far != null) {
            far.close();
        }
    }
}
