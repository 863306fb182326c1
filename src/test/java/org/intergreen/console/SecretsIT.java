package org.intergreen.console;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.intergreen.site.Connection;
import org.intergreen.site.Credentials;
import org.intergreen.site.Edits;
import org.intergreen.site.Installation;
import org.intergreen.site.Site;
import org.intergreen.site.file.SiteFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The real {@code run} command with its monitor, at a controller that never answers, which makes for many messages. */
@Timeout(value = 180, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class SecretsIT {
    private static final String SECRET = "s3cret";

    @TempDir
    Path folder;

    @Test
    void noSnmpSecretIsInAReplyALogOrTheStateFolder() throws Exception {
        Path state = folder.resolve("state");
        Path log = folder.resolve("log");
        StringBuilder seen = new StringBuilder();
        try (DatagramSocket cabinet = new DatagramSocket(0, InetAddress.getLoopbackAddress());
                DatagramSocket emulator = new DatagramSocket(0, InetAddress.getLoopbackAddress())) {
            Site site = SiteFile.read(Path.of("hil-tests/scenarios/eight-phase/eight-phase.site.yaml"))
                    .withInstallation(new Installation(
                            link(cabinet, new Credentials("v2c", "community-" + SECRET, "", "", "", "", "")),
                            "",
                            link(
                                    emulator,
                                    new Credentials(
                                            "v3", "", "user", "sha", "auth-" + SECRET, "aes", "priv-" + SECRET)),
                            "",
                            ""));
            Path file = Files.writeString(folder.resolve("site.yaml"), SiteFile.format(site));
            assertThat(file).content().contains(SECRET);
            List<String> command = PackagedConsole.java(folder);
            command.addAll(List.of(
                    "-jar",
                    "target/quarkus-app/quarkus-run.jar",
                    "run",
                    "--port=0",
                    "--site=" + file,
                    "--state=" + state));
            Process run =
                    new ProcessBuilder(command).redirectError(log.toFile()).start();
            try {
                String page = run.inputReader(StandardCharsets.UTF_8).readLine();
                assertThat(page).as(Files.readString(log)).contains("#setup=");
                ApiClient admin = new ApiClient(URI.create(page)).enter("ann", "correct horse battery");
                readAll(admin, seen);
                seen.append(admin.send("POST", "mode", "{'mode': 'cabinet', 'confirm': true}")
                        .error(409));
                admin.send("POST", "mode", "{'mode': 'hil', 'confirm': true}").ok();
                readAll(admin, seen);
            } finally {
                List<ProcessHandle> all = Stream.concat(Stream.of(run.toHandle()), run.descendants())
                        .toList();
                all.forEach(ProcessHandle::destroyForcibly);
                run.waitFor();
            }
        }
        seen.append(Files.readString(log));
        try (Stream<Path> files = Files.walk(state)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                seen.append(Files.readString(file, StandardCharsets.ISO_8859_1));
            }
        }
        // The console blanks what slips through, and nothing should need that.
        assertThat(seen.toString()).doesNotContain(SECRET, "***");
    }

    private static Connection link(DatagramSocket silent, Credentials credentials) {
        return Edits.withCredentials(
                Connection.of(Connection.Protocol.SNMP, "127.0.0.1:" + silent.getLocalPort()), credentials);
    }

    private static void readAll(ApiClient client, StringBuilder seen) throws Exception {
        while (client.get("live").ok().at("/link/failedReads").asInt() == 0) {
            Thread.sleep(100);
        }
        assertThat(client.get("health/ready").status()).isEqualTo(503);
        for (Map.Entry<String, JsonNode> path :
                client.get("openapi?format=json").ok().get("paths").properties()) {
            if (path.getValue().has("get") && !path.getKey().matches(".*(/events|})")) {
                seen.append(client.get(path.getKey()).body());
            }
        }
    }
}
