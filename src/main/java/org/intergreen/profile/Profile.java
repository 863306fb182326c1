package org.intergreen.profile;

/** One kind of equipment at the far end of the wire. */
public sealed interface Profile permits NtcipProfile, ModbusProfile {
    /** Its file's name without {@code .yaml}. */
    String name();

    String title();

    Evidence evidence();
}
