package org.intergreen.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.UUID;
import java.util.concurrent.Callable;
import org.intergreen.site.BadInputException;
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
        try {
            write(text.getBytes(StandardCharsets.UTF_8));
        } catch (IOException e) {
            String cause = e instanceof AccessDeniedException ? "permission denied" : e.getMessage();
            throw new BadInputException(output + ": cannot be written: " + cause, e);
        }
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

    /** Writes beside the target and then renames, so that nobody ever reads half a site. */
    private void write(byte[] content) throws IOException {
        Path target = output.toAbsolutePath();
        if (Files.exists(target)) {
            if (!Files.isRegularFile(target)) {
                throw new BadInputException(output + ": is not a regular file");
            }
            if (Files.size(target) == content.length && Arrays.equals(Files.readAllBytes(target), content)) {
                return;
            }
            if (!force) {
                throw new BadInputException(output + ": exists and differs from the import; --force replaces it");
            }
            target = target.toRealPath();
        }
        Files.createDirectories(target.resolveSibling("").toAbsolutePath());
        Path partial = target.resolveSibling(".import-" + UUID.randomUUID());
        try {
            try (FileChannel channel =
                    FileChannel.open(partial, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                ByteBuffer rest = ByteBuffer.wrap(content);
                while (rest.hasRemaining()) {
                    channel.write(rest);
                }
                channel.force(true);
            }
            Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(partial);
        }
    }

    private void report(Site site, PrintWriter out) {
        out.println(output + ": " + site.groupCount() + " groups, "
                + site.lanes().size() + " lanes, " + site.detectors().size() + " detectors, "
                + site.phases().size() + " ring-and-barrier phases");
        RingFit.whyNot(site).forEach(reason -> out.println("No phases: " + reason));
        out.println("Review these assumptions:");
        site.provenance().assumptions().forEach(assumption -> out.println("  - " + assumption));
    }
}
