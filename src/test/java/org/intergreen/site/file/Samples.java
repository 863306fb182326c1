package org.intergreen.site.file;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.intergreen.site.InvalidSiteException;
import org.intergreen.site.Site;
import org.intergreen.site.text.InputText;

/** The frozen sample, and ways to damage it. */
final class Samples {
    static final Path VERSION_1 = Path.of("src/test/resources/org/intergreen/site/file/version-1.yaml");

    private Samples() {}

    static String text() {
        return InputText.read(VERSION_1);
    }

    static Site site() {
        return SiteFile.read(VERSION_1);
    }

    /** Takes pairs of old and new text. Each old text must occur exactly once. */
    static String edit(String text, String... pairs) {
        String edited = text;
        for (int i = 0; i < pairs.length; i += 2) {
            assertThat(edited).containsOnlyOnce(pairs[i]);
            edited = edited.replace(pairs[i], pairs[i + 1]);
        }
        return edited;
    }

    static List<String> problems(String text) {
        try {
            SiteFile.parse("site.yaml", text);
            return List.of();
        } catch (InvalidSiteException e) {
            return e.getMessage().lines().toList();
        }
    }
}
