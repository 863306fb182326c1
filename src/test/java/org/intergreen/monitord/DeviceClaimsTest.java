package org.intergreen.monitord;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.util.List;
import java.util.stream.Stream;
import org.intergreen.site.Connection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DeviceClaimsTest {
    @Test
    void theFileThatAClaimLeavesCanBeTakenByAnotherUser(@TempDir Path folder) throws IOException {
        List<Connection> cabinet = List.of(Connection.of(Connection.Protocol.SNMP, "127.0.0.1:1161"));
        new DeviceClaims(folder, cabinet).close();
        new DeviceClaims(folder, cabinet).close();

        try (Stream<Path> files = Files.list(folder)) {
            assertThat(Files.getPosixFilePermissions(files.findFirst().orElseThrow()))
                    .contains(PosixFilePermission.OTHERS_WRITE);
        }
    }
}
