package org.intergreen.emulator;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.snmp4j.CommandResponderEvent;
import org.snmp4j.MessageDispatcher;
import org.snmp4j.MessageDispatcherImpl;
import org.snmp4j.agent.CommandProcessor;
import org.snmp4j.agent.DefaultMOServer;
import org.snmp4j.agent.DuplicateRegistrationException;
import org.snmp4j.agent.MOServer;
import org.snmp4j.mp.MPv1;
import org.snmp4j.mp.MPv2c;
import org.snmp4j.smi.Address;
import org.snmp4j.smi.OctetString;
import org.snmp4j.smi.UdpAddress;
import org.snmp4j.transport.DefaultUdpTransportMapping;

/** Serves a {@link RingController} as an NTCIP 1202 device, by SNMP v1 and v2c over UDP, on one thread of its own. */
public final class NtcipAgent implements AutoCloseable {
    public static final String DEFAULT_COMMUNITY = "public";

    private final DefaultUdpTransportMapping transport;

    /** Listens on {@code address}; port 0 takes any that is free. */
    public NtcipAgent(RingController controller, InetSocketAddress address) throws IOException {
        this(controller, address, DEFAULT_COMMUNITY);
    }

    public NtcipAgent(RingController controller, InetSocketAddress address, String community) throws IOException {
        MessageDispatcher dispatcher = new MessageDispatcherImpl();
        dispatcher.addMessageProcessingModel(new MPv1());
        dispatcher.addMessageProcessingModel(new MPv2c());
        dispatcher.addCommandResponder(processor(controller, community));
        try {
            transport = new DefaultUdpTransportMapping(new UdpAddress(address.getAddress(), address.getPort()), false);
        } catch (IOException e) {
            String place = address.getHostString() + ":" + address.getPort();
            throw new IOException("cannot listen on UDP " + place + ": " + e.getMessage(), e);
        }
        dispatcher.addTransportMapping(transport);
        transport.addTransportListener(dispatcher);
        transport.listen();
    }

    /** Where it listens, with the port that it was given. */
    public InetSocketAddress address() {
        UdpAddress bound = transport.getListenAddress();
        return new InetSocketAddress(bound.getInetAddress(), bound.getPort());
    }

    @Override
    public void close() {
        try {
            transport.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static CommandProcessor processor(RingController controller, String community) {
        // Only SNMPv3 sends an engine id, so any will do.
        OctetString engineId = new OctetString("intergreen");
        CommandProcessor processor = new CommandProcessor(engineId) {
            @Override
            public <A extends Address> void processPdu(CommandResponderEvent<A> request) {
                synchronized (controller) {
                    super.processPdu(request);
                }
            }
        };
        OneCommunity access = new OneCommunity(new OctetString(community.getBytes(StandardCharsets.UTF_8)), engineId);
        processor.setCoexistenceProvider(access);
        processor.setVacm(access);
        processor.addMOServer(server(controller));
        return processor;
    }

    private static MOServer server(RingController controller) {
        List<LiveObject> objects = new ArrayList<>();
        synchronized (controller) {
            objects.addAll(PhaseObjects.of(controller));
            objects.addAll(UnitObjects.of(controller));
        }
        DefaultMOServer server = new DefaultMOServer();
        try {
            for (LiveObject object : objects) {
                server.register(object, null);
            }
        } catch (DuplicateRegistrationException e) {
            throw new IllegalStateException(e);
        }
        return server;
    }
}
