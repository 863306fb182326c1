package org.intergreen.cli;

import org.apache.commons.codec.digest.DigestUtils;
import org.intergreen.site.Site;
import org.intergreen.site.file.SiteFile;

/** Equal in two processes that have read the same site, whatever its comments and layout. */
final class SiteDigest {
    private SiteDigest() {}

    static String of(Site site) {
        return DigestUtils.sha256Hex(SiteFile.format(site));
    }
}
