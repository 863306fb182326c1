package org.intergreen.cabinet.link;

import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.function.LongSupplier;
import org.intergreen.cabinet.Cabinet;
import org.intergreen.cabinet.CabinetException;
import org.intergreen.cabinet.WireTrace;
import org.intergreen.cabinet.modbus.ModbusCabinet;
import org.intergreen.cabinet.ntcip.NtcipCabinet;
import org.intergreen.cabinet.ntcip.SnmpTarget;
import org.intergreen.profile.NtcipProfile;
import org.intergreen.profile.Profiles;
import org.intergreen.site.BadInputException;
import org.intergreen.site.Connection;
import org.intergreen.site.Site;
import org.jspecify.annotations.Nullable;

/** Makes the driver that a connection calls for. */
public final class Cabinets {
    /**
     * What a simulation or a test may change.
     *
     * @param clockMs monotonic; it paces the driver's polling, and in lockstep is the simulated time
     * @param timeout how long to wait for each answer, in place of the profile's
     */
    public record Options(
            LongSupplier clockMs, WireTrace trace, @Nullable Duration timeout) {
        public static final Options REAL_TIME = new Options(() -> System.nanoTime() / 1_000_000, WireTrace.NONE, null);

        public Options withClock(LongSupplier newClockMs) {
            return new Options(newClockMs, trace, timeout);
        }

        public Options withTrace(WireTrace newTrace) {
            return new Options(clockMs, newTrace, timeout);
        }

        public Options withTimeout(Duration newTimeout) {
            return new Options(clockMs, trace, newTimeout);
        }
    }

    private Cabinets() {}

    public static Cabinet open(Site site, Connection connection) {
        return open(site, connection, Options.REAL_TIME);
    }

    public static Cabinet open(Site site, Connection connection, Options options) {
        if (connection.drivesLamps()) {
            return ModbusCabinet.open(site, connection, null, options.trace(), options.timeout());
        }
        if (connection.protocol() != Connection.Protocol.SNMP) {
            throw new BadInputException("there is no driver for " + connection.protocol());
        }
        NtcipProfile profile = (NtcipProfile) Profiles.of(connection);
        int colon = connection.address().lastIndexOf(':');
        InetSocketAddress address = new InetSocketAddress(
                connection.address().substring(0, colon),
                Integer.parseInt(connection.address().substring(colon + 1)));
        String community = connection.credentials().community();
        Duration timeout = options.timeout();
        try {
            return new NtcipCabinet(
                    site,
                    new SnmpTarget(
                            address,
                            SnmpTarget.Version.V1,
                            community.isEmpty() ? profile.community() : community,
                            timeout == null ? profile.timeout() : timeout));
        } catch (CabinetException e) {
            throw new BadInputException(String.valueOf(e.getMessage()), e);
        }
    }
}
