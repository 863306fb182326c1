package org.intergreen.cli;

import java.util.Locale;
import org.intergreen.site.Credentials;
import picocli.CommandLine.Option;

/** The SNMP community or user, at either end of the wire. */
final class SnmpLoginOptions {
    @Option(
            names = "--community",
            paramLabel = "TEXT",
            description = "The SNMP v1 and v2c community. Default: the profile's, usually public.")
    private String community = "";

    @Option(
            names = "--user",
            paramLabel = "NAME",
            description = "The SNMP v3 authPriv user. Without --community, only v3 is spoken.")
    private String user = "";

    @Option(names = "--auth-protocol", paramLabel = "NAME", description = "sha (default), sha256, sha512 or md5.")
    private String authProtocol = "";

    @Option(names = "--auth-password", paramLabel = "TEXT", description = "At least 8 characters.")
    private String authPassword = "";

    @Option(names = "--priv-protocol", paramLabel = "NAME", description = "aes (default), aes256 or des.")
    private String privProtocol = "";

    @Option(names = "--priv-password", paramLabel = "TEXT", description = "At least 8 characters.")
    private String privPassword = "";

    /** The version is v3 with a user, and otherwise left to the profile. */
    Credentials given() {
        return new Credentials(
                user.isEmpty() ? "" : "v3",
                community,
                user,
                authProtocol.toLowerCase(Locale.ROOT),
                authPassword,
                privProtocol.toLowerCase(Locale.ROOT),
                privPassword);
    }

    boolean hasV3Option() {
        return !(user + authProtocol + authPassword + privProtocol + privPassword).isEmpty();
    }
}
