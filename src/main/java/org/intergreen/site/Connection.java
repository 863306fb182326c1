package org.intergreen.site;

import java.util.Optional;

/**
 * How to reach a cabinet.
 *
 * @param address {@code HOST:PORT} for SNMP over UDP. For a serial line its device, or {@code tcp:HOST:PORT} where a
 *     terminal server carries it.
 * @param profile a firmware profile's name, or the path of its file; empty for the protocol's generic one
 * @param baud 0 for the profile's
 * @param station the PMPP station or Modbus unit; 0 for the profile's
 */
public record Connection(
        Protocol protocol, String address, String profile, int baud, int station, Credentials credentials) {
    /** Starts the address of a serial line that a terminal server carries. */
    public static final String TCP = "tcp:";

    public enum Protocol {
        /** NTCIP by SNMP over UDP. */
        SNMP,
        /** NTCIP by SNMP over a serial line. */
        PMPP,
        /** Signal-group control by Modbus RTU. */
        MODBUS
    }

    public static Connection of(Protocol protocol, String address) {
        return new Connection(protocol, address, "", 0, 0, Credentials.NONE);
    }

    public Connection withAddress(String newAddress) {
        return new Connection(protocol, newAddress, profile, baud, station, credentials);
    }

    /** The controller's or the terminal server's. Empty for a serial device, or an address that lacks its port. */
    public Optional<HostPort> socket() {
        if (protocol == Protocol.SNMP) {
            return HostPort.parse(address, HostPort.NO_DEFAULT_PORT);
        }
        return address.startsWith(TCP)
                ? HostPort.parse(address.substring(TCP.length()), HostPort.NO_DEFAULT_PORT)
                : Optional.empty();
    }

    /** Whether we time the lamps, rather than steer a controller. */
    public boolean drivesLamps() {
        return protocol == Protocol.MODBUS;
    }
}
