package org.intergreen.cabinet.link;

import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.intergreen.cabinet.snmp.Pipe;
import org.intergreen.cabinet.snmp.PmppPipe;
import org.intergreen.cabinet.snmp.SnmpClient;
import org.intergreen.cabinet.snmp.UdpPipe;
import org.intergreen.profile.NtcipProfile;
import org.intergreen.site.BadInputException;
import org.intergreen.site.Connection;
import org.intergreen.site.text.Words;
import org.intergreen.wire.pmpp.PmppFrame;
import org.intergreen.wire.serial.LineSettings;
import org.intergreen.wire.serial.SerialLine;

/** Puts an SNMP client on the transport that a connection names. The profile fills in what it leaves out. */
public final class SnmpLinks {
    private static final Pattern ADDRESS = Pattern.compile("(?:\\[([0-9A-Za-z:.%]+)]|([\\w.-]+))(?::(\\d{1,5}))?");
    private static final int MAX_PORT = 65_535;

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

    /** Not looked up. */
    public static InetSocketAddress address(String text, NtcipProfile profile) {
        Matcher parts = ADDRESS.matcher(text.strip());
        int port = !parts.matches() ? 0 : parts.group(3) == null ? profile.port() : Integer.parseInt(parts.group(3));
        if (port < 1 || port > MAX_PORT) {
            throw new BadInputException("the SNMP address must be HOST:PORT, with a port from 1 to " + MAX_PORT
                    + " and an IPv6 address in brackets, not " + Words.printable(Words.quote(text)));
        }
        return InetSocketAddress.createUnresolved(parts.group(1) != null ? parts.group(1) : parts.group(2), port);
    }

    private static Pipe serial(Connection connection, NtcipProfile profile, Cabinets.Options options) {
        int station = connection.station() != 0 ? connection.station() : profile.station();
        if (station < 1 || station > PmppFrame.MAX_STATION) {
            throw new BadInputException(
                    "the PMPP station must be from 1 to " + PmppFrame.MAX_STATION + ", not " + station);
        }
        try {
            LineSettings settings = LineSettings.of(connection.baud() != 0 ? connection.baud() : profile.baud());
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
