package org.intergreen.emulator.snmp;

import java.nio.charset.StandardCharsets;
import org.intergreen.site.BadInputException;
import org.intergreen.site.Credentials;
import org.intergreen.site.text.Words;
import org.snmp4j.mp.MPv3;
import org.snmp4j.security.AuthHMAC192SHA256;
import org.snmp4j.security.AuthHMAC384SHA512;
import org.snmp4j.security.AuthMD5;
import org.snmp4j.security.AuthSHA;
import org.snmp4j.security.AuthenticationProtocol;
import org.snmp4j.security.PrivAES128;
import org.snmp4j.security.PrivAES256;
import org.snmp4j.security.PrivDES;
import org.snmp4j.security.PrivacyProtocol;
import org.snmp4j.security.SecurityModel;
import org.snmp4j.security.SecurityModels;
import org.snmp4j.security.SecurityProtocols;
import org.snmp4j.security.USM;
import org.snmp4j.security.UsmUser;
import org.snmp4j.smi.OctetString;

/** SNMPv3 for one user. It shares none of the library's global tables, since a manager may run in the same process. */
final class Users {
    private static final int SHORTEST_PASSWORD = 8;
    private static final int LONGEST_NAME = 32;

    private final USM usm;
    private final MPv3 model;

    Users(Credentials credentials, OctetString engineId) {
        OctetString name = octets(credentials.user());
        if (name.length() == 0 || name.length() > LONGEST_NAME) {
            throw new BadInputException("SNMP v3 needs a user name of 1 to " + LONGEST_NAME + " bytes");
        }
        AuthenticationProtocol authentication = authentication(credentials.authProtocol());
        PrivacyProtocol privacy = privacy(credentials.privProtocol());
        SecurityProtocols protocols = new SecurityProtocols(SecurityProtocols.SecurityProtocolSet.none);
        protocols.addAuthenticationProtocol(authentication);
        protocols.addPrivacyProtocol(privacy);
        usm = new USM(protocols, engineId, 1);
        usm.addUser(new UsmUser(
                name,
                authentication.getID(),
                password("authentication", credentials.authPassword()),
                privacy.getID(),
                password("privacy", credentials.privPassword())));
        model = new MPv3(usm);
        model.setSecurityProtocols(protocols);
        model.setSecurityModels(SecurityModels.getCollection(new SecurityModel[] {usm}));
    }

    MPv3 model() {
        return model;
    }

    /** Managers then have to learn the engine's boots and time anew. */
    void reboot() {
        usm.setLocalEngine(usm.getLocalEngineID(), usm.getEngineBoots() + 1, 0);
    }

    private static AuthenticationProtocol authentication(String name) {
        return switch (name) {
            case "", "sha" -> new AuthSHA();
            case "sha256" -> new AuthHMAC192SHA256();
            case "sha512" -> new AuthHMAC384SHA512();
            case "md5" -> new AuthMD5();
            default ->
                throw new BadInputException(
                        Words.quote(name) + " is no authentication protocol; use sha, sha256, sha512 or md5");
        };
    }

    private static PrivacyProtocol privacy(String name) {
        return switch (name) {
            case "", "aes" -> new PrivAES128();
            case "aes256" -> new PrivAES256();
            case "des" -> new PrivDES();
            default ->
                throw new BadInputException(Words.quote(name) + " is no privacy protocol; use aes, aes256 or des");
        };
    }

    private static OctetString password(String purpose, String text) {
        if (octets(text).length() < SHORTEST_PASSWORD) {
            throw new BadInputException(
                    "the SNMP v3 " + purpose + " password needs at least " + SHORTEST_PASSWORD + " characters");
        }
        return octets(text);
    }

    static OctetString octets(String text) {
        return new OctetString(text.getBytes(StandardCharsets.UTF_8));
    }
}
