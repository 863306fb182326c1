package org.intergreen.hil;

import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.Optional;
import org.intergreen.emulator.link.Addresses;
import org.intergreen.planner.PlannerSettings;
import org.intergreen.site.BadInputException;
import org.intergreen.site.Site;
import org.intergreen.site.file.SiteFile;
import org.intergreen.site.text.FileNames;
import org.intergreen.site.text.InputText;
import org.intergreen.site.text.Problems;
import org.intergreen.site.text.Quantities;
import org.intergreen.site.text.Value;
import org.intergreen.site.text.Words;
import org.intergreen.site.text.YamlDocument;

/**
 * A cabinet on a bench, from a target file.
 *
 * @param site with the link to the cabinet
 * @param orders where the far end takes the emulator's orders
 * @param record the far end's record of its lamps
 */
record Target(Site site, Optional<InetSocketAddress> orders, Optional<Path> record) {
    static final String STATEMENT = "This controller is on a bench and drives no street.";
    private static final int VERSION = 1;

    /** Sends nothing. Paths count from the file's folder. */
    static Target read(Path file) {
        Problems problems = new Problems(file.toString());
        Value root = YamlDocument.parse(InputText.read(file), problems).called("the target");
        // Alone and first, since a newer version may have keys that this one does not know.
        root.entries().stream()
                .filter(entry -> Words.fold(entry.key()).equals("version"))
                .filter(entry ->
                        Quantities.whole(entry.value(), 1, Integer.MAX_VALUE).orElse(VERSION) > VERSION)
                .forEach(entry ->
                        problems.add(entry.line(), "this suite reads only version " + VERSION + " of a target file"));
        problems.throwIfAny();

        Value.Fields fields = root.fields("version", "statement", "site", "orders", "record");
        fields.require("version");
        if (!fields.get("statement").isPresent()
                || !fields.get("statement").text().orElse("").equals(STATEMENT)) {
            problems.add(
                    fields.has("statement") ? fields.get("statement").line() : root.line(),
                    "the suite takes control and causes faults, so the file must say, if it is true: statement: "
                            + STATEMENT);
        }
        Optional<Path> siteFile = path(fields.require("site"), file);
        Optional<Path> record = path(fields.get("record"), file);
        Optional<InetSocketAddress> orders = address(fields.get("orders"), problems);
        problems.throwIfAny();

        Site site = SiteFile.read(siteFile.orElseThrow());
        if (site.installation().cabinet() == null) {
            throw problems.fatal(
                    fields.get("site").line(), "the site has no cabinet.link, so there is nothing to test");
        }
        return new Target(site, orders, record);
    }

    Setup setup() {
        return new Setup("bench", site.installation().cabinet(), PlannerSettings.Kind.SEARCH);
    }

    private static Optional<Path> path(Value value, Path file) {
        return value.isPresent()
                ? FileNames.resolve(value, file.toAbsolutePath().getParent())
                : Optional.empty();
    }

    private static Optional<InetSocketAddress> address(Value value, Problems problems) {
        try {
            return value.isPresent() ? value.text().map(text -> Addresses.parse("orders", text)) : Optional.empty();
        } catch (BadInputException e) {
            problems.add(value.line(), e.getMessage());
            return Optional.empty();
        }
    }
}
