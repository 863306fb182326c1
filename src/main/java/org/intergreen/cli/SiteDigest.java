package org.intergreen.cli;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.intergreen.site.Site;
import org.intergreen.site.file.SiteFile;

/** Equal in two processes that have read the same site, whatever its comments and layout. */
final class SiteDigest {
    private SiteDigest() {}

    static String of(Site site) {
        try {
            byte[] text = SiteFile.format(site).getBytes(StandardCharsets.UTF_8);
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(text));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java platform has SHA-256", e);
        }
    }
}
