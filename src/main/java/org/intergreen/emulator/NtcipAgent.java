package org.intergreen.emulator;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.List;
import org.intergreen.emulator.link.Link;
import org.intergreen.emulator.link.UdpServer;
import org.intergreen.emulator.snmp.Agent;
import org.intergreen.profile.NtcipProfile;
import org.intergreen.profile.Profiles;
import org.intergreen.site.Credentials;

/** Serves a bare {@link RingController}, with no cabinet around it, by SNMP v1 and v2c over UDP. */
public final class NtcipAgent implements AutoCloseable {
    public static final String DEFAULT_COMMUNITY = "public";

    private final UdpServer server;

    /** Listens on {@code address}; port 0 takes any that is free. */
    public NtcipAgent(RingController controller, InetSocketAddress address) throws IOException {
        this(controller, address, DEFAULT_COMMUNITY);
    }

    public NtcipAgent(RingController controller, InetSocketAddress address, String community) throws IOException {
        NtcipProfile profile = (NtcipProfile) Profiles.load(Profiles.GENERIC_V02);
        Credentials credentials = new Credentials("", community, "", "", "", "", "");
        Agent agent = Firmware.of(controller, profile, credentials, System::currentTimeMillis)
                .agent();
        agent.limitVarbinds(Integer.MAX_VALUE);
        server = new UdpServer(address);
        server.start(
                bytes -> {
                    synchronized (controller) {
                        byte[] reply = agent.answer(bytes).reply();
                        return reply == null ? List.of() : List.of(new Link.Reply(0, reply));
                    }
                },
                failure -> Thread.currentThread().getThreadGroup().uncaughtException(Thread.currentThread(), failure));
    }

    /** Where it listens, with the port that it was given. */
    public InetSocketAddress address() {
        return server.bound();
    }

    @Override
    public void close() {
        server.close();
    }
}
