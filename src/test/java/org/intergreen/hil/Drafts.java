package org.intergreen.hil;

import static org.assertj.core.api.Assertions.assertThat;

import org.intergreen.cabinet.CabinetException;
import org.intergreen.cabinet.link.Cabinets;
import org.intergreen.cabinet.probe.Probe;
import org.intergreen.site.Connection;
import org.intergreen.site.Site;
import org.intergreen.site.file.SiteFile;

/** {@code probe} in this process. */
final class Drafts {
    private Drafts() {}

    /** The draft as it reads back from its file. */
    static Site of(Connection link, Cabinets.Options options) throws CabinetException {
        Probe probe = Probe.run(link, "draft", options, progress -> {});
        assertThat(probe.site()).as(probe.whyNoSite()).isNotNull();
        assertThat(probe.status().objection()).isEmpty();
        return SiteFile.parse("draft.site.yaml", SiteFile.format(probe.site()));
    }
}
