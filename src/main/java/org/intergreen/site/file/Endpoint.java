package org.intergreen.site.file;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A host and port as written. No name is ever looked up, so that a site reads the same without a network. */
record Endpoint(String host, int port) {
    static final int NO_DEFAULT_PORT = 0;

    private static final int MAX_PORT = 65_535;
    private static final Pattern FORM = Pattern.compile(
            "([A-Za-z0-9_][A-Za-z0-9_.-]{0,252}|\\[[0-9A-Fa-f.]*:[0-9A-Fa-f:.]+(?:%\\w+)?])(?::(\\d{1,5}))?");
    private static final String OCTET = "(25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)";
    private static final Pattern IPV4 = Pattern.compile(OCTET + "(\\." + OCTET + "){3}");
    private static final String THIS_COMPUTER = "localhost";
    private static final String EVERY_INTERFACE = "*";

    static Optional<Endpoint> parse(String text, int defaultPort) {
        Matcher parts = FORM.matcher(text.strip());
        if (!parts.matches()) {
            return Optional.empty();
        }
        int port = parts.group(2) == null ? defaultPort : Integer.parseInt(parts.group(2));
        return Optional.of(new Endpoint(parts.group(1), port))
                .filter(endpoint -> port >= 1
                        && port <= MAX_PORT
                        && endpoint.canonicalHost().isPresent());
    }

    /** Whether the two are one socket, as far as their spelling shows. */
    boolean sameAs(Endpoint other) {
        return port == other.port
                && canonicalHost()
                        .map(Endpoint::asTarget)
                        .equals(other.canonicalHost().map(Endpoint::asTarget));
    }

    /** Whether a listener on one would hear what is sent to the other. */
    boolean sharesListener(Endpoint other) {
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
            InetAddress literal = InetAddress.getByName(host.replaceFirst("%\\w+", ""));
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
