package org.intergreen.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.intergreen.site.BadInputException;
import org.intergreen.site.Overlap;
import org.intergreen.site.RingFit;
import org.intergreen.site.Site;
import org.intergreen.site.file.SiteFile;
import org.intergreen.sumo.importer.SiteImporter;
import org.intergreen.sumo.scenario.SumoScenario;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "import",
        description = "Derives a site from a SUMO network and its programme. X.desc.json, if it lies beside X.sumocfg,"
                + " gives the groups and rules.")
final class ImportCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "X.sumocfg", description = "The scenario.")
    private Path config;

    @Option(names = "--tls", paramLabel = "ID", description = "The traffic light, if the network has several.")
    private @Nullable String tls;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "SITE.yaml",
            description = "The site file to write.")
    private Path output;

    @Option(names = "--force", description = "Replace the file if it exists and differs.")
    private boolean force;

    @Override
    public Integer call() {
        SumoScenario scenario = SumoScenario.load(config);
        Site site = SiteImporter.importSite(scenario, tls != null ? tls : onlyLight(scenario));
        String text = SiteFile.format(site);
        SiteFile.parse("the site derived from " + config, text);
        SiteOutput.save(output, text, "the import", force, false);
        report(site, spec.commandLine().getOut());
        return Main.SUCCESS;
    }

    private String onlyLight(SumoScenario scenario) {
        int count = scenario.trafficLights().size();
        if (count == 0) {
            throw new BadInputException(config + ": " + scenario.netFile() + " has no traffic light");
        }
        if (count > 1) {
            throw new BadInputException(config + ": the network has " + count
                    + " traffic lights; choose one with --tls: " + scenario.trafficLightIds());
        }
        return scenario.trafficLights().get(0).id();
    }

    private void report(Site site, PrintWriter out) {
        out.println(output + ": " + site.groupCount() + " groups, "
                + site.lanes().size() + " lanes, " + site.detectors().size() + " detectors, "
                + site.phases().size() + " ring-and-barrier phases"
                + (site.wiring().overlaps().isEmpty()
                        ? ""
                        : ", overlaps "
                                + site.wiring().overlaps().stream()
                                        .map(Overlap::letter)
                                        .collect(Collectors.joining(" "))));
        RingFit.whyNot(site).forEach(reason -> out.println("No phases: " + reason));
        out.println("Review these assumptions:");
        site.provenance().assumptions().forEach(assumption -> out.println("  - " + assumption));
    }
}
