package org.intergreen.cabinet.snmp;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import org.intergreen.profile.NtcipProfile;
import org.intergreen.site.BadInputException;
import org.intergreen.site.Credentials;
import org.intergreen.site.text.Words;
import org.snmp4j.mp.SnmpConstants;
import org.snmp4j.security.AuthHMAC192SHA256;
import org.snmp4j.security.AuthHMAC384SHA512;
import org.snmp4j.security.AuthMD5;
import org.snmp4j.security.AuthSHA;
import org.snmp4j.security.AuthenticationProtocol;
import org.snmp4j.security.PrivAES128;
import org.snmp4j.security.PrivAES256;
import org.snmp4j.security.PrivDES;
import org.snmp4j.security.PrivacyProtocol;
import org.snmp4j.security.SecurityProtocols;
import org.snmp4j.security.UsmUser;
import org.snmp4j.smi.OctetString;

/** Turns credentials, with the profile's for those not given, into the envelope of their SNMP version. */
final class Login {
    /** RFC 3414 allows no shorter password, and no longer user name. */
    private static final int MIN_PASSWORD_BYTES = 8;

    private static final int MAX_USER_BYTES = 32;

    private Login() {}

    static Envelope envelope(Credentials given, NtcipProfile profile) {
        String version = choice(
                "SNMP version",
                given.version(),
                given.user().isEmpty() ? profile.snmpVersion() : "v3",
                "v1",
                "v2c",
                "v3");
        if (!version.equals("v3")) {
            return Envelope.ofCommunity(
                    version.equals("v1") ? SnmpConstants.version1 : SnmpConstants.version2c,
                    octets(given.community().isEmpty() ? profile.community() : given.community()));
        }
        OctetString user = octets(given.user());
        if (user.length() == 0 || user.length() > MAX_USER_BYTES) {
            throw new BadInputException("SNMP v3 needs a user name of 1 to " + MAX_USER_BYTES + " characters");
        }
        AuthenticationProtocol auth = switch (choice(
                "authentication protocol", given.authProtocol(), "sha", "sha", "sha256", "sha512", "md5")) {
            case "sha256" -> new AuthHMAC192SHA256();
            case "sha512" -> new AuthHMAC384SHA512();
            case "md5" -> new AuthMD5();
            default -> new AuthSHA();
        };
        PrivacyProtocol privacy =
                switch (choice("privacy protocol", given.privProtocol(), "aes", "aes", "aes256", "des")) {
                    case "aes256" -> new PrivAES256();
                    case "des" -> new PrivDES();
                    default -> new PrivAES128();
                };
        SecurityProtocols protocols = new SecurityProtocols(SecurityProtocols.SecurityProtocolSet.none);
        protocols.addAuthenticationProtocol(auth);
        protocols.addPrivacyProtocol(privacy);
        return Envelope.ofUser(
                new UsmUser(
                        user,
                        auth.getID(),
                        password("an authentication", given.authPassword()),
                        privacy.getID(),
                        password("a privacy", given.privPassword())),
                protocols);
    }

    private static String choice(String what, String given, String usual, String... choices) {
        String word = given.isEmpty() ? usual : given.toLowerCase(Locale.ROOT);
        if (!List.of(choices).contains(word)) {
            throw new BadInputException("the " + what + " cannot be " + Words.printable(Words.quote(given))
                    + Words.hint(word, List.of(choices)));
        }
        return word;
    }

    private static OctetString password(String kind, String text) {
        OctetString password = octets(text);
        if (password.length() < MIN_PASSWORD_BYTES) {
            throw new BadInputException(
                    "SNMP v3 needs " + kind + " password of at least " + MIN_PASSWORD_BYTES + " characters");
        }
        return password;
    }

    private static OctetString octets(String text) {
        return new OctetString(text.getBytes(StandardCharsets.UTF_8));
    }
}
