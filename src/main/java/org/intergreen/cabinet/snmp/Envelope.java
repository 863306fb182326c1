package org.intergreen.cabinet.snmp;

import java.io.IOException;
import java.net.InetAddress;
import java.nio.ByteBuffer;
import java.security.SecureRandom;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.snmp4j.CommandResponder;
import org.snmp4j.CommandResponderEvent;
import org.snmp4j.CommunityTarget;
import org.snmp4j.MessageDispatcherImpl;
import org.snmp4j.PDU;
import org.snmp4j.PDUv1;
import org.snmp4j.ScopedPDU;
import org.snmp4j.Target;
import org.snmp4j.TransportStateReference;
import org.snmp4j.UserTarget;
import org.snmp4j.mp.CounterSupport;
import org.snmp4j.mp.MPv1;
import org.snmp4j.mp.MPv2c;
import org.snmp4j.mp.MPv3;
import org.snmp4j.mp.MessageProcessingModel;
import org.snmp4j.mp.PduHandle;
import org.snmp4j.mp.SnmpConstants;
import org.snmp4j.security.SecurityLevel;
import org.snmp4j.security.SecurityModels;
import org.snmp4j.security.SecurityProtocols;
import org.snmp4j.security.USM;
import org.snmp4j.security.UsmTimeEntry;
import org.snmp4j.security.UsmUser;
import org.snmp4j.smi.Address;
import org.snmp4j.smi.Integer32;
import org.snmp4j.smi.OctetString;
import org.snmp4j.smi.UdpAddress;
import org.snmp4j.smi.VariableBinding;
import org.snmp4j.transport.AbstractTransportMapping;

/**
 * SNMP4J's message processing and security, with no socket or thread: a request becomes bytes, and bytes become a
 * reply. That is what lets one driver run on UDP, on a serial line and on simulated time.
 */
final class Envelope {
    /** SNMP4J files an agent under an address. Nothing is sent to it. */
    private static final UdpAddress AGENT = new UdpAddress(InetAddress.getLoopbackAddress(), 0);

    private static final int MAX_MESSAGE_BYTES = 1472;
    private static final int MAX_OPEN_REQUESTS = 16;

    /** A response, or a v3 report, to the request of this id. */
    record Reply(int requestId, PDU pdu) {}

    private record Security(MPv3 model, USM usm) {}

    private final MessageDispatcherImpl dispatcher = new MessageDispatcherImpl();
    private final Loop loop = new Loop();
    private final Target<UdpAddress> target;
    private final @Nullable Security security;
    private final Deque<PduHandle> open = new ArrayDeque<>();
    private String engine = "";
    private boolean restarted;

    private Envelope(MessageProcessingModel model, Target<UdpAddress> target, @Nullable Security security) {
        this.target = target;
        this.security = security;
        target.setMaxSizeRequestPDU(MAX_MESSAGE_BYTES);
        dispatcher.addMessageProcessingModel(model);
        dispatcher.addTransportMapping(loop);
        dispatcher.addCommandResponder(loop);
    }

    static Envelope ofCommunity(int version, OctetString community) {
        CommunityTarget<UdpAddress> target = new CommunityTarget<>(AGENT, community);
        target.setVersion(version);
        return new Envelope(version == SnmpConstants.version1 ? new MPv1() : new MPv2c(), target, null);
    }

    static Envelope ofUser(UsmUser user, SecurityProtocols protocols) {
        // Random, because SNMP4J's own choice looks up this computer's name, which can block.
        byte[] unique = new byte[Long.BYTES];
        new SecureRandom().nextBytes(unique);
        byte[] ownEngine = MPv3.createLocalEngineID(new OctetString(unique));
        USM usm = new USM(protocols, new OctetString(ownEngine), 0);
        usm.addUser(user);
        MPv3 model = new MPv3(
                ownEngine,
                null,
                protocols,
                SecurityModels.getCollection(new USM[] {usm}),
                CounterSupport.getInstance());
        return new Envelope(
                model, userTarget(user.getSecurityName(), SecurityLevel.AUTH_PRIV), new Security(model, usm));
    }

