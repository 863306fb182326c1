package org.intergreen.console.web;

import io.vertx.core.net.PemKeyCertOptions;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigInteger;
import java.net.InetAddress;
import java.net.NetworkInterface;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.SecureRandom;
import java.security.Signature;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.intergreen.console.OwnerFiles;
import org.snmp4j.asn1.BER;
import org.snmp4j.smi.OID;

/**
 * The certificate of an appliance that was given none. The JDK has no public way to make one, and Netty's needs the
 * JDK's internals and cannot name addresses, so the fields of RFC 5280 are laid out here with SNMP4J's ASN.1 encoder.
 */
public final class SelfSigned {
    private static final String ECDSA_WITH_SHA256 = "1.2.840.10045.4.3.2";
    private static final String COMMON_NAME = "2.5.4.3";
    private static final String SUBJECT_ALT_NAME = "2.5.29.17";
    private static final String EXTENDED_KEY_USAGE = "2.5.29.37";
    private static final String SERVER_AUTH = "1.3.6.1.5.5.7.3.1";

    private static final int UTF8_STRING = 0x0c;
    private static final int UTC_TIME = 0x17;
    private static final int GENERALIZED_TIME = 0x18;
    private static final int SET = 0x31;
    private static final int DNS_NAME = 0x82;
    private static final int IP_ADDRESS = 0x87;
    private static final int VERSION = 0xa0;
    private static final int EXTENSIONS = 0xa3;
    private static final int SERIAL_BITS = 120;
    private static final int CURVE_BITS = 256;
    private static final int PEM_LINE = 64;

    private SelfSigned() {}

    /** Makes {@code certificate.pem} and {@code key.pem} in the folder, unless it has them. */
    public static PemKeyCertOptions keptIn(Path folder, String host, InetAddress address) throws IOException {
        Path certificate = folder.resolve("certificate.pem");
        Path key = folder.resolve("key.pem");
        if (Files.notExists(certificate)) {
            Files.createDirectories(folder);
            try {
                KeyPairGenerator generator = KeyPairGenerator.getInstance("EC");
                generator.initialize(CURVE_BITS);
                KeyPair pair = generator.generateKeyPair();
                // The certificate comes last, so a start that is cut short is simply repeated.
                OwnerFiles.write(key, pem("PRIVATE KEY", pair.getPrivate().getEncoded()));
                OwnerFiles.write(certificate, pem("CERTIFICATE", certificate(pair, names(host, address))));
            } catch (GeneralSecurityException e) {
                throw new IOException("cannot make " + certificate + ": " + e.getMessage(), e);
            }
        }
        return PemFiles.read(certificate, key);
    }

    private static byte[] names(String host, InetAddress address) throws IOException {
        Set<InetAddress> addresses = new LinkedHashSet<>(List.of(InetAddress.getLoopbackAddress()));
        if (address.isAnyLocalAddress()) {
            NetworkInterface.networkInterfaces()
                    .flatMap(NetworkInterface::inetAddresses)
                    .forEach(addresses::add);
        } else {
            addresses.add(address);
        }
        List<byte[]> names = new ArrayList<>(List.of(text(DNS_NAME, "localhost")));
        if (host.matches("[A-Za-z0-9.-]+") && !host.matches("[0-9.]+|localhost")) {
            names.add(text(DNS_NAME, host));
        }
        for (InetAddress each : addresses) {
            names.add(field(IP_ADDRESS, each.getAddress()));
        }
        return sequence(names.toArray(byte[][]::new));
    }

    private static byte[] certificate(KeyPair pair, byte[] names) throws IOException, GeneralSecurityException {
        BigInteger serial = new BigInteger(SERIAL_BITS, new SecureRandom()).setBit(SERIAL_BITS);
        byte[] algorithm = sequence(oid(ECDSA_WITH_SHA256));
        // Browsers confuse certificates of one name, and a city has many junctions.
        byte[] name = sequence(field(
                SET, sequence(oid(COMMON_NAME), text(UTF8_STRING, "Intergreen " + serial.toString(16)))));
        byte[] signed = sequence(
                field(VERSION, field(BER.INTEGER, new byte[] {2})),
                field(BER.INTEGER, serial.toByteArray()),
                algorithm,
                name,
                // Fixed dates, since the clock may not be set yet. The second is RFC 5280's "no expiry".
                sequence(text(UTC_TIME, "200101000000Z"), text(GENERALIZED_TIME, "99991231235959Z")),
                name,
                pair.getPublic().getEncoded(),
                field(
                        EXTENSIONS,
                        sequence(
                                sequence(oid(SUBJECT_ALT_NAME), field(BER.OCTETSTRING, names)),
                                sequence(
                                        oid(EXTENDED_KEY_USAGE), field(BER.OCTETSTRING, sequence(oid(SERVER_AUTH)))))));
        Signature signature = Signature.getInstance("SHA256withECDSA");
        signature.initSign(pair.getPrivate());
        signature.update(signed);
        return sequence(signed, algorithm, field(BER.BITSTRING, new byte[] {0}, signature.sign()));
    }

    private static byte[] sequence(byte[]... parts) throws IOException {
        return field(BER.SEQUENCE, parts);
    }

    private static byte[] text(int tag, String text) throws IOException {
        return field(tag, text.getBytes(StandardCharsets.UTF_8));
    }

    private static byte[] oid(String dotted) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        new OID(dotted).encodeBER(out);
        return out.toByteArray();
    }

    private static byte[] field(int tag, byte[]... parts) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        BER.encodeHeader(
                out, tag, Arrays.stream(parts).mapToInt(part -> part.length).sum());
        Arrays.stream(parts).forEach(out::writeBytes);
        return out.toByteArray();
    }

    private static String pem(String label, byte[] der) {
        String body = Base64.getMimeEncoder(PEM_LINE, new byte[] {'\n'}).encodeToString(der);
        return "-----BEGIN " + label + "-----\n" + body + "\n-----END " + label + "-----\n";
    }
}
