package org.intergreen.site;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.intergreen.site.Connection.Protocol;
import org.junit.jupiter.api.Test;

class HostPortTest {
    @Test
    void readsNamesAndBothKindsOfNumber() {
        assertThat(HostPort.parse(" cabinet-7 ", 161)).contains(new HostPort("cabinet-7", 161));
        assertThat(HostPort.parse("[fe80::1%eth0.7]:501", 161)).contains(new HostPort("[fe80::1%eth0.7]", 501));
        for (String bad : List.of("a", "a:0", "a:65536", "::1:161", "127.0.0.01:161", "127.1:161", "[1::2::3]:1", "")) {
            assertThat(HostPort.parse(bad, HostPort.NO_DEFAULT_PORT)).as(bad).isEmpty();
        }
    }

    @Test
    void aListenerMayLeaveOutTheHostAndTakeAnyPort() {
        for (String text : List.of("0", ":0", "127.0.0.1:0")) {
            assertThat(HostPort.parseListener(text)).as(text).contains(new HostPort("127.0.0.1", 0));
        }
        assertThat(HostPort.parseListener("localhost")).isEmpty();
    }

    @Test
    void aResolvedAddressIsWrittenAsItCanBeRead() {
        assertThat(HostPort.of(new HostPort("[::1]", 9).resolve()).toString()).isEqualTo("[0:0:0:0:0:0:0:1]:9");
    }

    @Test
    void onlyANetworkLinkHasASocket() {
        Optional<HostPort> socket = Optional.of(new HostPort("[::1]", 4001));
        assertThat(Connection.of(Protocol.SNMP, "[::1]:4001").socket()).isEqualTo(socket);
        assertThat(Connection.of(Protocol.MODBUS, "tcp:[::1]:4001").socket()).isEqualTo(socket);
        assertThat(Connection.of(Protocol.PMPP, "/dev/serial/by-path/usb-0:1").socket())
                .isEmpty();
    }
}
