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

    private DeviceClaims claim(Path device) throws IOException {
        return new DeviceClaims(folder, List.of(Connection.of(Connection.Protocol.MODBUS, device.toString())));
    }
}