    private static Target<UdpAddress> userTarget(OctetString user, int level) {
        UserTarget<UdpAddress> target = new UserTarget<>();
        target.setAddress(AGENT);
        target.setSecurityName(user);
        target.setSecurityLevel(level);
        return target;
    }

    boolean isV3() {
        return security != null;
    }

    /** Whether the next request can be sent, rather than a v3 discovery. */
    boolean knowsAgent() {
        return security == null || security.model().getEngineID(AGENT) != null;
    }

    /** Starts v3 afresh. An agent that restarts without counting its boots is otherwise never believed again. */
    void forgetAgent() {
        if (security != null) {
            OctetString id = security.model().removeEngineID(AGENT);
            if (id != null) {
                security.usm().removeEngineTime(id);
            }
        }
    }

    /** Whether the agent's v3 engine has restarted or been replaced since this was last asked. */
    boolean takeRestart() {
        boolean was = restarted;
        restarted = false;
        return was;
    }

    byte[] discovery(int requestId) throws IOException {
        return encode(userTarget(new OctetString(), SecurityLevel.NOAUTH_NOPRIV), PDU.GET, requestId, List.of());
    }

    byte[] request(int type, int requestId, List<VariableBinding> bindings) throws IOException {
        return encode(target, type, requestId, bindings);
    }

    private byte[] encode(Target<UdpAddress> to, int type, int requestId, List<VariableBinding> bindings)
            throws IOException {
        PDU pdu = isV3() ? new ScopedPDU() : to.getVersion() == SnmpConstants.version1 ? new PDUv1() : new PDU();
        pdu.setType(type);
        pdu.setRequestID(new Integer32(requestId));
        pdu.addAll(bindings);
        // SNMP4J keeps every unanswered v3 request until it is told to let go.
        if (open.size() == MAX_OPEN_REQUESTS) {
            dispatcher.releaseStateReference(target.getVersion(), open.remove());
        }
        open.add(dispatcher.sendPdu(loop, to, pdu, true));
        return loop.sent;
    }

    /** Null for anything damaged, not authentic, or not a reply. */
    @Nullable
    Reply open(byte[] message) {
        loop.received = null;
        try {
            dispatcher.processMessage(loop, AGENT, ByteBuffer.wrap(message), null);
        } catch (RuntimeException e) {
            return null;
        }
        Reply reply = loop.received;
        if (reply != null && reply.pdu().getType() == PDU.RESPONSE) {
            noteEngine();
        }
        return reply;
    }

    private void noteEngine() {
        OctetString id = security == null ? null : security.model().getEngineID(AGENT);
        UsmTimeEntry time = security == null || id == null
                ? null
                : security.usm().getTimeTable().getEntry(id);
        if (time != null) {
            String now = id + " " + time.getEngineBoots();
            restarted |= !engine.isEmpty() && !engine.equals(now);
            engine = now;
        }
    }

    /** Catches what the dispatcher would send or deliver. */
    private final class Loop extends AbstractTransportMapping<UdpAddress> implements CommandResponder {
        private byte[] sent = {};
        private @Nullable Reply received;

        Loop() {
            maxInboundMessageSize = MAX_MESSAGE_BYTES;
        }

        @Override
        public void sendMessage(UdpAddress to, byte[] message, TransportStateReference state, long timeout, int tries) {
            sent = message;
        }

        @Override
        public <A extends Address> void processPdu(CommandResponderEvent<A> event) {
            PDU pdu = event.getPDU();
            if (pdu == null) {
                return;
            }
            if (pdu.getType() == PDU.REPORT && isV3()) {
                // A report on a request that could not be decrypted does not know its id.
                received = new Reply(event.getPduHandle().getTransactionID(), pdu);
            } else if (pdu.getType() == PDU.RESPONSE
                    && (!isV3() || event.getSecurityLevel() == SecurityLevel.AUTH_PRIV)) {
                received = new Reply(pdu.getRequestID().getValue(), pdu);
            }
        }

        @Override
        public Class<? extends Address> getSupportedAddressClass() {
            return UdpAddress.class;
        }

        @Override
        public UdpAddress getListenAddress() {
            return AGENT;
        }

        @Override
        public void listen() {}

        @Override
        public void close() {}
    }
}
