package org.intergreen.profile;

import java.util.List;
import org.intergreen.site.text.Problems;
import org.intergreen.site.text.Quantities;
import org.intergreen.site.text.Value;
import org.intergreen.site.text.YamlDocument;

/** Reads what every profile has, and hands the rest to its protocol's section. */
final class ProfileReader {
    private static final int VERSION = 1;

    private ProfileReader() {}

    static Profile read(String name, String fileName, String text) {
        Problems problems = new Problems(fileName);
        Value root = YamlDocument.parse(text, problems);
        Value.Fields file = root.fields("version", "title", "evidence", "ntcip", "modbus");
        Value version = file.require("version");
        int number = Quantities.whole(version, 1, Integer.MAX_VALUE).orElse(VERSION);
        if (number > VERSION) {
            throw problems.fatal(
                    version.line(),
                    "the profile has format version " + number + ", and this Intergreen reads up to version " + VERSION
                            + "; upgrade Intergreen");
        }
        if (!file.has("ntcip") && !file.has("modbus")) {
            throw problems.fatal(root.line(), "not a firmware profile: it has neither 'ntcip' nor 'modbus'");
        }
        if (file.has("ntcip") && file.has("modbus")) {
            file.section("modbus").report("cannot stand beside 'ntcip'; a profile is for one protocol");
        }
        String title = file.require("title").text().orElse("");
        Evidence evidence = evidence(file.require("evidence"));
        Profile profile = file.has("ntcip")
                ? NtcipSection.read(name, title, evidence, file.section("ntcip"))
                : ModbusSection.read(name, title, evidence, file.section("modbus"));
        problems.throwIfAny();
        return profile;
    }

    private static Evidence evidence(Value section) {
        if (!section.isPresent()) {
            return new Evidence(List.of(), List.of());
        }
        Value.Fields fields = section.fields("sources", "unconfirmed");
        Value sources = fields.require("sources");
        if (sources.isList() && sources.items().isEmpty()) {
            sources.report("is empty; say what the profile rests on");
        }
        return new Evidence(texts(sources), texts(fields.require("unconfirmed")));
    }

    static List<String> texts(Value list) {
        return list.items().stream().flatMap(item -> item.text().stream()).toList();
    }
}
