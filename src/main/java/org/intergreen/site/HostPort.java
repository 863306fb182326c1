package org.intergreen.site;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * {@code HOST:PORT} as written. Only {@link #resolve} looks a name up, so that a site reads the same without a network.
 *
 * @param host a name, an IPv4 address, or an IPv6 address in its brackets
 */
public record HostPort(String host, int port) {
    public static final int NO_DEFAULT_PORT = -1;

    /** What to tell a user whose text {@link #parse} refuses, after "must be". */
    public static final String EXPECTED = "HOST:PORT with a port from 1 to 65535, such as 192.0.2.10:5000"
            + " or \"[2001:db8::1]:5000\", and with no leading zeros in an address";

    private static final int MAX_PORT = 65_535;
    private static final Pattern FORM = Pattern.compile(
            "([A-Za-z0-9_][A-Za-z0-9_.-]{0,252}|\\[[0-9A-Fa-f.]*:[0-9A-Fa-f:.]+(?:%[\\w.-]+)?])(?::(\\d{1,5}))?");
    private static final String OCTET = "(25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)";
    private static final Pattern IPV4 = Pattern.compile(OCTET + "(\\." + OCTET + "){3}");
    private static final String THIS_COMPUTER = "localhost";
    private static final String EVERY_INTERFACE = "*";

    /** An address that others can reach, so never port 0. */
    public static Optional<HostPort> parse(String text, int defaultPort) {
        return anyPort(text, defaultPort).filter(address -> address.port != 0);
    }

    /** An address to listen on: port 0 takes any free one, and a port alone is on loopback. */
    public static Optional<HostPort> parseListener(String text) {
        return anyPort(text.strip().replaceFirst("^:?(?=\\d+$)", "127.0.0.1:"), NO_DEFAULT_PORT);
    }

    /** By its number, if it is resolved. */
    public static HostPort of(InetSocketAddress address) {
        InetAddress number = address.getAddress();
        String host = number == null ? address.getHostString() : number.getHostAddress();
        return new HostPort(host.contains(":") && !host.startsWith("[") ? "[" + host + "]" : host, address.getPort());
    }

    private static Optional<HostPort> anyPort(String text, int defaultPort) {
        Matcher parts = FORM.matcher(text.strip());
        if (!parts.matches()) {
            return Optional.empty();
        }
        int port = parts.group(2) == null ? defaultPort : Integer.parseInt(parts.group(2));
        return Optional.of(new HostPort(parts.group(1), port))
                .filter(address ->
                        port >= 0 && port <= MAX_PORT && address.canonicalHost().isPresent());
    }

    /** Looks the host up. The result {@link InetSocketAddress#isUnresolved is unresolved} if there is no such host. */
    public InetSocketAddress resolve() {
        return new InetSocketAddress(host, port);
    }

    /** Whether the two are one socket, as far as their spelling shows. */
    public boolean sameAs(HostPort other) {
        return port == other.port
                && canonicalHost()
                        .map(HostPort::asTarget)
                        .equals(other.canonicalHost().map(HostPort::asTarget));
    }

    /** Whether a listener on one would hear what is sent to the other. */
    public boolean sharesListener(HostPort other) {
        Optional<String> every = Optional.of(EVERY_INTERFACE);
        return sameAs(other)
                || (port == other.port
                        && (canonicalHost().equals(every)
                                || other.canonicalHost().equals(every)));
    }

    private static String asTarget(String canonicalHost) {
        return canonicalHost.equals(EVERY_INTERFACE) ? THIS_COMPUTER : canonicalHost;
    }

    /** Empty for a malformed number. Leading zeros count as that, because some programs read them as octal. */
    private Optional<String> canonicalHost() {
        if (!host.startsWith("[") && !IPV4.matcher(host).matches()) {
            return host.matches("[\\d.]+")
                    ? Optional.empty()
                    : Optional.of(host.toLowerCase(Locale.ROOT).replaceFirst("\\.$", ""));
        }
        try {
            InetAddress literal = InetAddress.getByName(host.replaceFirst("%[\\w.-]+", ""));
            if (literal.isAnyLocalAddress()) {
                return Optional.of(EVERY_INTERFACE);
            }
            String number = literal.getHostAddress();
            return Optional.of(number.equals("127.0.0.1") || number.equals("0:0:0:0:0:0:0:1") ? THIS_COMPUTER : number);
        } catch (UnknownHostException e) {
            return Optional.empty();
        }
    }

    @Override
    public String toString() {
        return host + ":" + port;
    }
}
