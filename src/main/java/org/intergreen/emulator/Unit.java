package org.intergreen.emulator;

import org.intergreen.site.Tenths;
import org.intergreen.wire.Ntcip;

/** What belongs to the controller as a whole: who chooses its pattern, stop time and the backup timer. */
final class Unit {
    private static final int DEFAULT_BACKUP_TIME_S = 5;

    /** 0 turns the timer off. */
    int backupTimeS = DEFAULT_BACKUP_TIME_S;

    int systemPattern = Ntcip.PATTERN_STANDBY;

    /** Chosen at the cabinet. It outranks the system's pattern and outlasts backup mode. */
    int manualPattern = Ntcip.PATTERN_STANDBY;

    boolean stopTime;

    private long silentDs;
    private boolean backupMode;

    void controlWritten() {
        silentDs = 0;
        backupMode = false;
    }

    /** Lets a tenth of a second pass, and says whether backup mode has just begun. */
    boolean backupTimerExpires() {
        silentDs++;
        if (backupMode || backupTimeS == 0 || silentDs < (long) backupTimeS * Tenths.PER_SECOND) {
            return false;
        }
        backupMode = true;
        systemPattern = Ntcip.PATTERN_STANDBY;
        return true;
    }

    boolean inBackupMode() {
        return backupMode;
    }

    boolean flashIsWanted() {
        return (manualPattern == Ntcip.PATTERN_STANDBY ? systemPattern : manualPattern) == Ntcip.PATTERN_FLASH;
    }
}
