package org.intergreen.console.web;

import io.vertx.core.buffer.Buffer;
import io.vertx.core.net.PemKeyCertOptions;
import io.vertx.core.net.impl.KeyStoreHelper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.PrivateKey;
import java.security.Signature;
import org.intergreen.site.BadInputException;

/** Reads a certificate and its key before the server starts, so that a mistake gets a sentence and no stack trace. */
final class PemFiles {
    private static final long MAX_BYTES = 1 << 20;

    private PemFiles() {}

    static PemKeyCertOptions read(Path certificate, Path key) {
        String chain = text(certificate);
        String secret = text(key);
        if (!chain.contains("-----BEGIN CERTIFICATE-----")) {
            throw new BadInputException(certificate + " holds no PEM certificate (-----BEGIN CERTIFICATE-----)");
        }
        if (secret.contains("ENCRYPTED")) {
            throw new BadInputException(key + " is locked by a pass phrase: unlock it with openssl pkey");
        }
        if (!secret.contains("PRIVATE KEY-----")) {
            throw new BadInputException(key + " holds no PEM private key (-----BEGIN PRIVATE KEY-----)");
        }
        PemKeyCertOptions pem =
                new PemKeyCertOptions().addCertValue(Buffer.buffer(chain)).addKeyValue(Buffer.buffer(secret));
        boolean paired;
        try {
            // Vert.x is needed only to read files.
            paired = paired(pem.loadKeyStore(null));
        } catch (Exception e) {
            throw new BadInputException(
                    certificate + " and " + key + " are not an RSA or EC certificate and its key: " + e.getMessage(),
                    e);
        }
        if (!paired) {
            throw new BadInputException(key + " is not the key of the first certificate in " + certificate);
        }
        return pem;
    }

    private static boolean paired(KeyStore store) throws GeneralSecurityException {
        String alias = store.aliases().nextElement();
        PrivateKey key = (PrivateKey) store.getKey(alias, KeyStoreHelper.DUMMY_PASSWORD.toCharArray());
        Signature signature =
                Signature.getInstance(key.getAlgorithm().equals("EC") ? "SHA256withECDSA" : "SHA256withRSA");
        signature.initSign(key);
        byte[] signed = signature.sign();
        signature.initVerify(store.getCertificate(alias).getPublicKey());
        return signature.verify(signed);
    }

    private static String text(Path file) {
        try {
            if (!Files.isRegularFile(file) || Files.size(file) > MAX_BYTES) {
                throw new BadInputException(file + (Files.exists(file) ? " is not a PEM file" : " does not exist"));
            }
            // PEM is ASCII, so this also reads what Windows saved with a byte-order mark or as UTF-16.
            return Files.readString(file, StandardCharsets.ISO_8859_1).replaceAll("[^\\n -~]", "");
        } catch (IOException e) {
            throw new BadInputException(file + " cannot be read: " + e, e);
        }
    }
}
