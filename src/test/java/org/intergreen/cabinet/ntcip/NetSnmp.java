package org.intergreen.cabinet.ntcip;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.snmp4j.smi.OctetString;

/** Debian's snmpd on loopback, serving a controller's objects. */
public final class NetSnmp implements AutoCloseable {
    public static final String COMMUNITY = "s3cret-word";
    public static final String AUTH = "auth-passw0rd";
    public static final String PRIVACY = "priv-passw0rd";

    private static final Path SNMPD = Path.of("/usr/sbin/snmpd");

    private final Path folder;
    private final int port;
    private Process process;

    /** Its v3 users are named for their protocols, such as {@code sha-aes}. */
    public NetSnmp(Programmed controller, Path folder) throws IOException, InterruptedException {
        assumeTrue(Files.isExecutable(SNMPD), "Debian's snmpd is not installed");
        this.folder = folder;
        try (DatagramSocket free = new DatagramSocket(0, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        StringBuilder conf = new StringBuilder("engineID intergreen-test\nrwcommunity " + COMMUNITY + " 127.0.0.1\n");
        for (String user : new String[] {"sha-aes", "md5-des", "sha256-aes", "sha512-aes256", "sha-aes256"}) {
            String[] protocols = user.replaceAll("(\\d{3})", "_$1").split("-", -1);
            conf.append("createUser %s %s %s %s %s\nrwuser %s priv\n"
                    .formatted(
                            user, protocols[0].replace('_', '-'), AUTH, protocols[1].replace('_', '-'), PRIVACY, user));
        }
        controller.objects.forEach((oid, value) -> conf.append("override -rw ." + oid + " "
                + (value instanceof OctetString octets
                        ? "octet_str "
                                + (octets.length() == 0
                                        ? "0x00"
                                        : "0x" + octets.toHexString().replace(":", ""))
                        : "integer " + value)
                + "\n"));
        Files.writeString(folder.resolve("agent.conf"), conf);
        start();
    }

    public String address() {
        return "127.0.0.1:" + port;
    }

    private void start() throws IOException, InterruptedException {
        Path log = folder.resolve("snmpd.log");
        Files.writeString(log, "");
        // Only these modules, so that it opens no other port.
        ProcessBuilder builder = new ProcessBuilder(
                        SNMPD.toString(),
                        "-f",
                        "-C",
                        "-c",
                        folder.resolve("agent.conf") + "," + folder.resolve("state/snmpd.conf"),
                        "-I",
                        "override,vacm_conf,usmConf",
                        "-Lf",
                        log.toString(),
                        "udp:" + address())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("snmpd.out").toFile());
        builder.environment().put("SNMP_PERSISTENT_DIR", folder.resolve("state").toString());
        builder.environment().put("MIBS", "");
        process = builder.start();
        for (int waits = 0; !Files.readString(log).contains("NET-SNMP version"); waits++) {
            if (!process.isAlive() || waits > 3000) {
                close();
                throw new IOException("snmpd did not start: " + Files.readString(log));
            }
            Thread.sleep(20);
        }
    }

    /** Without its state it does not count the boot, like a controller with nowhere to store it. */
    public void restart(boolean keepState) throws IOException, InterruptedException {
        close();
        if (!keepState) {
            Files.deleteIfExists(folder.resolve("state/snmpd.conf"));
        }
        start();
    }

    @Override
    public void close() throws InterruptedException {
        process.destroy();
        if (!process.waitFor(30, TimeUnit.SECONDS)) {
            process.destroyForcibly();
        }
    }
}
