package org.intergreen.monitord;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.intergreen.site.Connection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DeviceClaimsTest {
    @TempDir
    Path folder;

    @Test
    void aDeviceIsRefusedUnderAnotherNameUntilItsNodeGoesToAnotherAdapter() throws IOException {
        Path node = Files.createFile(folder.resolve("ttyUSB0"));
        Path first = Files.createSymbolicLink(folder.resolve("first"), node);
        Path second = Files.createSymbolicLink(folder.resolve("second"), node);
        try (DeviceClaims held = claim(first)) {
            assertThatThrownBy(() -> claim(second)).hasMessageContaining("another gateway");

            Object made = Files.getAttribute(node, "unix:ctime");
            while (made.equals(Files.getAttribute(node, "unix:ctime"))) {
                Files.delete(node);
                Files.createFile(node);
            }
            assertThatCode(() -> claim(second).close()).doesNotThrowAnyException();
        }
    }

    @Test
    void aSocketIsRefusedUnderAnotherNameButNotOnAnotherPortOrTransport() throws IOException {
        try (DeviceClaims held = new DeviceClaims(folder, List.of(snmp("[::1]:1161")))) {
            assertThatThrownBy(() -> new DeviceClaims(folder, List.of(snmp("[0::0001]:1161"))))
                    .hasMessageContaining("another gateway");
            List<Connection> others =
                    List.of(snmp("[::1]:1162"), Connection.of(Connection.Protocol.PMPP, "tcp:[::1]:1161"));
            assertThatCode(() -> new DeviceClaims(folder, others).close()).doesNotThrowAnyException();
        }
    }

    @Test
    void anEmulatorsLinkThatLeadsToTheRealCabinetIsNotPutDownToAnotherGateway() {
        assertThatThrownBy(() -> new DeviceClaims(folder, List.of(snmp("[::1]:1161"), snmp("[0::0001]:1161"))))
                .hasMessageStartingWith("[0::0001]:1161: hil.link leads to the real cabinet");
    }

    private static Connection snmp(String address) {
        return Connection.of(Connection.Protocol.SNMP, address);
    }

    private DeviceClaims claim(Path device) throws IOException {
        return new DeviceClaims(folder, List.of(Connection.of(Connection.Protocol.MODBUS, device.toString())));
    }
}
