package org.intergreen.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;

/** What deploy/ repeats from the code. deploy/test/packages.sh tries the packages themselves. */
class DeployFilesTest {
    @Test
    void theLauncherStartsAMonitorAsRunDoes() throws IOException {
        assertThat(read("launcher.sh"))
                .contains("monitor) tuning='" + String.join(" ", MonitorCommand.JVM_OPTIONS) + "'")
                .contains("monitor ] || tuning='" + String.join(" ", MonitorCommand.NATIVE_OPTIONS) + "'");
    }

    @Test
    void systemdWaitsLongerThanTheMonitorTakesToStop() throws IOException {
        assertThat(Long.parseLong(setting("monitor", "TimeoutStopSec=(\\d+)s")))
                .isGreaterThan(StopSignal.CLEAN_UP_LIMIT.toSeconds());
    }

    @Test
    void theUnitsGiveOptionsThatExist() throws IOException {
        for (String unit : new String[] {"monitor", "gateway"}) {
            String arguments = setting(unit, "ExecStart=\\S+ (.*)").replaceAll("\\$\\w+", "");
            CommandLine.ParseResult parsed =
                    Main.commandLine().parseArgs(arguments.strip().split(" +"));
            assertThat(parsed.subcommand().matchedOption("--state").originalStringValues())
                    .containsExactly("/var/lib/intergreen");
        }
    }

    private static String setting(String unit, String pattern) throws IOException {
        Matcher found = Pattern.compile("(?m)^" + pattern).matcher(read("systemd/intergreen-" + unit + ".service"));
        assertThat(found.find()).as(pattern).isTrue();
        return found.group(1);
    }

    private static String read(String file) throws IOException {
        return Files.readString(Path.of("deploy", file));
    }
}
