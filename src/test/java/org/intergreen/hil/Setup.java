package org.intergreen.hil;

import org.intergreen.planner.PlannerSettings;
import org.intergreen.profile.NtcipProfile;
import org.intergreen.profile.Profiles;
import org.intergreen.site.Connection;
import org.intergreen.site.Connection.Protocol;
import org.intergreen.site.Site;
import org.intergreen.site.text.Words;

/** What one run of a case is made with. The link has no address unless it is a bench's. */
record Setup(String name, Connection link, PlannerSettings.Kind planner) {
    static Setup of(String profile, Transport transport, PlannerSettings.Kind planner) {
        return new Setup(
                profile + "/" + Words.keyword(transport) + "/" + Words.keyword(planner),
                new Connection(transport.protocol, "", profile, 0, 0, transport.credentials),
                planner);
    }

    /** One object to a request on a serial line: a command and a read of over 8 phases can take 2 s. */
    boolean overloadsItsLine(Site site) {
        return link.protocol() == Protocol.PMPP
                && site.phases().stream().anyMatch(phase -> phase.number() > 8)
                && ((NtcipProfile) Profiles.of(link)).maxVarbinds() == 1;
    }

    boolean serial() {
        return link.protocol() != Protocol.SNMP;
    }
}
