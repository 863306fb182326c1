package org.intergreen.emulator.snmp;

import java.net.InetAddress;
import org.jspecify.annotations.Nullable;
import org.snmp4j.TransportStateReference;
import org.snmp4j.smi.Address;
import org.snmp4j.smi.UdpAddress;
import org.snmp4j.transport.AbstractTransportMapping;

/** A transport that keeps the message instead of sending it, so that one agent serves UDP and serial lines alike. */
final class Tray extends AbstractTransportMapping<UdpAddress> {
    /** The library wants an address. Nothing goes there. */
    private final UdpAddress nowhere = new UdpAddress(InetAddress.getLoopbackAddress(), 0);

    private byte @Nullable [] message;

    byte @Nullable [] take() {
        byte[] taken = message;
        message = null;
        return taken;
    }

    @Override
    public void sendMessage(UdpAddress to, byte[] bytes, TransportStateReference state, long timeoutMs, int retries) {
        message = bytes;
    }

    @Override
    public Class<? extends Address> getSupportedAddressClass() {
        return UdpAddress.class;
    }

    @Override
    public UdpAddress getListenAddress() {
        return nowhere;
    }

    @Override
    public boolean isListening() {
        return true;
    }

    @Override
    public void listen() {}

    @Override
    public void close() {}
}
