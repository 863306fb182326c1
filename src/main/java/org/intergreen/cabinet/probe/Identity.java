package org.intergreen.cabinet.probe;

import static org.intergreen.wire.NtcipObject.*;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.intergreen.cabinet.CabinetException;
import org.intergreen.cabinet.snmp.Instance;
import org.intergreen.cabinet.snmp.SnmpClient;
import org.intergreen.cabinet.snmp.Values;
import org.intergreen.profile.NtcipProfile;
import org.intergreen.profile.Profiles;
import org.intergreen.site.text.Words;
import org.intergreen.wire.Ntcip;

/** What a controller says it is. It is read an object at a time, since nothing is known yet of what it accepts. */
public record Identity(List<Part> parts, boolean version3) {
    private static final int MOST_MODULES = 16;

    /** A row of the module table, with its text made safe to print. */
    public record Part(String make, String model, String version, boolean software) {}

    static Identity read(SnmpClient client) throws CabinetException {
        Instance phases = Instance.scalar(MAX_PHASES);
        if (!client.get(List.of(phases)).has(phases)) {
            throw new CabinetException("the device answers SNMP but has no maxPhases: it is no NTCIP 1202 controller");
        }
        Instance count = Instance.scalar(GLOBAL_MAX_MODULES);
        int rows = Math.min(client.get(List.of(count)).optional(count).orElse(0), MOST_MODULES);
        List<Part> parts = new ArrayList<>();
        for (int row = 1; row <= rows; row++) {
            Instance type = Instance.of(MODULE_TYPE, row);
            parts.add(new Part(
                    text(client, Instance.of(MODULE_MAKE, row)),
                    text(client, Instance.of(MODULE_MODEL, row)),
                    text(client, Instance.of(MODULE_VERSION, row)),
                    client.get(List.of(type)).optional(type).orElse(0) == Ntcip.MODULE_SOFTWARE));
        }
        Instance newer = Instance.scalar(UNIT_USER_DEFINED_BACKUP_TIME);
        return new Identity(List.copyOf(parts), client.get(List.of(newer)).has(newer));
    }

    private static String text(SnmpClient client, Instance instance) throws CabinetException {
        Values values = client.get(List.of(instance));
        return values.has(instance)
                ? Words.printable(new String(values.octets(instance), StandardCharsets.UTF_8))
                        .strip()
                : "";
    }

    /**
     * The first profile that names this controller, else the generic one of its version. Software decides before
     * hardware, because one maker's software runs on another's controller.
     */
    NtcipProfile pick(List<NtcipProfile> profiles) {
        for (Part part : parts.stream()
                .sorted(Comparator.comparing(each -> !each.software()))
                .toList()) {
            Optional<NtcipProfile> named = profiles.stream()
                    .filter(profile ->
                            profile.makes().stream().anyMatch(word -> mentions(part.make() + " " + part.model(), word)))
                    .findFirst();
            if (named.isPresent()) {
                return named.get();
            }
        }
        return (NtcipProfile) Profiles.load(version3 ? Profiles.GENERIC_V03 : Profiles.GENERIC_V02);
    }

    /** As a whole word: a maker called EOS is not in "videos". */
    private static boolean mentions(String text, String word) {
        return Pattern.compile("(?iu)(?<!\\p{L})" + Pattern.quote(word) + "(?!\\p{L})")
                .matcher(text)
                .find();
    }
}
