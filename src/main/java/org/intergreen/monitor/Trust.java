package org.intergreen.monitor;

import org.intergreen.site.Tenths;

/**
 * Whether the gateway's requests are followed. The first legal request is. After a failure it takes a healthy spell of
 * legal requests, and the spell doubles with each relapse so that a sick gateway cannot make the junction flap.
 */
final class Trust {
    /** Requests come every second. This lets one be 0.7 s late, and the fallback still start within 2 s. */
    private static final int SILENCE_DS = 17;

    static final String SILENCE = "no request has come for " + Tenths.format(SILENCE_DS) + " s";

    /** A healthy spell survives one missed request. */
    private static final int HEALTHY_GAP_DS = 20;

    private static final int FIRST_SPELL_DS = 100;
    private static final int LONGEST_SPELL_DS = 3200;

    /** A failure after this long in control is not a relapse. */
    private static final int FORGIVEN_AFTER_DS = 3000;

    private boolean trusted;
    private String cause = "no request has come yet";

    /** Whether the cause is only history, and requests are all that is missing. */
    private boolean causePassed;

    private int spellDs;
    private boolean healthy;
    private long healthySinceDs;
    private long trustedSinceDs;
    private long lastLegalDs;

    boolean trusted() {
        return trusted;
    }

    /** Why requests are not followed, given that nothing in the cabinet stands in their way; empty if they are. */
    String reason(long nowDs) {
        if (trusted) {
            return "";
        }
        if (healthy && nowDs - lastLegalDs <= HEALTHY_GAP_DS) {
            long leftS = Math.max(1, -Math.floorDiv(nowDs - healthySinceDs - spellDs, Tenths.PER_SECOND));
            return "control returns in " + leftS + " s if the requests stay legal (earlier: " + cause + ")";
        }
        return causePassed ? "waiting for a request (earlier: " + cause + ")" : cause;
    }

    boolean silent(long nowDs) {
        return nowDs - lastLegalDs >= SILENCE_DS;
    }

    void legalRequest(long nowDs) {
        if (!healthy || nowDs - lastLegalDs > HEALTHY_GAP_DS) {
            healthy = true;
            healthySinceDs = nowDs;
        }
        lastLegalDs = Math.max(lastLegalDs, nowDs);
        causePassed = true;
        if (!trusted && nowDs - healthySinceDs >= spellDs) {
            trusted = true;
            trustedSinceDs = nowDs;
        }
    }

    /** As {@link #withdraw}, but costs a gateway that was not being followed nothing. Returns whether it was. */
    boolean suspend(long nowDs, String why) {
        boolean was = trusted;
        if (was) {
            withdraw(nowDs, why);
        }
        distrust(why);
        return was;
    }

    /**
     * As {@link #suspend}, for trouble with a controller, which the guard itself reports for as long as it lasts. It is
     * a relapse, since each return of control on a failing link risks a hold that cannot be released.
     */
    boolean interrupt(long nowDs, String why) {
        boolean was = trusted;
        if (was) {
            withdraw(nowDs, why);
            causePassed = true;
        }
        healthy = false;
        return was;
    }

    /** As {@link #interrupt}, but no relapse: for what would happen without the gateway too, such as preemption. */
    boolean giveWay(long nowDs, String why) {
        int beforeDs = Math.max(spellDs, FIRST_SPELL_DS);
        boolean was = interrupt(nowDs, why);
        spellDs = Math.min(spellDs, beforeDs);
        return was;
    }

    void withdraw(long nowDs, String why) {
        boolean relapse = trusted && nowDs - trustedSinceDs < FORGIVEN_AFTER_DS;
        if (spellDs == 0 || (trusted && !relapse)) {
            spellDs = FIRST_SPELL_DS;
        } else if (relapse) {
            spellDs = Math.min(2 * spellDs, LONGEST_SPELL_DS);
        }
        distrust(why);
    }

    private void distrust(String why) {
        trusted = false;
        healthy = false;
        cause = why;
        causePassed = false;
    }
}
