package org.intergreen.site.file;

import java.nio.file.Path;
import java.util.function.UnaryOperator;
import org.intergreen.site.InvalidSiteException;
import org.intergreen.site.Site;
import org.intergreen.site.text.FileNames;
import org.intergreen.site.text.InputText;
import org.intergreen.site.text.Problems;
import org.intergreen.site.text.YamlDocument;

/** Reads and writes the YAML file that describes a junction. Reading runs every check. */
public final class SiteFile {
    static final int VERSION = 1;

    private SiteFile() {}

    /**
     * Reads and checks a site file.
     *
     * @throws InvalidSiteException with every problem of the site
     * @throws BadInputException if the file cannot be read as a site at all
     */
    public static Site read(Path file) {
        return parse(file, InputText.read(file));
    }

    /** As {@link #read}, for a file whose text has been read already. */
    public static Site parse(Path file, String text) {
        return parse(
                file.toString(), text, FileNames.asStored(file).toAbsolutePath().resolveSibling(""));
    }

    /** As {@link #read}, for text in memory. The file name is used in messages only, and paths start from the working folder. */
    public static Site parse(String fileName, String text) {
        return parse(fileName, text, Path.of(""));
    }

    /** As {@link #read}, for text whose relative paths start from the given folder. */
    public static Site parse(String fileName, String text, Path folder) {
        Problems problems = new Problems(fileName);
        return SiteReader.read(YamlDocument.parse(text, problems), folder.toAbsolutePath(), problems);
    }

    /** The text of a file that reads back to an equal site, provided that the site passes the checks. It holds the links' secrets. */
    public static String format(Site site) {
        return SiteWriter.format(site, UnaryOperator.identity());
    }

    /** As {@link #format}, with a placeholder for each community and password, for a copy that others will see. */
    public static String formatWithoutSecrets(Site site) {
        return SiteWriter.format(site, secret -> "removed-secret");
    }

    /** A valid site's groups and rules as tables for people to read, with every default filled in. */
    public static String describe(Site site) {
        return SiteTables.of(site);
    }
}
