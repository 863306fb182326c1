package org.intergreen.hil;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.intergreen.site.BadInputException;
import org.intergreen.site.Connection;
import org.intergreen.site.Connection.Protocol;
import org.intergreen.site.Installation;
import org.intergreen.site.Site;
import org.intergreen.site.file.SiteFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.opentest4j.TestAbortedException;

/** The target file, and what a bench does with a case that it cannot run. */
class TargetTest {
    private static final String STATEMENT = "statement: " + Target.STATEMENT + "\n";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "version: 1;site: site.yaml                     | must say, if it is true: statement: This controller",
                "version: 1;statement: yes;site: site.yaml      | must say, if it is true",
                "version: 1;statement:;site: site.yaml          | must say, if it is true",
                "version: 2;hands: robot                        | only version 1",
                "Version: 2;STATED;site: site.yaml              | only version 1",
                "STATED;site: site.yaml                         | version",
                "version: 1;STATED                              | site",
                "version: 1;STATED;site: site.yaml;order: 7161  | order",
                "version: 1;STATED;site: site.yaml;orders: 1:x  | orders",
                "version: 1;STATED;site: bare.yaml              | no cabinet.link"
            })
    void aBadFileIsRefusedByName(String lines, String cause) throws IOException {
        Path file = write(lines.replace("STATED", STATEMENT).replace(';', '\n'));

        assertThatThrownBy(() -> Target.read(file))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("target.yaml")
                .hasMessageContaining(cause);
    }

    @Test
    void aFileFromNotepadIsReadAndItsPathsCountFromItsFolder() throws IOException {
        Path file = write(("\uFEFFVersion: 1.0\n" + STATEMENT + "site: .\\Site.yaml\nrecord: street.csv\n")
                .replace("\n", "\r\n"));

        assertThat(Target.read(file).record()).contains(folder.resolve("street.csv"));
    }

    @Test
    void aCaseThatTheTargetCannotRunIsSkippedWithTheReasonBeforeAnythingIsSent() throws IOException {
        try (Rig rig = new BenchRig(Target.read(write("version: 1\n" + STATEMENT + "site: site.yaml")), folder)) {
            assertThatThrownBy(() -> new ControllerCasesTest().controllerReboot(rig))
                    .isInstanceOf(TestAbortedException.class)
                    .hasMessageContaining("takes no order reboot");
            assertThatThrownBy(() -> new JunctionCasesTest().sixteenPhases(rig))
                    .isInstanceOf(TestAbortedException.class)
                    .hasMessageContaining("does not have 16 phases");
            assertThatThrownBy(() -> new WireCasesTest().adapterUnplugged(rig))
                    .isInstanceOf(TestAbortedException.class)
                    .hasMessageContaining("cannot unplug");
            assertThat(rig.wire()).isEmpty();
        }
    }

    @Test
    void aSavedTraceHoldsNoSecret() throws IOException {
        try (WireLog log = new WireLog(folder, Transport.V3.credentials)) {
            log.add(5, "received", "sysName=" + Transport.V3.credentials.privPassword());
        }

        assertThat(folder.resolve("wire.log")).hasContent("5 received sysName=***");
    }

    private Path write(String text) throws IOException {
        Site site = Layout.ANY.site();
        Connection link = Connection.of(
                Protocol.SNMP, "127.0.0.1:" + TimedUdp.freeAddress().getPort());
        Files.writeString(folder.resolve("bare.yaml"), SiteFile.format(site));
        Files.writeString(
                folder.resolve("site.yaml"),
                SiteFile.format(site.withInstallation(new Installation(link, "", null, "", ""))));
        return Files.writeString(folder.resolve("target.yaml"), text);
    }
}
