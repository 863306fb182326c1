package org.intergreen.cabinet.ntcip;

import java.net.InetSocketAddress;
import java.time.Duration;
import org.intergreen.cabinet.WireTrace;
import org.intergreen.cabinet.snmp.SnmpClient;
import org.intergreen.cabinet.snmp.UdpPipe;
import org.intergreen.profile.NtcipProfile;
import org.intergreen.profile.Profiles;
import org.intergreen.site.Credentials;

/**
 * How to reach a controller over UDP.
 *
 * @param timeout how long to wait for each answer; a request is never sent twice
 */
public record SnmpTarget(InetSocketAddress address, Version version, String community, Duration timeout) {

    public enum Version {
        V1,
        V2C
    }

    static NtcipProfile profile() {
        return (NtcipProfile) Profiles.load(Profiles.GENERIC_V02);
    }

    SnmpClient client() {
        Credentials credentials = new Credentials(version.name(), community, "", "", "", "", "");
        return new SnmpClient(new UdpPipe(address, timeout), profile(), credentials, timeout, WireTrace.NONE);
    }

    /** Leaves out the community, which is a password. */
    @Override
    public String toString() {
        return address.getHostString() + ":" + address.getPort();
    }
}
