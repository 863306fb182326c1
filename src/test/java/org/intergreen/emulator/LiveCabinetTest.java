package org.intergreen.emulator;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.intergreen.site.Connection;
import org.intergreen.sumo.OwnScenarios;
import org.intergreen.sumo.scenario.SumoScenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LiveCabinetTest {
    @TempDir
    Path folder;

    @Test
    void sumoSendsTracksAndTheCabinetKeepsTimeWhileSumoHangsAndReportsItsDeath() throws Exception {
        Path record = folder.resolve("record.csv");
        List<ProcessHandle> others = ProcessHandle.current().children().toList();
        try (DatagramSocket gateway = new DatagramSocket(0, InetAddress.getLoopbackAddress());
                LiveCabinet cabinet = LiveCabinet.start(new LiveCabinet.Setup(
                        OwnScenarios.site("eight-phase"),
                        SumoScenario.load(OwnScenarios.config("eight-phase")),
                        Connection.of(Connection.Protocol.SNMP, "127.0.0.1:0"),
                        (InetSocketAddress) gateway.getLocalSocketAddress(),
                        folder,
                        record))) {
            DatagramPacket frame = new DatagramPacket(new byte[1500], 1500);
            gateway.setSoTimeout(90_000);
            gateway.receive(frame);
            assertThat(new String(frame.getData(), 0, frame.getLength(), UTF_8)).contains("\"source\":\"emulator\"");

            ProcessHandle sumo = ProcessHandle.current()
                    .children()
                    .filter(child -> !others.contains(child))
                    .findFirst()
                    .orElseThrow();
            Tools.output(new ProcessBuilder("sh", "-c", "kill -STOP " + sumo.pid()));
            Tools.await("the first green", () -> Files.readString(record).contains(",west,green"));

            List<Long> westMs = Files.readAllLines(record).stream()
                    .filter(row -> row.matches(".*,west,(red|green)"))
                    .map(row -> Long.parseLong(row.substring(0, row.indexOf(','))))
                    .toList();
            assertThat(westMs.get(1) - westMs.get(0))
                    .as("the longest clearance")
                    .isEqualTo(5700);
            assertThat(Tools.netSnmp("snmpget -v1", cabinet.connection().address(), "asc.1.1.0", folder))
                    .contains("asc.1.1.0 16");

            assertThat(cabinet.failure()).isNotDone();
            sumo.destroyForcibly();
            assertThat(cabinet.failure().get(90, TimeUnit.SECONDS)).hasMessageContaining("SUMO");
        }
    }
}
