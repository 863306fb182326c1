package org.intergreen.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;

class MainTest {
    @Test
    void aCommandThatIsNamedComesAloneAndUnchanged() {
        Map<String, CommandLine> all = Main.commandLine().getSubcommands();
        assertThat(all).containsKeys("run", "support-bundle");
        all.forEach((name, command) -> {
            Map<String, CommandLine> alone = Main.commandLine(name, "--help").getSubcommands();
            assertThat(alone).containsOnlyKeys(name);
            assertThat(alone.get(name).getUsageMessage()).isEqualTo(command.getUsageMessage());
        });
    }

    @Test
    void helpAndAMisspeltCommandKnowThemAll() {
        for (String first : new String[] {"--help", "rnu"}) {
            assertThat(Main.commandLine(first).getSubcommands().keySet())
                    .isEqualTo(Main.commandLine().getSubcommands().keySet());
        }
    }
}
