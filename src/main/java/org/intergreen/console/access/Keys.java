package org.intergreen.console.access;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.Base64;
import org.apache.commons.codec.digest.DigestUtils;
import org.jspecify.annotations.Nullable;

/** Random secrets: session cookies and tokens. They are too long to guess, so a fast hash is enough to keep them by. */
final class Keys {
    private static final int BYTES = 32;
    private static final SecureRandom RANDOM = new SecureRandom();

    private Keys() {}

    static String fresh() {
        return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes(BYTES));
    }

    static boolean isKey(String text) {
        return text.matches("[\\w-]{43}");
    }

    static byte[] bytes(int count) {
        byte[] bytes = new byte[count];
        RANDOM.nextBytes(bytes);
        return bytes;
    }

    static String digest(String key) {
        return DigestUtils.sha256Hex(key);
    }

    /** Takes the same time wherever they differ. Nothing matches a key that does not exist. */
    static boolean match(@Nullable String key, @Nullable String given) {
        return key != null
                && given != null
                && MessageDigest.isEqual(key.getBytes(StandardCharsets.UTF_8), given.getBytes(StandardCharsets.UTF_8));
    }
}
