package org.intergreen.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.intergreen.sumo.OwnScenarios;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AuditCommandTest {
    private static final Path AARHUS = Path.of("../shared/scenarios/aarhus/aarhus.sumocfg");

    @TempDir
    Path folder;

    private String output = "";

    private int intergreen(Object... args) {
        StringWriter text = new StringWriter();
        PrintWriter both = new PrintWriter(text, true);
        int exit = Main.run(both, both, Arrays.stream(args).map(String::valueOf).toArray(String[]::new));
        output = text.toString();
        return exit;
    }

    private Path simulate(Path config, Path site, String planner, String link) {
        intergreen(
                "simulate",
                config,
                "--site",
                site,
                "--planner",
                planner,
                "--link",
                link,
                "--end",
                100,
                "--out",
                folder);
        return folder.resolve("tls-states.xml");
    }

    @ParameterizedTest
    @CsvSource({"european, none", "eight-phase, ntcip"})
    void ourOwnRunsAuditClean(String name, String link) {
        Path site = OwnScenarios.file(name, "site.yaml");

        int exit = intergreen("audit", site, simulate(OwnScenarios.config(name), site, "fixed", link));

        assertThat(exit).as(output).isZero();
        assertThat(output).contains("No violation in the ");
    }

    @Test
    void aarhusOwnProgrammeShowsGroup3WithGroups4And5AndOursDoesNot() throws IOException {
        assumeTrue(Files.exists(AARHUS), "the third-party scenarios are not in ../shared");
        Path site = folder.resolve("aarhus.yaml");
        intergreen("import", AARHUS, "-o", site);

        assertThat(intergreen("audit", site, simulate(AARHUS, site, "scenario", "none"), "--json"))
                .isEqualTo(1);
        JsonNode report = new ObjectMapper().readTree(output);
        assertThat(report.required("outcome").asText()).isEqualTo("violations");
        assertThat(report.required("summary"))
                .extracting(count -> count.get("rule").asText() + count.get("groups"))
                .containsExactly(
                        "conflict[\"g3-south-right\",\"g4-south-bike\"]",
                        "conflict[\"g3-south-right\",\"g5-east-crossing\"]");

        assertThat(intergreen("audit", site, simulate(AARHUS, site, "search", "none")))
                .as(output)
                .isZero();
    }

    @Test
    void theExitCodeTellsAFindingFromALogThatShowsNothing() throws IOException {
        Path site = OwnScenarios.file("four-way", "site.yaml");
        Path log = Files.writeString(folder.resolve("events.csv"), "2026-01-05 07:30:12.4,1,1,2\n");
        assertThat(intergreen("audit", site, log)).isEqualTo(2);
        assertThat(output).contains("No verdict").doesNotContain("No violation");

        Files.writeString(log, "2026-01-05 07:30:12.4,1,1,2\n2026-01-05 07:30:13.0,1,1,4\n");
        assertThat(intergreen("audit", site, log, "--step", "0,2")).isEqualTo(1);
        assertThat(output).contains("Line 2, at 2026-01-05 07:30:13.0, conflict: ", "1 x conflict: north, east");

        assertThat(intergreen("audit", site, log, "--step", "0")).isEqualTo(2);
        assertThat(intergreen("audit", site, log, "--gap", "1,800")).isEqualTo(2);
        assertThat(output).contains("decimals or thousands");
        assertThat(intergreen("audit", site, log, "--zone", "Aarhus")).isEqualTo(2);
        assertThat(intergreen("audit", site, folder.resolve("absent"))).isEqualTo(2);
    }
}
