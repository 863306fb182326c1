package org.intergreen.site.file;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class SiteFileTest {
    @Test
    void theFrozenSampleSurvivesWriting() {
        assertThat(SiteFile.parse("copy", SiteFile.format(Samples.site()))).isEqualTo(Samples.site());
    }
}
