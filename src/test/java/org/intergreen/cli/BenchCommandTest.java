package org.intergreen.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.intergreen.sumo.OwnScenarios;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BenchCommandTest {
    @TempDir
    Path folder;

    private final StringWriter out = new StringWriter();

    private int bench(String options, Path... configs) {
        List<String> args = new ArrayList<>(List.of("bench", "--out", folder.toString()));
        args.addAll(List.of(options.split(" ")));
        for (Path config : configs) {
            args.add(config.toString());
        }
        return Main.run(new PrintWriter(out, true), new PrintWriter(out, true), args.toArray(String[]::new));
    }

    private JsonNode results() throws IOException {
        return new ObjectMapper().readTree(folder.resolve("bench.json").toFile());
    }

    private static double timeLossS(JsonNode controller, int run) {
        return controller.requiredAt("/runs/" + run + "/summary/paperTimeLossS").asDouble();
    }

    @Test
    void differencesArePairedBySeedAgainstTheBestBaseline() throws IOException {
        int exit = bench(
                "--controllers fixed,scenario,delay_based --seeds 1,2,1 --end 200", OwnScenarios.config("four-way"));

        assertThat(exit).as("%s", out).isZero();
        JsonNode controllers = results().at("/scenarios/0/controllers");
        JsonNode fixed = controllers.get(0);
        JsonNode best = controllers.get(2);
        assertThat(best.at("/paperTimeLossS/value/mean").asDouble())
                .isLessThan(controllers.at("/1/paperTimeLossS/value/mean").asDouble());
        assertThat(fixed.at("/paperTimeLossS/bestBaseline").asText()).isEqualTo("delay_based");
        double first = timeLossS(fixed, 0) - timeLossS(best, 0);
        double second = timeLossS(fixed, 1) - timeLossS(best, 1);
        JsonNode difference = fixed.at("/paperTimeLossS/difference");
        assertThat(difference.get("n").asInt()).isEqualTo(2);
        assertThat(difference.get("mean").asDouble()).isCloseTo((first + second) / 2, within(0.002));
        assertThat(difference.get("ci95").asDouble()).isCloseTo(12.706 * Math.abs(first - second) / 2, within(0.01));
        assertThat(folder.resolve("report.html")).content().contains("vs delay_based", "whisker\" d=");
    }

    @Test
    void sumosControllersRunANemaProgrammeAsStages() throws IOException {
        int exit = bench(
                "--controllers actuated,delay_based,gapout --seeds 1 --end 130", OwnScenarios.config("eight-phase"));

        assertThat(exit).as("%s", out).isZero();
        for (String controller : List.of("actuated", "delay_based", "gapout")) {
            assertThat(folder.resolve("runs/eight-phase/" + controller + "-seed1/tls-states.xml"))
                    .content()
                    .contains("programID=\"baseline\"", "\"rrrrgGGrrrrrgGGrgrgr\"");
        }
    }

    @Test
    void aWeightForAnUnknownGroupIsRefusedBeforeAnyRun() {
        int exit =
                bench("--controllers scenario,search --weight group:nort=2 --end 60", OwnScenarios.config("four-way"));

        assertThat(exit).as("%s", out).isEqualTo(Main.BAD_INPUT);
        assertThat(out.toString()).contains("there is a weight for group 'nort'");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aFailingRunIsReportedAndTheRestAreKept() throws IOException {
        Path broken =
                OwnScenarios.withTraffic("four-way", 0, 1, "<trip id='a' depart='5' from='nowhere' to='x'/>", folder);

        assertThat(bench("--controllers scenario --seeds 1 --end 120", broken, OwnScenarios.config("four-way")))
                .isOne();

        assertThat(out.toString()).contains("runs/own/scenario-seed1 failed", "'nowhere'");
        assertThat(results().at("/scenarios/0/controllers/0/runs/0/error").asText())
                .contains("'nowhere'");
        assertThat(timeLossS(results().at("/scenarios/1/controllers/0"), 0)).isPositive();
    }
}
