package org.intergreen.emulator.controller;

import java.util.function.LongSupplier;
import org.intergreen.emulator.snmp.Agent;
import org.intergreen.emulator.snmp.Mib;
import org.intergreen.profile.NtcipProfile;
import org.intergreen.site.Credentials;

/** A controller's NTCIP face, as one make has it, with the parts that an order can upset. */
record Firmware(NtcipProfile profile, Agent agent, PhaseObjects phases, GlobalObjects global) {
    static Firmware of(RingController controller, NtcipProfile profile, Credentials credentials, LongSupplier epochMs) {
        Mib mib = new Mib(profile);
        PhaseObjects phases = new PhaseObjects(controller, mib);
        GlobalObjects global = new GlobalObjects(controller, mib, epochMs);
        UnitObjects.add(controller, mib);
        DetectorObjects.add(controller, mib);
        OutputObjects.add(controller, mib);
        return new Firmware(profile, new Agent(mib, credentials), phases, global);
    }
}
