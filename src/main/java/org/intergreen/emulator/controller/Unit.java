package org.intergreen.emulator.controller;

import org.intergreen.site.Tenths;
import org.intergreen.wire.Ntcip;

/** What belongs to the controller as a whole: who chooses its pattern, stop time and the backup timer. */
final class Unit {
    static final int DEFAULT_BACKUP_TIME_S = 5;

    final Sequences sequences;

    /** 0 turns the timer off. */
    int backupTimeS = DEFAULT_BACKUP_TIME_S;

    /** Stands in for the backup time unless it is 0. */
    int userBackupTimeS;

    int timingPlan = 1;

    /** Chosen by the controller's own schedule, which everything else outranks. */
    int timeBasePattern = Ntcip.PATTERN_STANDBY;

    int systemPattern = Ntcip.PATTERN_STANDBY;

    /** Chosen at the cabinet. It outranks the system's pattern and outlasts backup mode. */
    int manualPattern = Ntcip.PATTERN_STANDBY;

    boolean stopTime;
    boolean manualControl;
    int cabinetFlash = Ntcip.FLASH_NONE;

    /** Stands until it is read. */
    boolean powerRestarted = true;

    private long silentDs;
    private boolean backupMode;

    Unit(Sequences sequences) {
        this.sequences = sequences;
    }

    void powerUp() {
        systemPattern = Ntcip.PATTERN_STANDBY;
        powerRestarted = true;
        controlWritten();
    }

    void controlWritten() {
        silentDs = 0;
        backupMode = false;
    }

    /** Lets a tenth of a second pass, and says whether backup mode has just begun. */
    boolean backupTimerExpires() {
        silentDs++;
        int limitS = userBackupTimeS == 0 ? backupTimeS : userBackupTimeS;
        if (backupMode || limitS == 0 || silentDs < (long) limitS * Tenths.PER_SECOND) {
            return false;
        }
        backupMode = true;
        systemPattern = Ntcip.PATTERN_STANDBY;
        return true;
    }

    boolean inBackupMode() {
        return backupMode;
    }

    /** The pattern that was asked for with the highest authority, if any was. */
    int calledPattern() {
        if (manualPattern != Ntcip.PATTERN_STANDBY) {
            return manualPattern;
        }
        return systemPattern == Ntcip.PATTERN_STANDBY ? timeBasePattern : systemPattern;
    }

    /** A pattern that is not programmed gives free. */
    int runningPattern() {
        int called = calledPattern();
        return called == Ntcip.PATTERN_FLASH || (called >= 1 && called <= Sequences.PATTERNS)
                ? called
                : Ntcip.PATTERN_FREE;
    }

    int sequence() {
        return runningPattern() <= Sequences.PATTERNS ? sequences.ofPattern(runningPattern()) : 1;
    }

    boolean flashIsWanted() {
        return calledPattern() == Ntcip.PATTERN_FLASH;
    }
}
