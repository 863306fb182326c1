package org.intergreen.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import java.util.stream.Stream;
import org.intergreen.cabinet.ntcip.NetSnmp;
import org.intergreen.cabinet.ntcip.Programmed;
import org.intergreen.cabinet.ntcip.TJunction;
import org.intergreen.site.Credentials;
import org.intergreen.site.file.SiteFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;

class ProbeCommandTest {
    private final StringWriter output = new StringWriter();

    @TempDir
    Path folder;

    @Test
    void itDraftsASiteThatPassesCheckShowsNoSecretAndKeepsAnEditedFile() throws Exception {
        Path site = folder.resolve("new/main & 5th.site.yaml");
        Path secrets = Files.writeString(
                folder.resolve("secrets.yaml"),
                "user: sha-aes\nauthPassword: " + NetSnmp.AUTH + "\nprivPassword: " + NetSnmp.PRIVACY + "\n");
        try (NetSnmp agent = new NetSnmp(new Programmed(TJunction.SITE), folder)) {
            String[] probe = {
                "probe",
                "--snmp",
                agent.address(),
                "--secrets",
                secrets.toString(),
                "--trace",
                "--timeout=20000",
                "-o",
                site.toString()
            };
            assertThat(run(probe)).as(output::toString).isEqualTo(Main.SUCCESS);
            assertThat(output.toString())
                    .contains("Profile: generic-1202-v02", "13 shows the walk of phase 2", "The driver accepts")
                    .doesNotContain("passw0rd", "SET");
            assertThat(run("check", site.toString())).isEqualTo(Main.SUCCESS);
            assertThat(SiteFile.read(site).name()).isEqualTo("main & 5th");
            assertThat(SiteFile.read(site)
                            .installation()
                            .cabinet()
                            .credentials()
                            .authPassword())
                    .isEqualTo(NetSnmp.AUTH);
            assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(site)))
                    .isEqualTo("rw-------");

            assertThat(run(probe)).as("the same draft again").isEqualTo(Main.SUCCESS);
            Files.writeString(site, "edited");
            assertThat(run(probe)).isEqualTo(Main.BAD_INPUT);
            assertThat(site).hasContent("edited");
            assertThat(run(Stream.concat(Stream.of(probe), Stream.of("--force")).toArray(String[]::new)))
                    .isEqualTo(Main.SUCCESS);
            assertThat(site).content().contains("overlap-B");
        }
    }

    @Test
    void anAbsentDeviceIsAFindingAndWritesNoFile() {
        Path site = folder.resolve("site.yaml");
        assertThat(run("probe", "--serial", folder.resolve("ttyNone").toString(), "-o", site.toString()))
                .isEqualTo(Main.FINDING);
        assertThat(output.toString())
                .contains("cannot reach the controller on " + folder.resolve("ttyNone") + ": no such device");
        assertThat(site).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--force | either --snmp",
                "--snmp 127.0.0.1:70000 | port from 1 to 65535",
                "--snmp 127.0.0.1:0 --baud 9600 | only for --serial",
                "--serial none --station 63 | from 1 to 62",
                "--serial none --profile generic-modbus | is for a Modbus module",
                "--serial none --snmp-version 4 | choose from v1, v2c, v3",
                "--serial none --user me --auth-password hush | at least 8",
                "--serial none --auth-password hush-hush | needs --user"
            })
    void badInputIsRefusedBeforeAnythingIsSent(String options, String why) {
        assertThat(run(("probe " + options).split(" "))).isEqualTo(Main.BAD_INPUT);
        assertThat(output.toString()).contains(why).doesNotContain("hush");
    }

    @Test
    void anOptionCountsBeforeTheFileAndTheFileBeforeTheEnvironment() throws Exception {
        Map<String, String> environment = Map.of("INTERGREEN_COMMUNITY", "third");
        String file =
                Files.writeString(folder.resolve("s.yaml"), "community: second").toString();
        assertThat(Stream.of(
                                new String[] {"--secrets", file, "--community", "first"},
                                new String[] {"--secrets", file},
                                new String[0])
                        .map(args -> CommandLine.populateCommand(new ProbeCredentials(), args))
                        .map(login -> login.credentials(environment))
                        .map(Credentials::community))
                .containsExactly("first", "second", "third");
    }

    @Test
    void aNewerFileOfSecretsIsRefusedAsASitesWouldBe() throws Exception {
        Path file = Files.writeString(folder.resolve("s.yaml"), "version: 3\ncommunity: hush");
        assertThat(run("probe", "--serial", "none", "--secrets", file.toString()))
                .isEqualTo(Main.BAD_INPUT);
        assertThat(output.toString())
                .contains("s.yaml:1", "only format version 1")
                .doesNotContain("hush");
    }

    private int run(String... args) {
        PrintWriter writer = new PrintWriter(output, true);
        return Main.run(writer, writer, args);
    }
}
