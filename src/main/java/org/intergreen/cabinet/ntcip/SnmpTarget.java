package org.intergreen.cabinet.ntcip;

import java.net.InetSocketAddress;
import java.time.Duration;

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

    /** Leaves out the community, which is a password. */
    @Override
    public String toString() {
        return address.getHostString() + ":" + address.getPort();
    }
}
