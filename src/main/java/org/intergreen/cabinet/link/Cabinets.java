package org.intergreen.cabinet.link;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.LongSupplier;
import org.intergreen.cabinet.Cabinet;
import org.intergreen.cabinet.WireTrace;
import org.intergreen.cabinet.modbus.ModbusCabinet;
import org.intergreen.cabinet.ntcip.NtcipCabinet;
import org.intergreen.cabinet.snmp.SnmpClient;
import org.intergreen.profile.NtcipProfile;
import org.intergreen.profile.Profiles;
import org.intergreen.site.BadInputException;
import org.intergreen.site.Connection;
import org.intergreen.site.RingFit;
import org.intergreen.site.Site;
import org.intergreen.wire.serial.SerialLine;
import org.jspecify.annotations.Nullable;

/** Makes the driver that a connection calls for. */
public final class Cabinets {
    /**
     * What a simulation or a test may change.
     *
     * @param clockMs monotonic; it paces the driver's polling, and in lockstep is the simulated time
     * @param timeout how long to wait for each answer, in place of the profile's
     * @param line a serial line to use, and to close, in place of the connection's address
     */
    public record Options(
            LongSupplier clockMs,
            WireTrace trace,
            @Nullable Duration timeout,
            @Nullable SerialLine line) {
        public static final Options REAL_TIME =
                new Options(() -> System.nanoTime() / 1_000_000, WireTrace.NONE, null, null);

        public Options withClock(LongSupplier newClockMs) {
            return new Options(newClockMs, trace, timeout, line);
        }

        public Options withTrace(WireTrace newTrace) {
            return new Options(clockMs, newTrace, timeout, line);
        }

        public Options withTimeout(Duration newTimeout) {
            return new Options(clockMs, trace, newTimeout, line);
        }

        public Options withLine(SerialLine newLine) {
            return new Options(clockMs, trace, timeout, newLine);
        }
    }

    private Cabinets() {}

    public static Cabinet open(Site site, Connection connection) {
        return open(site, connection, Options.REAL_TIME);
    }

    /**
     * A {@code LampCabinet} for Modbus, else a {@code PhaseCabinet}. Nothing is sent, so the cabinet may be absent.
     *
     * @throws BadInputException for a bad profile, address or credentials, or a site that the cabinet cannot run
     */
    public static Cabinet open(Site site, Connection connection, Options options) {
        if (connection.drivesLamps()) {
            return ModbusCabinet.open(site, connection, options.line(), options.trace(), options.timeout());
        }
        NtcipProfile profile = (NtcipProfile) Profiles.of(connection);
        List<String> misfits = RingFit.whyNot(site);
        if (!misfits.isEmpty()) {
            throw new BadInputException(
                    "an NTCIP controller cannot run site " + site.name() + ": " + String.join("; ", misfits));
        }
        return new NtcipCabinet(site, profile, SnmpLinks.open(connection, profile, options), options.clockMs());
    }

    /**
     * Why the connection is too slow to control the site; empty if it is not.
     *
     * @throws BadInputException if the profile is bad, or a module has no room for the site
     */
    public static Optional<String> whyTooSlow(Site site, Connection connection) {
        if (connection.drivesLamps()) {
            return ModbusCabinet.whyTooSlow(site, connection);
        }
        NtcipProfile profile = (NtcipProfile) Profiles.of(connection);
        return connection.protocol() == Connection.Protocol.SNMP
                ? Optional.empty()
                : NtcipCabinet.whyTooSlow(
                        profile.maxVarbinds(),
                        SnmpLinks.line(connection, profile)
                                .wireTime(SnmpClient.VARBIND_BYTES)
                                .toMillis());
    }
}
