package org.intergreen.cabinet.link;

import java.time.Duration;
import java.util.Objects;
import org.intergreen.cabinet.snmp.Pipe;
import org.intergreen.cabinet.snmp.PmppPipe;
import org.intergreen.cabinet.snmp.SnmpClient;
import org.intergreen.cabinet.snmp.UdpPipe;
import org.intergreen.profile.NtcipProfile;
import org.intergreen.site.BadInputException;
import org.intergreen.site.Connection;
import org.intergreen.site.HostPort;
import org.intergreen.site.text.Words;
import org.intergreen.wire.pmpp.PmppFrame;
import org.intergreen.wire.serial.LineSettings;
import org.intergreen.wire.serial.SerialLine;

/** Puts an SNMP client on the transport that a connection names. The profile fills in what it leaves out. */
public final class SnmpLinks {
    private SnmpLinks() {}

    public static SnmpClient open(Connection connection, NtcipProfile profile, Cabinets.Options options) {
        Duration timeout = Objects.requireNonNullElse(options.timeout(), profile.timeout());
        Pipe pipe = connection.protocol() == Connection.Protocol.SNMP
                ? new UdpPipe(address(connection.address(), profile), timeout)
                : serial(connection, profile, options);
        try {
            return new SnmpClient(pipe, profile, connection.credentials(), timeout, options.trace());
        } catch (BadInputException e) {
            pipe.close();
            throw e;
        }
    }

    public static HostPort address(String text, NtcipProfile profile) {
        return HostPort.parse(text, profile.port())
                .orElseThrow(() -> new BadInputException("the SNMP address must be " + HostPort.EXPECTED + ", not "
                        + Words.printable(Words.quote(text))));
    }

    static LineSettings line(Connection connection, NtcipProfile profile) {
        return LineSettings.of(connection.baud() != 0 ? connection.baud() : profile.baud());
    }

    private static Pipe serial(Connection connection, NtcipProfile profile, Cabinets.Options options) {
        int station = connection.station() != 0 ? connection.station() : profile.station();
        if (station < 1 || station > PmppFrame.MAX_STATION) {
            throw new BadInputException(
                    "the PMPP station must be from 1 to " + PmppFrame.MAX_STATION + ", not " + station);
        }
        try {
            LineSettings settings = line(connection, profile);
            SerialLine line = options.line();
            return new PmppPipe(
                    line != null ? line : SerialLine.open(connection.address(), settings),
                    settings,
                    station,
                    options.trace());
        } catch (IllegalArgumentException e) {
            throw new BadInputException("the serial line cannot be used: " + e.getMessage(), e);
        }
    }
}
