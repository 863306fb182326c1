package org.intergreen.cabinet.ntcip;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.intergreen.cabinet.CabinetException;
import org.snmp4j.CommunityTarget;
import org.snmp4j.MessageDispatcher;
import org.snmp4j.MessageDispatcherImpl;
import org.snmp4j.PDU;
import org.snmp4j.PDUv1;
import org.snmp4j.Snmp;
import org.snmp4j.mp.MPv1;
import org.snmp4j.mp.MPv2c;
import org.snmp4j.mp.SnmpConstants;
import org.snmp4j.smi.Integer32;
import org.snmp4j.smi.OctetString;
import org.snmp4j.smi.UdpAddress;
import org.snmp4j.smi.Variable;
import org.snmp4j.smi.VariableBinding;
import org.snmp4j.transport.DefaultUdpTransportMapping;

/** SNMP v1 or v2c over UDP. Nothing is retried: the next poll is the retry, and a repeated force-off could do harm. */
final class UdpSession implements SnmpSession {
    private final String agent;
    private final CommunityTarget<UdpAddress> target;
    private final Snmp snmp;

    UdpSession(SnmpTarget to) throws CabinetException {
        agent = "the controller at " + to;
        if (to.address().isUnresolved()) {
            throw new CabinetException(agent + " has a host name that is not known");
        }
        InetAddress host = to.address().getAddress();
        target = new CommunityTarget<>(
                new UdpAddress(host, to.address().getPort()),
                new OctetString(to.community().getBytes(StandardCharsets.UTF_8)));
        target.setVersion(to.version() == SnmpTarget.Version.V1 ? SnmpConstants.version1 : SnmpConstants.version2c);
        target.setTimeout(to.timeout().toMillis());
        target.setRetries(0);

        MessageDispatcher dispatcher = new MessageDispatcherImpl();
        dispatcher.addMessageProcessingModel(new MPv1());
        dispatcher.addMessageProcessingModel(new MPv2c());
        // Talking to loopback opens no port to the network.
        InetAddress local = host.isLoopbackAddress() ? host : new InetSocketAddress(0).getAddress();
        try {
            snmp = new Snmp(dispatcher, new DefaultUdpTransportMapping(new UdpAddress(local, 0), false));
            snmp.listen();
        } catch (IOException e) {
            throw new CabinetException("cannot open a UDP socket for " + agent + ": " + e.getMessage(), e);
        }
    }

    @Override
    public Values get(List<Instance> instances) throws CabinetException {
        PDU request = request(PDU.GET);
        instances.forEach(instance -> request.add(new VariableBinding(instance.oid())));
        PDU answer = exchange(request, instances);
        Map<Instance, Variable> variables = new HashMap<>();
        for (int i = 0; i < instances.size(); i++) {
            if (answer.get(i).isException()) {
                throw lacks(instances.get(i).name());
            }
            variables.put(instances.get(i), answer.get(i).getVariable());
        }
        return new Values(variables);
    }

    @Override
    public void set(Map<Instance, Integer> values) throws CabinetException {
        PDU request = request(PDU.SET);
        values.forEach((instance, value) -> request.add(new VariableBinding(instance.oid(), new Integer32(value))));
        exchange(request, List.copyOf(values.keySet()));
    }

    @Override
    public void close() {
        try {
            snmp.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private PDU request(int type) {
        PDU request = target.getVersion() == SnmpConstants.version1 ? new PDUv1() : new PDU();
        request.setType(type);
        return request;
    }

    private PDU exchange(PDU request, List<Instance> instances) throws CabinetException {
        PDU answer;
        try {
            answer = snmp.send(request, target).getResponse();
        } catch (IOException e) {
            throw new CabinetException("cannot send to " + agent + ": " + e.getMessage(), e);
        }
        if (answer == null) {
            throw new CabinetException(agent + " did not answer within " + target.getTimeout()
                    + " ms; check the address, the SNMP version and the community");
        }
        if (answer.getErrorStatus() != PDU.noError) {
            int index = answer.getErrorIndex() - 1;
            String subject = index >= 0 && index < instances.size()
                    ? instances.get(index).name()
                    : "the request";
            if (request.getType() == PDU.GET && answer.getErrorStatus() == PDU.noSuchName) {
                throw lacks(subject);
            }
            String verb = request.getType() == PDU.GET ? " refused to read " : " refused to write ";
            throw new CabinetException(agent + verb + subject + ": " + answer.getErrorStatusText());
        }
        for (int i = 0; i < instances.size(); i++) {
            if (i >= answer.size()
                    || !answer.get(i).getOid().equals(instances.get(i).oid())) {
                throw new CabinetException(agent + " left " + instances.get(i).name() + " out of its answer");
            }
        }
        return answer;
    }

    private NoSuchObjectException lacks(String name) {
        return new NoSuchObjectException(agent + " has no " + name);
    }
}
