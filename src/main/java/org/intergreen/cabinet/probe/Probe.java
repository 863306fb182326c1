package org.intergreen.cabinet.probe;

import java.util.List;
import java.util.function.Consumer;
import org.intergreen.cabinet.CabinetException;
import org.intergreen.cabinet.CabinetStatus;
import org.intergreen.cabinet.link.Cabinets;
import org.intergreen.cabinet.link.SnmpLinks;
import org.intergreen.cabinet.ntcip.NtcipCabinet;
import org.intergreen.cabinet.ntcip.Programming;
import org.intergreen.cabinet.snmp.NoAnswerException;
import org.intergreen.cabinet.snmp.SnmpClient;
import org.intergreen.profile.NtcipProfile;
import org.intergreen.profile.Profiles;
import org.intergreen.site.Connection;
import org.intergreen.site.Credentials;
import org.intergreen.site.Site;
import org.jspecify.annotations.Nullable;

/**
 * What was found on one controller.
 *
 * @param site the draft; null if the programming makes none, and then {@code whyNoSite} says why
 * @param status what the driver read of the controller with that draft
 */
public record Probe(
        Identity identity,
        NtcipProfile profile,
        Programming programming,
        @Nullable Site site,
        String whyNoSite,
        @Nullable CabinetStatus status) {
    private static final int MOST_SILENCES = 3;

    private interface Reading<T> {
        T get() throws CabinetException;
    }

    /** Reads a controller, under the connection's profile or else the one that its module table picks. */
    public static Probe run(Connection given, String siteName, Cabinets.Options options, Consumer<String> progress)
            throws CabinetException {
        NtcipProfile first = (NtcipProfile) Profiles.of(given);
        List<NtcipProfile> candidates = given.profile().isEmpty() ? ntcipProfiles() : List.of();
        Identity identity;
        try (SnmpClient client = SnmpLinks.open(given, first, options)) {
            identity = patiently(() -> Identity.read(client));
        }
        NtcipProfile profile = candidates.isEmpty() ? first : identity.pick(candidates);
        Connection connection = asItAnswered(given, first, profile);
        try (SnmpClient client = SnmpLinks.open(connection, profile, options)) {
            progress.accept("Reading the programming");
            Programming programming = Programming.read(client, profile);
            Site site;
            try {
                site = SiteDraft.of(programming, siteName, connection);
            } catch (CabinetException e) {
                return new Probe(identity, profile, programming, null, String.valueOf(e.getMessage()), null);
            }
            progress.accept("Checking the draft against the controller");
            NtcipCabinet driver = new NtcipCabinet(site, profile, client, options.clockMs());
            return new Probe(identity, profile, programming, site, "", verdict(driver));
        }
    }

    private static List<NtcipProfile> ntcipProfiles() {
        return Profiles.all().stream()
                .filter(NtcipProfile.class::isInstance)
                .map(NtcipProfile.class::cast)
                .toList();
    }

    /** Spells out whatever worked under the first profile and would differ under the one that was picked. */
    private static Connection asItAnswered(Connection given, NtcipProfile first, NtcipProfile picked) {
        Credentials login = given.credentials();
        String version =
                !login.version().isEmpty() ? login.version() : login.user().isEmpty() ? first.snmpVersion() : "v3";
        boolean keepCommunity = !login.community().isEmpty()
                || version.equals("v3")
                || first.community().equals(picked.community());
        Credentials credentials = new Credentials(
                version,
                keepCommunity ? login.community() : first.community(),
                login.user(),
                login.authProtocol(),
                login.authPassword(),
                login.privProtocol(),
                login.privPassword());
        String profile = given.profile().isEmpty() ? picked.name() : given.profile();
        if (given.protocol() == Connection.Protocol.SNMP) {
            String address = SnmpLinks.address(given.address(), first).toString();
            return new Connection(given.protocol(), address, profile, 0, 0, credentials);
        }
        return new Connection(
                given.protocol(),
                given.address(),
                profile,
                given.baud() != 0 ? given.baud() : first.baud(),
                given.station() != 0 ? given.station() : first.station(),
                credentials);
    }

    private static CabinetStatus verdict(NtcipCabinet driver) throws CabinetException {
        // Enough for the largest programming on the slowest line; only a controller that keeps restarting needs more.
        int readsLeft = 2000;
        CabinetStatus status;
        do {
            status = patiently(driver::read);
        } while (status.objection().equals(NtcipCabinet.STILL_READING) && --readsLeft > 0);
        return status;
    }

    private static <T> T patiently(Reading<T> reading) throws CabinetException {
        for (int silences = 1; ; silences++) {
            try {
                return reading.get();
            } catch (NoAnswerException e) {
                if (silences == MOST_SILENCES) {
                    throw e;
                }
            }
        }
    }
}
