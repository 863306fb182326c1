package org.intergreen.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import org.intergreen.console.ConsoleStore;
import org.intergreen.history.Source;
import org.intergreen.store.Database;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every planted secret has the word "hush" in it. */
class SupportBundleCommandTest {
    @TempDir
    Path folder;

    private Appliance box;

    @BeforeEach
    void plantSecrets() throws IOException {
        box = new Appliance(folder).filled();
        Files.writeString(box.state.path().resolve("setup-token"), "hush-token\n");
        Files.writeString(box.state.log(), """
                monitor: started in shadow
                a slip: hush 'auth' phrase, hush-priv-phrase, hush-token
                http://127.0.0.1:8080/#setup=hush-earlier-token
                Authorization: Bearer hush-bearer
                emulate --auth-password hush-option
                /etc/intergreen/site.yaml:9: unknown key 'hush-since-mended'
                """);
        try (Database database = ConsoleStore.open(box.state.path())) {
            database.change(sql -> sql.script("""
                    INSERT INTO accounts VALUES (1, 'ann', 'ADMIN', 'hush-hash', 0);
                    INSERT INTO tokens VALUES (1, 'prometheus', 'VIEWER', 'hush-digest', 'ann', 0);
                    INSERT INTO revisions VALUES (1, 0, 'ann', 'user', 'noted hush-priv-phrase', '{}');
                    INSERT INTO audit VALUES (1, 0, 'hush-typed', '127.0.0.1', 'login', 0, 'no hush-typed', 'stranger');
                    """));
        }
        try (Database database = Source.REAL.openIn(box.state.path())) {
            database.change(sql ->
                    sql.script("INSERT INTO alarm (kind, message) VALUES ('link', 'no answer to hush-priv-phrase')"));
        }
    }

    @Test
    void itHasWhatAHelperNeedsAndNoSecret() throws IOException {
        String inline = """
                hil: {link: {snmp: 127.0.0.1:1162, community: hush-inline}}  # was hush-old
                assumptions: [The community is hush-inline.]
                """;
        Files.writeString(box.site, Appliance.SITE + inline, UTF_16);

        Map<String, String> bundle = bundle();

        assertThat(bundle.get("site.yaml")).contains("Grenåvej", "127.0.0.1:1162");
        assertThat(bundle.get("profiles/ours.yaml.txt")).contains("Ours");
        assertThat(bundle.get("monitor.txt")).contains("mode: cabinet");
        assertThat(bundle.get("logs/monitor.log")).contains("started in shadow");
        assertThat(bundle.get("console/accounts.jsonl")).contains("\"name\":\"ann\"");
        assertThat(bundle.get("console/revisions.jsonl")).contains("noted removed-secret");
        assertThat(bundle.get("alarms-real.jsonl")).contains("no answer to");
        assertThat(bundle.values()).noneMatch(text -> text.contains("could not be read"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "hil: {link: {snmp: 127.0.0.1:1162, community: 'hush, {quoted'",
                "hil: {link: {snmp: 127.0.0.1:1162, comunity hush-typo}}",
                "hush-alone: 1",
                "\tcommunity: hush-tab",
                "hil:\n  link:\n    community:\n      hush-next-line\n    secrets: hush-as-file",
                "tracks: hush:with#marks"
            })
    void aSiteThatDoesNotParseIsOnlyOutlined(String slip) throws IOException {
        Files.writeString(box.site, Appliance.SITE + slip + "\n");

        Map<String, String> bundle = bundle();

        assertThat(bundle).doesNotContainKey("site.yaml");
        assertThat(bundle.get("site-outline.txt")).contains("cabinet:\n  link: {snmp: x:x, version: x,");
        assertThat(bundle.get("site-problems.txt")).containsPattern("Lines: \\[1\\d");
    }

    @Test
    void aDamagedDatabaseIsReportedAndTheRestCollected() throws IOException {
        Files.writeString(box.state.path().resolve("console.db"), "hush, this is no database ".repeat(100));

        Map<String, String> bundle = bundle();

        assertThat(bundle.get("console/audit.jsonl")).contains("is damaged");
        assertThat(bundle).containsKey("site.yaml");
    }

    private Map<String, String> bundle() throws IOException {
        Path archive = folder.resolve("bundle.zip");
        Appliance.Result result = box.run("support-bundle", "-o", archive);
        assertThat(result.exit()).as(result.err()).isEqualTo(Main.SUCCESS);
        Map<String, String> parts = new TreeMap<>();
        Appliance.unzip(archive).forEach((name, bytes) -> parts.put(name, new String(bytes, UTF_8)));
        assertThat(parts + result.out() + result.err()).doesNotContain("hush");
        return parts;
    }
}
