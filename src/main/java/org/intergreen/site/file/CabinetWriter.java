package org.intergreen.site.file;

import static org.intergreen.site.file.YamlText.list;
import static org.intergreen.site.file.YamlText.mapping;
import static org.intergreen.site.file.YamlText.seconds;
import static org.intergreen.site.file.YamlText.text;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.intergreen.site.Connection;
import org.intergreen.site.Credentials;
import org.intergreen.site.Installation;
import org.intergreen.site.Overlap;
import org.intergreen.site.Phase;
import org.intergreen.site.Site;
import org.intergreen.site.Wiring;
import org.intergreen.site.text.Words;
import org.jspecify.annotations.Nullable;

/** Writes the sections that tie a site to its equipment: {@code cabinet}, {@code tracks} and {@code hil}. */
final class CabinetWriter {
    private final Site site;
    private final UnaryOperator<String> secrets;
    private final YamlLines out;

    CabinetWriter(Site site, UnaryOperator<String> secrets, YamlLines out) {
        this.site = site;
        this.secrets = secrets;
        this.out = out;
    }

    void write() {
        cabinet();
        Installation installation = site.installation();
        if (!installation.tracks().isEmpty()) {
            out.line("\n# Where the gateway listens for the sensors' tracks.\ntracks: " + text(installation.tracks()));
        }
        if (installation.hilCabinet() != null || !installation.hilScenario().isEmpty()) {
            out.section("hil", "What stands in for the junction in HIL mode.");
            given("  scenario", installation.hilScenario());
            link(installation.hilCabinet());
            given("  tracks", installation.hilTracks());
        }
    }

    private void cabinet() {
        Wiring wiring = site.wiring();
        Connection link = site.installation().cabinet();
        String jurisdiction = site.provenance().jurisdiction();
        boolean statesFailureMode = link != null
                || (Jurisdiction.IDS.contains(jurisdiction)
                        && wiring.failureMode()
                                != Jurisdiction.load(jurisdiction).failureMode());
        if (site.phases().isEmpty()
                && wiring.overlaps().isEmpty()
                && wiring.channels().isEmpty()
                && !statesFailureMode) {
            return;
        }
        out.section(
                "cabinet",
                site.phases().isEmpty()
                        ? "How the groups reach the street."
                        : "Each ring's phases in their order of service. A barrier lies between one side and the next.");
        link(link);
        if (statesFailureMode) {
            out.line("  failureMode: " + Words.keyword(wiring.failureMode()));
        }
        phases();
        if (!wiring.overlaps().isEmpty()) {
            out.line("  overlaps:");
        }
        for (Overlap overlap : wiring.overlaps()) {
            out.line("    " + text(overlap.letter()) + ": "
                    + mapping(List.of(
                            "group: " + groupName(overlap.group()),
                            "phases: " + list(overlap.phases(), String::valueOf))));
        }
        List<Integer> wired = wiring.channels().keySet().stream().sorted().toList();
        if (!wired.isEmpty()) {
            out.line("  channels:");
            out.table(
                    "    ",
                    wired.size(),
                    i -> groupName(wired.get(i)),
                    i -> String.valueOf(wiring.channel(wired.get(i))));
        }
    }

    private void phases() {
        List<Phase> phases = site.phases();
        if (phases.isEmpty()) {
            return;
        }
        out.line("  phases:");
        out.table(
                "    ", phases.size(), index -> String.valueOf(phases.get(index).number()), index -> {
                    Phase phase = phases.get(index);
                    List<String> pairs = new ArrayList<>(List.of(
                            "ring: " + phase.ring(),
                            "side: " + (phase.side() + 1),
                            "groups: " + list(phase.groups(), this::groupName)));
                    phase.pedestrianGroup().ifPresent(group -> pairs.add("pedestrians: " + groupName(group)));
                    pairs.add("redClear: " + seconds(phase.redClearDs()));
                    pairs.add("passage: " + seconds(phase.passageDs()));
                    pairs.add("maxGreen: " + seconds(phase.maxGreenDs()));
                    if (phase.recall()) {
                        pairs.add("recall: true");
                    }
                    return mapping(pairs);
                });
    }

    private void link(@Nullable Connection link) {
        if (link == null) {
            return;
        }
        out.line("  link:");
        if (link.protocol() == Connection.Protocol.SNMP) {
            given("    snmp", link.address());
        } else {
            given("    serial", link.address());
            given("    protocol", Words.keyword(link.protocol()));
            number("    baud", link.baud());
            number("    station", link.station());
        }
        given("    profile", link.profile());
        Credentials credentials = link.credentials();
        given("    version", credentials.version());
        secret("    community", credentials.community());
        given("    user", credentials.user());
        given("    authProtocol", credentials.authProtocol());
        secret("    authPassword", credentials.authPassword());
        given("    privProtocol", credentials.privProtocol());
        secret("    privPassword", credentials.privPassword());
    }

    private void secret(String key, String value) {
        given(key, value.isEmpty() ? value : secrets.apply(value));
    }

    private void number(String key, int value) {
        if (value != 0) {
            out.line(key + ": " + value);
        }
    }

    private void given(String key, String value) {
        if (!value.isEmpty()) {
            out.line(key + ": " + text(value));
        }
    }

    private String groupName(int group) {
        return text(site.group(group).name());
    }
}
