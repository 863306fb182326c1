package org.intergreen.sumo.importer;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.intergreen.site.Lane;
import org.intergreen.site.SignalGroup;
import org.intergreen.site.Site;
import org.intergreen.site.SumoMapping;
import org.intergreen.site.file.SiteFile;
import org.intergreen.sumo.scenario.SumoScenario;

/** A site, with its parts looked up by name. */
record Imported(Site site) {
    /** Imports the only traffic light, and requires that the site passes every check and reads back equal. */
    static Imported from(Path config) {
        List<Site> sites = SiteImporter.importAll(SumoScenario.load(config));
        assertThat(sites).hasSize(1);
        return checked(sites.get(0));
    }

    static Imported checked(Site site) {
        assertThat(SiteFile.parse("imported.yaml", SiteFile.format(site))).isEqualTo(site);
        return new Imported(site);
    }

    List<String> names() {
        return site.groups().stream().map(SignalGroup::name).toList();
    }

    int index(String group) {
        assertThat(names()).contains(group);
        return names().indexOf(group);
    }

    SignalGroup group(String name) {
        return site.group(index(name));
    }

    int intergreenDs(String ending, String starting) {
        return site.intergreens().ds(index(ending), index(starting));
    }

    List<String> yieldsTo(String group) {
        return group(group).yieldsTo().stream().map(names()::get).toList();
    }

    Lane lane(String name) {
        return site.lanes().stream()
                .filter(lane -> lane.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    SumoMapping sumo() {
        return Objects.requireNonNull(site.sumo());
    }

    /** The group that drives a link, or -1. */
    int owner(int link) {
        return IntStream.range(0, site.groupCount())
                .filter(group -> sumo().links().get(group).contains(link))
                .findFirst()
                .orElse(-1);
    }

    String assumptions() {
        return String.join("\n", site.provenance().assumptions());
    }
}
