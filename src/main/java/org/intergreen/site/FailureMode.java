package org.intergreen.site;

/** What the cabinet's wiring shows when nothing drives the lamps. */
public enum FailureMode {
    FLASH,
    DARK
}
