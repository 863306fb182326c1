package org.intergreen.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.intergreen.site.file.SiteFile;
import org.intergreen.sumo.scenario.Scenarios;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImportCommandTest {
    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @TempDir
    Path folder;

    private int importTo(Path site, Path config, String... options) {
        List<String> args = new ArrayList<>(List.of("import", config.toString(), "-o", site.toString()));
        args.addAll(List.of(options));
        return Main.run(new PrintWriter(out, true), new PrintWriter(err, true), args.toArray(String[]::new));
    }

    @Test
    void writesASiteAndNothingElseAndSaysWhatItAssumed() {
        Path site = folder.resolve("new/site.yaml");

        assertThat(importTo(site, Scenarios.own("european"))).isZero();

        assertThat(SiteFile.read(site).name()).isEqualTo("european");
        assertThat(folder.resolve("new").toFile().list()).containsExactly("site.yaml");
        assertThat(out.toString()).contains("No phases: ", "red-amber", "The maximum wait of 180 s is assumed.");
    }

    @Test
    void replacesAnEditedFileOnlyWhenForced() throws IOException {
        Path site = folder.resolve("site.yaml");
        Path config = Scenarios.own("four-way");
        assertThat(importTo(site, config)).isZero();
        assertThat(importTo(site, config)).as("the same again").isZero();
        String imported = Files.readString(site);
        Files.writeString(site, imported + "# surveyed\n");

        assertThat(importTo(site, config)).isEqualTo(Main.BAD_INPUT);
        assertThat(err.toString()).contains("--force");
        assertThat(Files.readString(site)).endsWith("# surveyed\n");

        assertThat(importTo(site, config, "--force")).isZero();
        assertThat(Files.readString(site)).isEqualTo(imported);
    }

    @Test
    void listsTheTrafficLightsUnlessOneOfThemIsChosen() {
        Path config = Scenarios.build(folder, "netgenerate --grid --grid.number 3 --tls.set A1,B1");
        Path site = folder.resolve("site.yaml");

        assertThat(importTo(site, config)).isEqualTo(Main.BAD_INPUT);
        assertThat(importTo(site, config, "--tls", "C1")).isEqualTo(Main.BAD_INPUT);
        assertThat(err.toString()).contains("choose one with --tls: A1, B1", "no traffic light 'C1'");
        assertThat(site).doesNotExist();

        assertThat(importTo(site, config, "--tls", "B1")).isZero();
        assertThat(SiteFile.read(site).name()).isEqualTo("test B1");
    }

    @Test
    void aFolderIsNeverReplaced() {
        assertThat(importTo(folder, Scenarios.own("four-way"), "--force")).isEqualTo(Main.BAD_INPUT);
        assertThat(err.toString()).contains("is not a regular file");
    }
}
