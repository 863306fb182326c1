package org.intergreen.console.access;

import java.security.GeneralSecurityException;
import java.text.Normalizer;
import java.util.HexFormat;
import java.util.concurrent.Semaphore;
import javax.crypto.SecretKeyFactory;
import javax.crypto.spec.PBEKeySpec;
import org.intergreen.console.ApiException;
import org.intergreen.console.Clocks;
import org.jspecify.annotations.Nullable;

/**
 * Hashes passwords, which is slow on purpose. So that this cannot starve the control loop, one hash runs at a time, and
 * after a first burst the checks that anyone can ask for get at most a fifth of one core.
 */
public final class Passwords {
    public static final int ITERATIONS = 210_000;

    static final int BURST = 10;
    private static final int MIN_LENGTH = 12;
    private static final int MAX_LENGTH = 200;
    private static final int MIN_DISTINCT = 5;
    private static final String SCHEME = "pbkdf2-sha512";
    private static final int SALT_BYTES = 16;
    private static final int HASH_BITS = 256;
    private static final long MIN_INTERVAL_MS = 1000;
    private static final int INTERVAL_PER_HASH_TIME = 5;

    private final int iterations;
    private final Clocks clocks;
    private final Object oneAtATime = new Object();

    /** Keeps most of the server's threads free for everything else. */
    private final Semaphore waiting = new Semaphore(4);

    private volatile long intervalMs = MIN_INTERVAL_MS;
    private double allowance = BURST;
    private long countedMs;

    public Passwords(int iterations, Clocks clocks) {
        this.iterations = iterations;
        this.clocks = clocks;
        countedMs = clocks.monotonicMs();
    }

    static String requireFit(@Nullable String given) {
        String password = ApiException.required(given, "password");
        if (password.length() < MIN_LENGTH
                || password.length() > MAX_LENGTH
                || password.chars().distinct().count() < MIN_DISTINCT) {
            throw ApiException.invalid("a password has " + MIN_LENGTH + " to " + MAX_LENGTH + " characters, at least "
                    + MIN_DISTINCT + " of them different");
        }
        return password;
    }

    String hash(@Nullable String password) {
        String salt = HexFormat.of().formatHex(Keys.bytes(SALT_BYTES));
        return String.join(
                "$", SCHEME, Integer.toString(iterations), salt, derive(requireFit(password), salt, iterations));
    }

    /** Takes as long when there is no hash, so that the time does not tell which accounts exist. */
    boolean matches(String password, @Nullable String hash) {
        if (!waiting.tryAcquire()) {
            throw tooMany(intervalMs);
        }
        try {
            spend();
            String[] parts = hash == null ? new String[0] : hash.split("\\$", -1);
            if (parts.length != 4 || !parts[0].equals(SCHEME)) {
                derive(password, "00", iterations);
                return false;
            }
            return Keys.match(parts[3], derive(password, parts[2], Integer.parseInt(parts[1])));
        } finally {
            waiting.release();
        }
    }

    private synchronized void spend() {
        long nowMs = clocks.monotonicMs();
        allowance = Math.min(BURST, allowance + (nowMs - countedMs) / (double) intervalMs);
        countedMs = nowMs;
        if (allowance < 1) {
            throw tooMany((long) ((1 - allowance) * intervalMs));
        }
        allowance--;
    }

    private static ApiException tooMany(long waitMs) {
        long waitS = waitMs / 1000 + 1;
        return ApiException.busy("too many logins at once: try again in " + waitS + " s", waitS);
    }

    private String derive(String password, String salt, int rounds) {
        char[] text = Normalizer.normalize(password, Normalizer.Form.NFKC).toCharArray();
        PBEKeySpec spec = new PBEKeySpec(text, HexFormat.of().parseHex(salt), rounds, HASH_BITS);
        synchronized (oneAtATime) {
            long beganMs = clocks.monotonicMs();
            try {
                return HexFormat.of()
                        .formatHex(SecretKeyFactory.getInstance("PBKDF2WithHmacSHA512")
                                .generateSecret(spec)
                                .getEncoded());
            } catch (GeneralSecurityException e) {
                throw new IllegalStateException(e);
            } finally {
                intervalMs = Math.max(MIN_INTERVAL_MS, INTERVAL_PER_HASH_TIME * (clocks.monotonicMs() - beganMs));
            }
        }
    }
}
