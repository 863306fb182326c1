package org.intergreen.monitor;

/**
 * Whether the gateway's requests are followed. The first legal request is. After a failure it takes a healthy spell of
 * legal requests, and the spell doubles with each relapse so that a sick gateway cannot make the junction flap.
 */
final class Trust {
    /** Requests come every second, so this is one missed and the next overdue. */
    static final int SILENCE_DS = 20;

    static final int FIRST_SPELL_DS = 100;
    static final int LONGEST_SPELL_DS = 3200;

    /** A failure after this long in control is not a relapse. */
    static final int FORGIVEN_AFTER_DS = 3000;

    private boolean trusted;
    private String reason = "no request has come yet";
    private int spellDs;
    private boolean healthy;
    private long healthySinceDs;
    private long trustedSinceDs;
    private long lastLegalDs;

    boolean trusted() {
        return trusted;
    }

    String reason() {
        return reason;
    }

    boolean silent(long nowDs) {
        return nowDs - lastLegalDs >= SILENCE_DS;
    }

    void legalRequest(long nowDs) {
        if (!healthy || nowDs - lastLegalDs > SILENCE_DS) {
            healthy = true;
            healthySinceDs = nowDs;
        }
        lastLegalDs = nowDs;
        if (!trusted && nowDs - healthySinceDs >= spellDs) {
            trusted = true;
            trustedSinceDs = nowDs;
            reason = "";
        }
    }

    void withdraw(long nowDs, String why) {
        boolean relapse = trusted && nowDs - trustedSinceDs < FORGIVEN_AFTER_DS;
        if (spellDs == 0 || (trusted && !relapse)) {
            spellDs = FIRST_SPELL_DS;
        } else if (relapse) {
            spellDs = Math.min(2 * spellDs, LONGEST_SPELL_DS);
        }
        trusted = false;
        healthy = false;
        reason = why;
    }
}
