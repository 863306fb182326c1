package org.intergreen.profile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.intergreen.site.BadInputException;
import org.intergreen.site.Connection;
import org.intergreen.site.Edits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProfilesTest {
    private static final String OWN = """
            version: 1
            title: Our own
            evidence:
              sources: [our bench]
              unconfirmed: []
            ntcip:
              port: 1025
            """;

    @TempDir
    Path folder;

    @Test
    void theIndexListsEveryFileAndEachSaysThatNoRealEquipmentWasTried() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("firmware-profiles"))) {
            assertThat(Profiles.all().stream().map(profile -> profile.name() + ".yaml"))
                    .containsExactlyInAnyOrderElementsOf(
                            files.map(file -> file.getFileName().toString())
                                    .filter(name -> name.endsWith(".yaml"))
                                    .toList());
        }
        assertThat(Profiles.all()).allSatisfy(profile -> {
            assertThat(profile.evidence().sources()).isNotEmpty();
            assertThat(profile.evidence().unconfirmed()).anyMatch(line -> line.contains("No real"));
        });
    }

    @Test
    void quirksAreRead() {
        NtcipProfile econolite = (NtcipProfile) Profiles.load("Econolite");
        assertThat(econolite.port()).isEqualTo(501);
        assertThat(econolite.scalarSuffixes()).isEqualTo(Map.of("unitBackupTime", ".1"));
        assertThat(econolite.timingPlans().columns()).containsKey("phaseYellowChange");
        assertThat(((NtcipProfile) Profiles.load("mccain")).scalarSuffixes()).isEqualTo(Map.of("unitBackupTime", ""));
    }

    @Test
    void aUsersProfileIsFoundByPathOrInAFolderAndHidesABuiltInOne() throws IOException {
        Path file = Files.writeString(folder.resolve("yunex.yml"), "\uFEFF" + OWN, StandardCharsets.UTF_16LE);
        assertThat(((NtcipProfile) Profiles.load(file.toString())).port()).isEqualTo(1025);
        System.setProperty(Profiles.FOLDERS_PROPERTY, folder.resolve("absent") + File.pathSeparator + folder);
        try {
            assertThat(Profiles.load("yunex").title()).isEqualTo("Our own");
            assertThat(Profiles.all()).filteredOn(p -> p.name().equals("yunex")).hasSize(1);
        } finally {
            System.clearProperty(Profiles.FOLDERS_PROPERTY);
        }
    }

    @Test
    void everyProblemIsNamedWithItsFileAndLine() {
        assertThatThrownBy(() -> load(OWN.replace("1025", "70000") + """
                          maxVarbind: 3
                          scalarSuffixes: {unitBackupTime: first}
                          timingPlans: {activePlan: iso.3, columns: {phaseRing: 1.3.6}}
                        """))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll(
                        "own.yaml:7: port of ntcip is 70000",
                        "own.yaml:8: unknown key 'maxVarbind' in ntcip; did you mean 'maxVarbinds'?",
                        "own.yaml:9: unitBackupTime of scalarSuffixes of ntcip must be an instance",
                        "own.yaml:10: activePlan of timingPlans of ntcip must be an OID",
                        "own.yaml:10: unknown key 'phaseRing'");
        assertThatThrownBy(() -> load(OWN.replace("[our bench]", "[]"))).hasMessageContaining("own.yaml:4: sources");
    }

    @Test
    void aNewerVersionAnUnknownNameAndTheWrongKindAreRefused() {
        assertThatThrownBy(() -> load("version: 2\nanything: at all\n")).hasMessageContaining("format version 2");
        assertThatThrownBy(() -> Profiles.load("econolight")).hasMessageContaining("did you mean 'econolite'?");
        assertThatThrownBy(() ->
                        Profiles.of(Edits.withProfile(Connection.of(Connection.Protocol.MODBUS, "line"), "yunex")))
                .hasMessageContaining("is for an NTCIP controller, but the protocol is modbus");
    }

    private Profile load(String text) throws IOException {
        return Profiles.load(Files.writeString(folder.resolve("own.yaml"), text).toString());
    }
}
