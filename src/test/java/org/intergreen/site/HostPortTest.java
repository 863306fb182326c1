package org.intergreen.site;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import org.intergreen.site.Connection.Protocol;
import org.junit.jupiter.api.Test;

class HostPortTest {
    @Test
    void readsNamesAndBothKindsOfNumber() {
        assertEquals(Optional.of(new HostPort("cabinet-7", 161)), HostPort.parse(" cabinet-7 ", 161));
        assertEquals(Optional.of(new HostPort("[fe80::1%eth0.7]", 501)), HostPort.parse("[fe80::1%eth0.7]:501", 161));
        for (String bad : List.of("a", "a:0", "a:65536", "::1:161", "127.0.0.01:161", "127.1:161", "[1::2::3]:1", "")) {
            assertEquals(Optional.empty(), HostPort.parse(bad, HostPort.NO_DEFAULT_PORT), bad);
        }
    }

    @Test
    void aListenerMayLeaveOutTheHostAndTakeAnyPort() {
        for (String text : List.of("0", ":0", "127.0.0.1:0")) {
            assertEquals(Optional.of(new HostPort("127.0.0.1", 0)), HostPort.parseListener(text), text);
        }
        assertEquals(Optional.empty(), HostPort.parseListener("localhost"));
    }

    @Test
    void aResolvedAddressIsWrittenAsItCanBeRead() {
        assertEquals(
                "[0:0:0:0:0:0:0:1]:9",
                HostPort.of(new HostPort("[::1]", 9).resolve()).toString());
    }

    @Test
    void onlyANetworkLinkHasASocket() {
        Optional<HostPort> socket = Optional.of(new HostPort("[::1]", 4001));
        assertEquals(socket, Connection.of(Protocol.SNMP, "[::1]:4001").socket());
        assertEquals(socket, Connection.of(Protocol.MODBUS, "tcp:[::1]:4001").socket());
        assertEquals(
                Optional.empty(),
                Connection.of(Protocol.PMPP, "/dev/serial/by-path/usb-0:1").socket());
    }
}
