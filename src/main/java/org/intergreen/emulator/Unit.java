package org.intergreen.emulator;

import org.intergreen.site.Tenths;

/** What belongs to the controller as a whole: who chooses its pattern, stop time and the backup timer. */
final class Unit {
    static final int STANDBY = 0;
    static final int FLASH = 255;
    private static final int DEFAULT_BACKUP_TIME_S = 5;

    /** 0 turns the timer off. */
    int backupTimeS = DEFAULT_BACKUP_TIME_S;

    int systemPattern = STANDBY;

    /** Chosen at the cabinet. It outranks the system's pattern and outlasts backup mode. */
    int manualPattern = STANDBY;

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
        systemPattern = STANDBY;
        return true;
    }

    boolean inBackupMode() {
        return backupMode;
    }

    boolean flashIsWanted() {
        return (manualPattern == STANDBY ? systemPattern : manualPattern) == FLASH;
    }
}
