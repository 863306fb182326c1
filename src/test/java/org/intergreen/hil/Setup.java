package org.intergreen.hil;

import org.intergreen.planner.PlannerSettings;
import org.intergreen.site.Connection;
import org.intergreen.site.Connection.Protocol;
import org.intergreen.site.text.Words;

/** What one run of a case is made with. The link has no address unless it is a bench's. */
record Setup(String name, Connection link, PlannerSettings.Kind planner) {
    static Setup of(String profile, Transport transport, PlannerSettings.Kind planner) {
        return new Setup(
                profile + "/" + Words.keyword(transport) + "/" + Words.keyword(planner),
                new Connection(transport.protocol, "", profile, 0, 0, transport.credentials),
                planner);
    }

    boolean serial() {
        return link.protocol() != Protocol.SNMP;
    }
}
