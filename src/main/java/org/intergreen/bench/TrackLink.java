package org.intergreen.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.stream.Collectors;
import org.intergreen.emulator.TrackSender;
import org.intergreen.gateway.feed.TrackReceiver;
import org.intergreen.site.Lane;
import org.intergreen.site.Site;
import org.intergreen.wire.Track;

/** An emulated radar and the gateway's receiver, joined by loopback UDP. Both keep the junction's time. */
final class TrackLink implements AutoCloseable {
    private static final int MS_PER_DS = 100;

    private final TrackReceiver receiver;
    private final TrackSender sender;
    private volatile long nowMs;

    TrackLink(Site site) throws IOException {
        receiver = new TrackReceiver(
                new InetSocketAddress(InetAddress.getLoopbackAddress(), 0),
                site.lanes().stream().map(Lane::name).collect(Collectors.toSet()),
                () -> nowMs);
        try {
            sender = new TrackSender("radar", receiver.address());
        } catch (IOException e) {
            receiver.close();
            throw e;
        }
    }

    void tick(long nowDs) {
        nowMs = nowDs * MS_PER_DS;
    }

    void send(List<Track> tracks) throws IOException {
        sender.send(nowMs, tracks);
    }

    TrackReceiver receiver() {
        return receiver;
    }

    @Override
    public void close() {
        try (sender) {
            receiver.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
